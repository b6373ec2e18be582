// Where the bytes of a dump or of records lie in memory, which the bytes alone do not say.
import { createPatchParser, identifyDump } from '@x/hex/dump';
import type { Notation, NotationOptions } from '@x/notation';

export interface Image {
  bytes: Uint8Array;
  /** The address of the first byte. */
  offset?: number;
  /** The same in place of `offset`, if it is beyond the 32 bits that records have. */
  highOffset?: number;
  entry?: number;
  /** What no record covers, and is filled with zeros. */
  gaps?: { count: number; bytes: number; first: number };
}

/** Two readings with different fill bytes differ just in the gaps. */
function findGaps(zeros: Uint8Array, ones: Uint8Array): Image['gaps'] {
  const gaps = { count: 0, bytes: 0, first: zeros.findIndex((byte, at) => byte !== ones[at]) };
  if (gaps.first < 0) return undefined;
  for (let at = gaps.first; at < zeros.length; at++) {
    if (zeros[at] === ones[at]) continue;
    gaps.bytes++;
    if (zeros[at - 1] === ones[at - 1]) gaps.count++;
  }
  return gaps;
}

function firstOffset(dump: string): number | undefined {
  // The order of a word's bytes does not move it.
  const endian = /gdb|hexyl/.test(identifyDump(dump) ?? '') ? 'little' : undefined;
  try {
    const parser = createPatchParser({ endian });
    return [...parser.write(dump), ...parser.end()][0]?.offset;
  } catch {
    return undefined;
  }
}

export function readImage(text: string, notation: Notation, given: NotationOptions): Image {
  // A pasted dump is often a piece from the middle, so its bytes start at its first row.
  const options = { ...given, offset: 'first' as const };
  if (notation.parseImage) {
    const image = notation.parseImage(text, options);
    const gaps = findGaps(image.bytes, notation.parse(text, { ...options, fill: 0xff }));
    return { ...image, gaps };
  }
  const bytes = notation.parse(text, options);
  const offset = (notation.name === 'dump' && firstOffset(text)) || 0;
  return offset + bytes.length > 2 ** 32 ? { bytes, highOffset: offset } : { bytes, offset };
}
