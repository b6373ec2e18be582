import {
  type BytesLike,
  codeAt,
  countDigits,
  type Encoded,
  endsCanonically,
  type Options,
  toStringOrBytes,
  unlessIndex,
} from '@x/internal';
import { decodeByKernel } from './decode.ts';
import { type Base32Options, type DecodeArgument, readSyntax } from './options.ts';
import type { Base32Table } from './tables.ts';

/** Digits below which a regular expression is faster than the kernel and the loop. */
const PATTERN_BELOW = 128;

/** Whether the `count` characters before the padding are all digits. */
function areDigits(input: Encoded, count: number, table: Base32Table): boolean {
  const { values, pattern } = table;
  if (typeof input === 'string' && count < PATTERN_BELOW) return pattern.test(input);
  if (decodeByKernel(input, count, undefined, table)) return true;
  for (let at = 0; at < count; at++) {
    const code = codeAt(input, at);
    if (code >= values.length || values[code] < 0) return false;
  }
  return true;
}

/**
 * Tells whether `decodeBase32` would accept the input with the same options.
 *
 * @example isBase32('MZXQ', { padding: false }); // true
 * @throws `TypeError` if the input is neither a string nor bytes.
 */
export function isBase32(
  input: string | BytesLike,
  index: number,
  list: readonly unknown[],
): boolean;
export function isBase32(input: string | BytesLike, options?: DecodeArgument): boolean;
export function isBase32(
  input: string | BytesLike,
  options?: Options<Base32Options>,
  list?: unknown,
): boolean {
  const { table, padded } = readSyntax(unlessIndex(options, list));
  const source = toStringOrBytes(input);
  const count = countDigits(source);
  return endsCanonically(source, count, table, padded) && areDigits(source, count, table);
}
