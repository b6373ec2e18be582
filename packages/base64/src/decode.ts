import {
  allocate,
  assertEncoded,
  assertEnding,
  assertRoom,
  type Bytes,
  countDigits,
  cut,
  digitsToBytes,
  type Encoded,
  readFlag,
} from '@x/internal';
import { type Base64Dialect, type Base64Options, standard, urlSafe } from './dialects.ts';
import { decodeByKernel } from './kernel.ts';
import { decodeNatively } from './native.ts';

/** Digits from which a native decoder repays the call: 305 against 442 ns for 44 on Node 20. */
const NATIVE_FROM = 32;

/** Digits from which the kernel repays its copies. It ties at 40 on Node 20, and at 120 in Chromium. */
const KERNEL_FROM = 80;

function decodedLength(count: number): number {
  return Math.floor((count * 3) / 4);
}

/** As `digitsToBytes`, on the fastest tier. */
export function readDigits(
  input: Encoded,
  count: number,
  target: Uint8Array,
  dialect: Base64Dialect,
): number {
  // A stray character in place of a leftover digit would not make a native result short.
  if (ACCELERATED && count >= NATIVE_FROM && count % 4 !== 1) {
    const { url, codes } = dialect;
    const isDone =
      (typeof input === 'string' && decodeNatively(input, target, decodedLength(count), url)) ||
      (count >= KERNEL_FROM && decodeByKernel(cut(input, 0, count), target, codes));
    if (isDone) return count;
  }
  return digitsToBytes(input, count, target, dialect);
}

/** `start` is the input's offset in its stream. */
export function decodeAt(
  input: Encoded,
  dialect: Base64Dialect,
  padded: boolean,
  start: number,
): Bytes {
  assertEncoded(input);
  const count = countDigits(input);
  const bytes = allocate(decodedLength(count));
  assertEnding(input, readDigits(input, count, bytes, dialect), dialect, padded, start);
  return bytes;
}

function decodeInto(
  input: Encoded,
  target: Uint8Array,
  dialect: Base64Dialect,
  padded: boolean,
): number {
  assertEncoded(input);
  const count = countDigits(input);
  assertRoom(target, decodedLength(count));
  assertEnding(input, readDigits(input, count, target, dialect), dialect, padded, 0);
  return decodedLength(count);
}

/** Reads only what `encodeBase64` writes: no whitespace, exact padding, spare bits clear. */
export function decodeBase64(input: string | Uint8Array, options?: Base64Options): Bytes {
  return decodeAt(input, standard(), readFlag(options, 'padding', true), 0);
}

/** Reads only what `encodeBase64Url` writes. */
export function decodeBase64Url(input: string | Uint8Array, options?: Base64Options): Bytes {
  return decodeAt(input, urlSafe(), readFlag(options, 'padding'), 0);
}

/** Writes the bytes at the start of `target`, and returns their count. */
export function decodeBase64Into(
  input: string | Uint8Array,
  target: Uint8Array,
  options?: Base64Options,
): number {
  return decodeInto(input, target, standard(), readFlag(options, 'padding', true));
}

/** `decodeBase64Into` for the URL alphabet. */
export function decodeBase64UrlInto(
  input: string | Uint8Array,
  target: Uint8Array,
  options?: Base64Options,
): number {
  return decodeInto(input, target, urlSafe(), readFlag(options, 'padding'));
}
