import { malformed } from '@x/internal';
import type { Line } from '../lines.ts';
import type { PlacedBytes } from '../row.ts';

/**
 * A program whose dumps have headings, borders or symbols as well as rows. `format-hex` also stands
 * for hex editors, which lay out their dumps as it does.
 */
export type DumpProgram = 'gdb' | 'hexyl' | 'tcpdump' | 'format-hex';

export type Endian = 'big' | 'little';

/**
 * What a line holds. After a `title`, the offsets may start again, as for the next packet. A `repeat`
 * is a `*` line. `decoration` is any other line that is known to hold no data.
 */
export type LineContent = PlacedBytes | 'title' | 'repeat' | 'decoration';

/** How one such program lays out its dumps. */
export interface ProgramFormat {
  program: DumpProgram;
  /** Whether a dump with this first line is from the program. */
  opens(line: Line): boolean;
  /** Whether a line is certainly meant as a row, in a dump that opens with `first`. */
  isRow(text: string, first: Line): boolean;
  /** Makes a function that reads the lines of one dump in turn, and throws for any it does not know. */
  createReader(endian: Endian | undefined): (line: Line) => LineContent;
}

/** The bytes of a hex number as they lie in memory. `offset` is where the number is in the dump. */
export function wordBytes(digits: string, endian: Endian | undefined, offset: number): number[] {
  const bytes = (digits.match(/../g) ?? []).map((pair) => Number.parseInt(pair, 16));
  const reversed = [...bytes].reverse();
  if (endian === 'little') return reversed;
  if (endian === 'big' || bytes.every((byte, at) => byte === reversed[at])) return bytes;
  throw malformed(
    'INVALID_LENGTH',
    'unknown-byte-order',
    offset,
    "use the option endian: 'little' (x86 and most ARM) or 'big'",
    { problem: `A word of ${bytes.length} bytes in an unknown order` },
  );
}
