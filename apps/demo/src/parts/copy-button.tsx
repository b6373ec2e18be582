import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';

interface Props {
  what: string;
  /** Whether the eye sees `what` too, and not only a screen reader. */
  isNamed?: boolean;
  /** A function is for text that is made only when it is wanted. */
  text: string | (() => Promise<string>);
}

export function CopyButton({ what, isNamed, text }: Props): VNode {
  const [label, setLabel] = useState('Copy');
  const [failure, setFailure] = useState('');
  useEffect(() => {
    if (label !== 'Copied') return;
    const timer = setTimeout(() => setLabel('Copy'), 1500);
    return () => clearTimeout(timer);
  }, [label]);
  async function copy(): Promise<void> {
    setFailure('');
    setLabel('Copying');
    try {
      if (!navigator.clipboard)
        throw new Error('The browser allows copying only over HTTPS or on localhost.');
      await navigator.clipboard.writeText(typeof text === 'string' ? text : await text());
      setLabel('Copied');
    } catch (error) {
      setLabel('Copy');
      setFailure(`Not copied. ${(error as Error).message}`);
    }
  }
  return (
    <span class="copy">
      <button
        type="button"
        class="quiet"
        data-state={label}
        onClick={copy}
        onBlur={() => setFailure('')}
      >
        <span aria-live="polite">{label}</span>
        <span class={isNamed ? undefined : 'unseen'}> {what}</span>
      </button>
      {failure && (
        <span class="fault" role="alert">
          {failure}
        </span>
      )}
    </span>
  );
}
