import {
  allocate,
  assertEncoded,
  assertRoom,
  type Bytes,
  countDigits,
  cut,
  type Encoded,
  findFault,
  readFlag,
} from '@x/internal';
import { type Base64Dialect, type Base64Options, standard, urlSafe } from './dialects.ts';
import { runKernel } from './kernel.ts';
import { decodeNatively } from './native.ts';
import { decodePortably } from './portable.ts';

/** Digits from which Buffer or the kernel repays the call. */
const FAST_FROM = 128;

function decodedLength(count: number): number {
  return Math.floor((count * 3) / 4);
}

/** Decodes the first `count` characters. False if one is not a digit. */
export function readDigits(
  input: Encoded,
  count: number,
  target: Uint8Array,
  dialect: Base64Dialect,
): boolean {
  if (ACCELERATED && count >= FAST_FROM) {
    if (
      typeof input === 'string' &&
      decodeNatively(input, target, decodedLength(count), dialect.url)
    )
      return true;
    if (runKernel('decode', cut(input, 0, count), target, dialect.codes)) return true;
  }
  return decodePortably(input, count, target, dialect.values);
}

/** `start` is the input's offset in its stream. */
export function decodeAt(
  input: Encoded,
  dialect: Base64Dialect,
  padded: boolean,
  start: number,
): Bytes {
  assertEncoded(input);
  const count = countDigits(input, dialect, padded);
  if (count >= 0) {
    const bytes = allocate(decodedLength(count));
    if (readDigits(input, count, bytes, dialect)) return bytes;
  }
  throw findFault(input, dialect, padded, start);
}

function decodeInto(
  input: Encoded,
  target: Uint8Array,
  dialect: Base64Dialect,
  padded: boolean,
): number {
  assertEncoded(input);
  const count = countDigits(input, dialect, padded);
  assertRoom(target, decodedLength(count));
  if (count >= 0 && readDigits(input, count, target, dialect)) return decodedLength(count);
  throw findFault(input, dialect, padded);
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
