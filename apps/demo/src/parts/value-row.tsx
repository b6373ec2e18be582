import type { ComponentChildren, VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { Code } from './code.tsx';
import { CopyButton } from './copy-button.tsx';

interface Props {
  name: string;
  label: string;
  /** Absent where there is no value. */
  copy?: string | (() => Promise<string>);
  code: string;
  isMarked?: boolean;
  /** More to show with the code. */
  more?: ComponentChildren;
  children: ComponentChildren;
}

/** A labelled result. If it does not fit, its first button says More, and shows it with the code. */
export function ValueRow({ name, label, copy, code, isMarked, more, children }: Props): VNode {
  const [isOpen, setOpen] = useState(false);
  const [isCut, setCut] = useState(false);
  const box = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const value = box.current?.firstElementChild as HTMLElement;
    // An observer reports after the layout, so that forty rows do not each force one.
    const observer = new ResizeObserver(() =>
      setCut(value.scrollWidth > value.clientWidth || value.scrollHeight > value.clientHeight + 1),
    );
    observer.observe(value);
    return () => observer.disconnect();
  }, [typeof copy === 'string' && copy]);
  return (
    <li class="row" data-name={name} data-open={isOpen} data-marked={isMarked} data-cut={isCut}>
      <span class="label">{label}</span>
      <div class="value" ref={box}>
        {children}
      </div>
      <span class="actions">
        <button type="button" class="quiet" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
          {isCut ? 'More' : 'Code'}
          <span class="unseen"> for {label}</span>
        </button>
        {copy !== undefined && <CopyButton what={label} text={copy} />}
      </span>
      {isOpen && <Code code={code} />}
      {isOpen && more && <div class="more">{more}</div>}
    </li>
  );
}
