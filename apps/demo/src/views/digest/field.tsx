import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { Alert } from '../../parts/alert.tsx';
import { useBoxKey } from '../../parts/use-box-key.ts';

interface Props {
  label: string;
  value: string;
  placeholder: string;
  /** Makes it a box for several lines. */
  rows?: number;
  onChange(value: string): void;
}

/** With `autocomplete` off, a browser keeps no copy of a key in its history. */
const PLAIN = { spellcheck: false, autocomplete: 'off', autocapitalize: 'off' } as const;

const ONE_LINE = {
  message: 'Not pasted: this box holds one line. Give a secret of several lines in hex or base64.',
};

export function Field({ label, rows, onChange, ...shown }: Props): VNode {
  const [key, note] = useBoxKey(shown.value);
  const [isRefused, setRefused] = useState(false);
  function onInput({ currentTarget }: { currentTarget: { value: string } }): void {
    setRefused(false);
    note(currentTarget.value);
    onChange(currentTarget.value);
  }
  /** The browser would put spaces in place of the line ends. */
  function onPaste(event: ClipboardEvent): void {
    if (!/[\r\n]/.test(event.clipboardData?.getData('text/plain').trim() ?? '')) return;
    event.preventDefault();
    setRefused(true);
  }
  const props = { ...shown, ...PLAIN, 'aria-label': label, onInput };
  return (
    // biome-ignore lint/a11y/noLabelWithoutControl: it has one of two
    <label class="field">
      <span>{label}</span>
      {rows ? (
        <textarea key={key} rows={rows} {...props} />
      ) : (
        <input key={key} {...props} onPaste={onPaste} />
      )}
      <Alert fault={isRefused ? ONE_LINE : undefined} />
    </label>
  );
}
