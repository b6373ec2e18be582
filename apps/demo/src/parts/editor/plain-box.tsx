import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { Marked } from '../marked.tsx';
import { type BoxProps, HALF_CHARACTER, isPlain } from './box.ts';
import { reveal } from './reveal.ts';

/** The browser's own text box, with marks drawn behind it. */
export function PlainBox(props: BoxProps & { isWaiting: boolean }): VNode {
  const { label, text, placeholder, isInvalid, marks, selection, isWaiting, onChange, onPoint } =
    props;
  const box = useRef<HTMLTextAreaElement>(null);
  const scroller = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (!selection) return;
    box.current?.setSelectionRange(...selection);
    box.current?.focus();
    reveal(scroller.current as HTMLElement, selection[0]);
  }, [selection]);

  function onPaste(event: ClipboardEvent): void {
    const { selectionStart, selectionEnd } = box.current as HTMLTextAreaElement;
    const head = text.slice(0, selectionStart) + (event.clipboardData?.getData('text/plain') ?? '');
    const next = head + text.slice(selectionEnd);
    if (isPlain(next) || isWaiting) return;
    event.preventDefault();
    onChange(next, head.length);
  }

  function onPointerMove({ clientX, clientY }: PointerEvent): void {
    const caret = document.caretPositionFromPoint?.(clientX - HALF_CHARACTER, clientY);
    onPoint?.(caret?.offsetNode === box.current ? caret.offset : undefined);
  }

  return (
    <div class="editor" ref={scroller} aria-busy={isWaiting}>
      <div class="layers">
        <div class="behind" aria-hidden="true">
          <Marked text={text} marks={marks} />{' '}
        </div>
        <textarea
          ref={box}
          aria-label={label}
          aria-invalid={isInvalid}
          value={text}
          placeholder={placeholder}
          readOnly={isWaiting}
          spellcheck={false}
          autocomplete="off"
          autocapitalize="off"
          onInput={({ currentTarget }) => onChange(currentTarget.value, currentTarget.selectionEnd)}
          onPointerMove={onPoint && onPointerMove}
          onPointerLeave={() => onPoint?.(undefined)}
          onPaste={onPaste}
        />
      </div>
    </div>
  );
}
