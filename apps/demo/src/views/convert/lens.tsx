import { formatBits } from '@x/bits';
import { encodeHex } from '@x/hex';
import type { VNode } from 'preact';
import { codePointName, count } from '../../parts/wording.ts';
import { type Cell, covers, glyphOf, type Span } from './cells.ts';

export interface Pointing {
  bytes: Uint8Array;
  lit?: Span;
  selection: Span;
  point(at: number | undefined): void;
  /** Without `from`, the selection grows from where it began. */
  select(to: number, from?: number): void;
}

/** One row of the grid, magnified: each character above its bytes, and each byte above its bits. */
export function Lens({ cells, bytes, lit, point, select }: Pointing & { cells: Cell[] }): VNode {
  const characters = [...new Set(cells.map(({ character }) => character))];
  const pointed = characters.find(({ start }) => start === lit?.start);
  const caption = pointed && [
    pointed.codePoint !== undefined && codePointName(pointed.codePoint),
    pointed.note,
    `${count(pointed.end - pointed.start, 'byte')} at offset ${pointed.start}`,
    formatBits(bytes.subarray(pointed.start, pointed.end), { separator: ' ' }),
  ];
  return (
    <div>
      <div class="lens" aria-hidden="true" onPointerLeave={() => point(undefined)}>
        {characters.map((character) => {
          const own = cells.filter((cell) => cell.character === character);
          return (
            <div
              key={character.start}
              class={`tile ${own[0].kind}`}
              data-lit={covers(lit, character.start)}
              style={{ gridColumn: `span ${own.length}` }}
              onPointerEnter={() => point(own[0].at)}
              onPointerUp={() => select(own[own.length - 1].at, character.start)}
            >
              <bdi class="glyph">{glyphOf(character)}</bdi>
              {own.map(({ at, kind }) => (
                <span key={at} class={`byte ${kind}`}>
                  {encodeHex(bytes.subarray(at, at + 1))}
                  <span class="bits">
                    {[...formatBits(bytes.subarray(at, at + 1))].map((bit) => (
                      <i data-bit={bit} />
                    ))}
                  </span>
                </span>
              ))}
            </div>
          );
        })}
      </div>
      <p class="note caption">
        {caption?.filter(Boolean).join(' · ') ??
          'Point at a character or a byte. To select bytes, drag across them.'}
      </p>
    </div>
  );
}
