import type { Charset } from '@x/charset';
import { encodeHex } from '@x/hex';
import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { CopyButton } from '../../parts/copy-button.tsx';
import { Panel } from '../../parts/panel.tsx';
import { SaveButton } from '../../parts/save-button.tsx';
import { count } from '../../parts/wording.ts';
import { BYTE_CLASSES, covers, readCells, type Span } from './cells.ts';
import { Grid } from './grid.tsx';
import { Lens } from './lens.tsx';
import { Numbers } from './numbers.tsx';

interface Props {
  bytes?: Uint8Array;
  charset: Charset;
  isBusy: boolean;
  /** The bytes of the character that is pointed at. */
  lit?: Span;
  setLit(span: Span | undefined): void;
  /** `FROM-TO`: the offsets of the byte where the selection began, and of the one where it ends. */
  chosen: string;
  choose(selection: string): void;
}

/** The narrowest panel, in pixels, that fits 16 bytes a row. */
const WIDE = 550;

export function BytesPanel({ bytes, charset, isBusy, lit, setLit, chosen, choose }: Props): VNode {
  const frame = useRef<HTMLDivElement>(null);
  const [columns, setColumns] = useState(16);
  // A finger has no Shift key.
  const [extending, setExtending] = useState(false);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) =>
      setColumns(contentRect.width >= WIDE ? 16 : 8),
    );
    observer.observe(frame.current as HTMLElement);
    return () => observer.disconnect();
  }, []);

  const last = (bytes?.length ?? 0) - 1;
  const ends = /^\d+-\d+$/.test(chosen) ? chosen.split('-').map(Number) : [0, 3];
  const [anchor, head] = ends.map((at) => Math.min(at, last));
  const selection = { start: Math.min(anchor, head), end: Math.max(anchor, head) + 1 };
  const [pointed, setPointed] = useState(Math.min(...ends));
  // A character lit from the input box brings the lens to itself.
  const focus = lit && !covers(lit, pointed) ? lit.start : pointed;
  const lensStart = Math.floor(Math.min(focus, last) / columns) * columns;

  function point(at: number | undefined): void {
    if (at !== undefined) setPointed(at);
    setLit(
      bytes && at !== undefined ? readCells(bytes, charset, at, at + 1)[0]?.character : undefined,
    );
  }
  function select(to: number, from = anchor): void {
    choose(`${extending ? anchor : from}-${to}`);
    point(to);
  }

  const aside = (
    <span class="inline legend">
      {Object.entries(BYTE_CLASSES).map(([kind, label]) => (
        <span key={kind} class={kind}>
          {label}
        </span>
      ))}
      {bytes && <SaveButton what="all bytes" isNamed bytes={bytes} />}
    </span>
  );
  const part = bytes?.subarray(selection.start, selection.end);
  return (
    <Panel title={bytes ? count(bytes.length, 'byte') : 'Bytes'} aside={aside} isBusy={isBusy}>
      <div ref={frame} class="stack" style={{ '--columns': columns }}>
        {bytes?.length && part ? (
          <>
            <Lens
              cells={readCells(bytes, charset, lensStart, lensStart + columns)}
              {...{ bytes, lit, selection, point, select }}
            />
            <Grid {...{ bytes, charset, columns, lit, selection, head, point, select }} />
            <div class="inline">
              <button
                type="button"
                class="chip"
                aria-pressed={extending}
                onClick={() => setExtending(!extending)}
              >
                Extend the selection
              </button>
              <span class="grow" />
              <CopyButton what="selection" isNamed text={async () => encodeHex(part)} />
              <SaveButton what="selection" isNamed bytes={part} />
            </div>
            <Numbers part={part} offset={selection.start} />
          </>
        ) : (
          <p class="empty">No bytes to show.</p>
        )}
      </div>
    </Panel>
  );
}
