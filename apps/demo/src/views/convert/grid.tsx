import type { Charset } from '@x/charset';
import { encodeHex } from '@x/hex';
import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { covers, glyphOf, readCells } from './cells.ts';
import type { Pointing } from './lens.tsx';

interface Props extends Pointing {
  charset: Charset;
  columns: number;
  /** The end of the selection that moves. */
  head: number;
}

const ROW_HEIGHT = 24;
const VISIBLE_ROWS = 10;

/** The byte under a pointer. A finger's events all go to the element where it came down. */
function offsetOf({ clientX, clientY }: PointerEvent): number | undefined {
  const at = (document.elementFromPoint(clientX, clientY) as HTMLElement | null)?.dataset.at;
  return at === undefined ? undefined : Number(at);
}

/** Offsets, hex and characters. Only the rows in sight are in the document. */
export function Grid(props: Props): VNode {
  const { bytes, charset, columns, lit, selection, head, point, select } = props;
  const scroller = useRef<HTMLDivElement>(null);
  const began = useRef<number | undefined>(undefined);
  const [scrolled, setScrolled] = useState(0);
  const rowCount = Math.ceil(bytes.length / columns);
  const first = Math.max(0, Math.min(Math.floor(scrolled / ROW_HEIGHT), rowCount - VISIBLE_ROWS));
  const drawn = Math.min(VISIBLE_ROWS + 1, rowCount - first);
  const cells = readCells(bytes, charset, first * columns, (first + drawn) * columns);

  function onKeyDown(event: KeyboardEvent): void {
    const steps: Record<string, number | undefined> = {
      ArrowLeft: -1,
      ArrowRight: 1,
      ArrowUp: -columns,
      ArrowDown: columns,
      PageUp: -columns * VISIBLE_ROWS,
      PageDown: columns * VISIBLE_ROWS,
      Home: -bytes.length,
      End: bytes.length,
    };
    const step = steps[event.key];
    if (step === undefined || event.altKey) return;
    event.preventDefault();
    const to = Math.max(0, Math.min(bytes.length - 1, head + step));
    select(to, event.shiftKey ? undefined : to);
  }

  useLayoutEffect(() => {
    const box = scroller.current as HTMLElement;
    const top = Math.floor(head / columns) * ROW_HEIGHT;
    box.scrollTop = Math.min(top, Math.max(box.scrollTop, top + ROW_HEIGHT - box.clientHeight));
  }, [head, columns]);

  // A finger that comes down may be about to scroll, and the browser then cancels its events. So it
  // selects only when it reaches another byte or lifts.
  function onPointer(event: PointerEvent): void {
    const at = offsetOf(event);
    if (at === undefined) return;
    const { type, pointerType, shiftKey } = event;
    const from = shiftKey ? undefined : (began.current ?? at);
    if (type === 'pointerdown') {
      began.current = at;
      if (pointerType === 'mouse') select(at, shiftKey ? undefined : at);
    } else if (began.current === undefined || (type === 'pointermove' && event.buttons !== 1)) {
      began.current = undefined;
      if (!covers(lit, at)) point(at);
    } else if (type === 'pointerup' || pointerType === 'mouse' || isAcross(at, began.current)) {
      select(at, from);
    }
  }
  const isAcross = (a: number, b: number): boolean => a % columns !== b % columns;

  const rows = Array.from({ length: drawn }, (_, row) =>
    cells.slice(row * columns, (row + 1) * columns),
  );
  return (
    <div
      ref={scroller}
      class="grid"
      role="listbox"
      aria-label="Bytes"
      aria-multiselectable="true"
      aria-activedescendant={cells.some(({ at }) => at === head) ? `byte-${head}` : undefined}
      tabIndex={0}
      style={{ '--row': `${ROW_HEIGHT}px`, maxHeight: `${VISIBLE_ROWS * ROW_HEIGHT}px` }}
      onScroll={(event) => setScrolled(event.currentTarget.scrollTop)}
      onKeyDown={onKeyDown}
      onPointerDown={onPointer}
      onPointerMove={onPointer}
      onPointerUp={onPointer}
      onPointerLeave={() => point(undefined)}
      onBlur={() => point(undefined)}
    >
      <div style={{ height: `${rowCount * ROW_HEIGHT}px`, paddingTop: `${first * ROW_HEIGHT}px` }}>
        {rows.map((row) => (
          <div class="line" key={row[0].at}>
            <span class="offset" aria-hidden="true">
              {row[0].at.toString(16).padStart(6, '0')}
            </span>
            <div class="hex">
              {row.map(({ at, kind }) => (
                // biome-ignore lint/a11y/useFocusableInteractive: the list holds the focus
                <span
                  key={at}
                  id={`byte-${at}`}
                  role="option"
                  class={kind}
                  data-at={at}
                  data-lit={covers(lit, at)}
                  aria-selected={covers(selection, at)}
                >
                  {encodeHex(bytes.subarray(at, at + 1))}
                </span>
              ))}
            </div>
            <div class="characters" aria-hidden="true">
              {row.map(({ at, kind, character }) => (
                <bdi key={at} class={kind} data-at={at} data-lit={covers(lit, at)}>
                  {at === character.start ? glyphOf(character) : ''}
                </bdi>
              ))}
            </div>
          </div>
        ))}
      </div>
    </div>
  );
}
