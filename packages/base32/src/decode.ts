import {
  allocate,
  assertEncoded,
  assertRoom,
  type Bytes,
  countDigits,
  cut,
  type Dialect,
  type Encoded,
  findFault,
} from '@x/internal';
import { type Base32Options, readDialect, readPadding } from './dialects.ts';
import { runKernel } from './kernel.ts';
import { decodePortably } from './portable.ts';

/** Digits from which the kernel repays its copies. */
const KERNEL_FROM = 128;

function decodedLength(count: number): number {
  return Math.floor((count * 5) / 8);
}

/** Decodes the first `count` characters. False if one is not a digit. */
export function readDigits(
  input: Encoded,
  count: number,
  target: Uint8Array,
  { values }: Dialect,
): boolean {
  return (
    (ACCELERATED &&
      count >= KERNEL_FROM &&
      runKernel('decode', cut(input, 0, count), target, values)) ||
    decodePortably(input, count, target, values)
  );
}

/** `start` is the input's offset in its stream. */
export function decodeAt(input: Encoded, dialect: Dialect, padded: boolean, start: number): Bytes {
  const count = countDigits(input, dialect, padded);
  const bytes = count >= 0 && allocate(decodedLength(count));
  if (bytes && readDigits(input, count, bytes, dialect)) return bytes;
  throw findFault(input, dialect, padded, start);
}

/** Reads only what `encodeBase32` writes, in either case: exact padding, spare bits clear. */
export function decodeBase32(input: string | Uint8Array, options?: Base32Options): Bytes {
  assertEncoded(input);
  const dialect = readDialect(options);
  return decodeAt(input, dialect, readPadding(options, dialect), 0);
}

/** Writes the bytes at the start of `target`, and returns their count. */
export function decodeBase32Into(
  input: string | Uint8Array,
  target: Uint8Array,
  options?: Base32Options,
): number {
  assertEncoded(input);
  const dialect = readDialect(options);
  const padded = readPadding(options, dialect);
  const count = countDigits(input, dialect, padded);
  assertRoom(target, decodedLength(count));
  if (count >= 0 && readDigits(input, count, target, dialect)) return decodedLength(count);
  throw findFault(input, dialect, padded);
}
