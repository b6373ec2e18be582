import {
  allocate,
  type Bytes,
  type BytesLike,
  countDigits,
  cut,
  type DigitTable,
  digitsToBytes,
  type Encoded,
  type Options,
  toStringOrBytes,
  toTarget,
  unlessIndex,
} from '@x/internal';
import { runKernel } from './kernel.ts';
import { decodedLength } from './lengths.ts';
import { type Base32Options, type DecodeArgument, readSyntax, type Syntax } from './options.ts';

/** From this many digits the kernel is faster, copies included: 484 against 690 ns on Node 20. */
const KERNEL_FROM = 96;

/** Decodes `count` digits, without their padding. False for short or bad input, or with no kernel. */
export function decodeByKernel(
  input: Encoded,
  count: number,
  target: Uint8Array | undefined,
  { values }: DigitTable,
): boolean {
  return (
    KERNELS && count >= KERNEL_FROM && runKernel('decode', cut(input, 0, count), target, values)
  );
}

/** The 20 bits of four digits. It is negative if one of them is no digit. */
function readFour(text: string, at: number, values: Int8Array): number {
  return (
    ((values[text.charCodeAt(at)] ?? -1) << 15) |
    ((values[text.charCodeAt(at + 1)] ?? -1) << 10) |
    ((values[text.charCodeAt(at + 2)] ?? -1) << 5) |
    (values[text.charCodeAt(at + 3)] ?? -1)
  );
}

/** Decodes the sound blocks at the start of a string, and returns where they end. */
function readBlocks(
  text: string,
  count: number,
  target: Uint8Array,
  { values }: DigitTable,
): number {
  let at = 0;
  for (let to = 0; at + 8 <= count; at += 8, to += 5) {
    const high = readFour(text, at, values);
    const low = readFour(text, at + 4, values);
    if ((high | low) < 0) break;
    target[to] = high >> 12;
    target[to + 1] = high >> 4;
    target[to + 2] = (high << 4) | (low >> 16);
    target[to + 3] = low >> 8;
    target[to + 4] = low;
  }
  return at;
}

function readDigits<Target extends Uint8Array>(
  input: Encoded,
  count: number,
  target: Target,
  { table, padded }: Syntax,
  start: number,
): Target {
  let from = 0;
  if (decodeByKernel(input, count, target, table)) from = count - (count % 8);
  else if (typeof input === 'string') from = readBlocks(input, count, target, table);
  return digitsToBytes(input, from, target, table, padded, start);
}

/** `start` is the input's offset in its stream. */
export function decodeAt(input: Encoded, syntax: Syntax, start: number): Bytes {
  const count = countDigits(input);
  return readDigits(input, count, allocate(decodedLength(count)), syntax, start);
}

/**
 * Reads only what `encodeBase32` writes, in either letter case. For looser text, use `parseBase32`.
 *
 * @example decodeBase32('MZXQ===='); // Uint8Array.of(102, 111)
 * @throws `SyntaxError` for a wrong character, wrong padding, a leftover digit or set spare bits.
 */
export function decodeBase32(
  input: string | BytesLike,
  index: number,
  list: readonly unknown[],
): Bytes;
export function decodeBase32(input: string | BytesLike, options?: DecodeArgument): Bytes;
export function decodeBase32(
  input: string | BytesLike,
  options?: Options<Base32Options>,
  list?: unknown,
): Bytes {
  const syntax = readSyntax(unlessIndex(options, list));
  return decodeAt(toStringOrBytes(input), syntax, 0);
}

/**
 * Decodes into the start of `target`, and returns the count of bytes.
 *
 * @example decodeBase32Into(text, new Uint8Array(decodedBase32Length(text)));
 * @throws As `decodeBase32`, and `RangeError` if the target is too short.
 */
export function decodeBase32Into(
  input: string | BytesLike,
  target: BytesLike,
  options?: DecodeArgument,
): number {
  const syntax = readSyntax(options);
  const source = toStringOrBytes(input);
  const count = countDigits(source);
  const length = decodedLength(count);
  readDigits(source, count, toTarget(target, length), syntax, 0);
  return length;
}
