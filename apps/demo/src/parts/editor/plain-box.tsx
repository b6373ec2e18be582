import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { Marked } from '../marked.tsx';
import { useBoxKey } from '../use-box-key.ts';
import { type BoxProps, HALF_CHARACTER, isPlain } from './box.ts';
import { reveal } from './reveal.ts';

/** The browser's own text box, with marks drawn behind it. */
export function PlainBox(props: BoxProps & { isWaiting: boolean }): VNode {
  const { label, text, placeholder, isInvalid, marks, selection, isWaiting, onChange, onPoint } =
    props;
  const box = useRef<HTMLTextAreaElement>(null);
  const [key, note] = useBoxKey(text);
  const scroller = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (!selection) return;
    box.current?.setSelectionRange(...selection);
    box.current?.focus();
    reveal(scroller.current as HTMLElement, selection[0]);
  }, [selection]);

  /** Takes over a paste or a drop whose result the box could not hold. */
  function insert(event: Event, data: DataTransfer | null, start: number, end: number): void {
    const head = text.slice(0, start) + (data?.getData('text/plain') ?? '');
    const next = head + text.slice(end);
    if (isPlain(next) || isWaiting) return;
    event.preventDefault();
    onChange(next, head.length);
  }

  function onPaste(event: ClipboardEvent): void {
    const { selectionStart, selectionEnd } = box.current as HTMLTextAreaElement;
    insert(event, event.clipboardData, selectionStart, selectionEnd);
  }

  function onDrop(event: DragEvent): void {
    const at = offsetAt(event.clientX, event.clientY) ?? text.length;
    insert(event, event.dataTransfer, at, at);
  }

  function offsetAt(x: number, y: number): number | undefined {
    const caret = document.caretPositionFromPoint?.(x, y);
    return caret?.offsetNode === box.current ? caret.offset : undefined;
  }

  function onInput(): void {
    const { value, selectionEnd } = box.current as HTMLTextAreaElement;
    note(value);
    onChange(value, selectionEnd);
  }

  return (
    <div class="editor" ref={scroller} aria-busy={isWaiting}>
      <div class="layers">
        <div class="behind" aria-hidden="true">
          <Marked text={text} marks={marks} />{' '}
        </div>
        <textarea
          key={key}
          ref={box}
          aria-label={label}
          aria-invalid={isInvalid}
          value={text}
          placeholder={placeholder}
          readOnly={isWaiting}
          spellcheck={false}
          autocomplete="off"
          autocapitalize="off"
          onInput={onInput}
          onPointerMove={({ clientX, clientY }) =>
            onPoint?.(offsetAt(clientX - HALF_CHARACTER, clientY))
          }
          onPointerLeave={() => onPoint?.(undefined)}
          onPaste={onPaste}
          onDrop={onDrop}
        />
      </div>
    </div>
  );
}
