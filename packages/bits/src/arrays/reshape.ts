import {
  assertBytes,
  assertInteger,
  type Bytes,
  concat,
  outOfRange,
  readChoice,
  withinEngineLimits,
} from '@x/internal';

export interface PadOptions {
  /** `start` by default, which keeps the value of a big-endian number. */
  side?: 'start' | 'end';
  /** The byte to add. 0 by default. */
  filler?: number;
}

/** Joins arrays, given one by one or in lists. */
export function concatBytes(...parts: (Uint8Array | readonly Uint8Array[])[]): Bytes {
  const arrays = parts.flat();
  for (const bytes of arrays) assertBytes(bytes);
  return withinEngineLimits(() => concat(arrays));
}

/** Extends to `length` bytes. Longer input is `OUT_OF_RANGE`. */
export function padBytes(bytes: Uint8Array, length: number, options?: PadOptions): Bytes {
  assertBytes(bytes);
  assertInteger(length, 'length');
  const side = readChoice(options, 'side', ['start', 'end']);
  const { filler = 0 } = options ?? {};
  assertInteger(filler, 'filler', 0, 255);
  if (bytes.length > length) throw outOfRange(`${bytes.length} bytes do not fit in ${length}`);
  const padded = withinEngineLimits(() => new Uint8Array(length)).fill(filler);
  padded.set(bytes, side === 'start' ? length - bytes.length : 0);
  return padded;
}

/** A reversed copy: the other byte order. */
export function reverseBytes(bytes: Uint8Array): Bytes {
  assertBytes(bytes);
  return new Uint8Array(bytes).reverse();
}
