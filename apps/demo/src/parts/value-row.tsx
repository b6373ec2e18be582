import type { ComponentChildren, VNode } from 'preact';
import { useState } from 'preact/hooks';
import { Code } from './code.tsx';
import { CopyButton } from './copy-button.tsx';

interface Props {
  name: string;
  label: string;
  /** Absent where there is no value. */
  copy?: string | (() => Promise<string>);
  code: string;
  isMarked?: boolean;
  children: ComponentChildren;
}

/** A labelled result. Opening its code also shows the value at full length. */
export function ValueRow({ name, label, copy, code, isMarked, children }: Props): VNode {
  const [isOpen, setOpen] = useState(false);
  return (
    <li class="row" data-name={name} data-open={isOpen} data-marked={isMarked}>
      <span class="label">{label}</span>
      <div class="value">{children}</div>
      <span class="actions">
        <button type="button" class="quiet" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
          Code<span class="unseen"> for {label}</span>
        </button>
        {copy !== undefined && <CopyButton what={label} text={copy} />}
      </span>
      {isOpen && <Code code={code} />}
    </li>
  );
}
