import {
  allocate,
  assertEncoded,
  assertEnding,
  assertRoom,
  type Bytes,
  countDigits,
  cut,
  type Dialect,
  digitsToBytes,
  type Encoded,
} from '@x/internal';
import { type Base32Options, readDialect, readPadding } from './dialects.ts';
import { runKernel } from './kernel.ts';

/** Digits from which the kernel repays its copies: 484 against 690 ns for 96 on Node 20. */
const KERNEL_FROM = 96;

/** As `digitsToBytes`, on the fastest tier. */
export function readDigits(
  input: Encoded,
  count: number,
  target: Uint8Array,
  dialect: Dialect,
): number {
  return ACCELERATED &&
    count >= KERNEL_FROM &&
    runKernel('decode', cut(input, 0, count), target, dialect.values)
    ? count
    : digitsToBytes(input, count, target, dialect);
}

/** `start` is the input's offset in its stream. */
export function decodeAt(input: Encoded, dialect: Dialect, padded: boolean, start: number): Bytes {
  const count = countDigits(input);
  const bytes = allocate(Math.floor((count * 5) / 8));
  assertEnding(input, readDigits(input, count, bytes, dialect), dialect, padded, start);
  return bytes;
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
  const count = countDigits(input);
  const length = Math.floor((count * 5) / 8);
  assertRoom(target, length);
  assertEnding(input, readDigits(input, count, target, dialect), dialect, padded, 0);
  return length;
}
