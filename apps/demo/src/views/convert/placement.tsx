import type { VNode } from 'preact';
import type { Image } from '../../jobs/image.ts';
import { count } from '../../parts/wording.ts';

const address = (at: number): VNode => <code>0x{at.toString(16).padStart(4, '0')}</code>;

/** What a dump or a file of records says besides its bytes. */
export function Placement({ image }: { image: Image }): VNode | null {
  const { offset = 0, highOffset, entry, gaps } = image;
  if (!offset && !highOffset && entry === undefined && !gaps) return null;
  return (
    <div class="callout warn placement">
      {(offset > 0 || entry !== undefined) && (
        <p>
          The first byte is at address {address(offset)}
          {entry !== undefined && <>, and the program starts at {address(entry)}</>}. Only the hex
          dump, Intel HEX and S-records keep the address. A saved file and the other notations do
          not.
        </p>
      )}
      {highOffset && (
        <p>
          The dump starts at an address beyond 32 bits
          {Number.isSafeInteger(highOffset) && <>, {address(highOffset)}</>}. No result keeps it:
          each starts at 0.
        </p>
      )}
      {gaps && (
        <p>
          The records leave {count(gaps.count, 'gap')}, from address {address(offset + gaps.first)}.
          Every result has zeros there, {count(gaps.bytes, 'byte')} in all.
        </p>
      )}
    </div>
  );
}
