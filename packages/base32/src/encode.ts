import {
  allocate,
  asciiToString,
  assertBytes,
  assertRoom,
  assertStringFits,
  type Bytes,
  bytesToDigits,
  nativeBuffer,
  PAD,
  readFlag,
  scratch,
} from '@x/internal';
import { type EncodeBase32Options, readDialect, readPadding } from './dialects.ts';
import { runKernel } from './kernel.ts';

/** Bytes from which the kernel repays its copies. It ties at 30, and is twice as fast at 60. */
const KERNEL_FROM = 40;

/** Whole blocks that fit in the kept room. A browser is slow to allocate more; Node is not. */
const PIECE = 40960;

interface Style {
  codes: Uint8Array;
  padded: boolean;
}

export function readStyle(options: EncodeBase32Options | undefined): Style {
  const dialect = readDialect(options);
  const codes = readFlag(options, 'lower') ? dialect.lower : dialect.upper;
  return { codes, padded: readPadding(options, dialect) };
}

function encodedLength(length: number, padded: boolean): number {
  return padded ? Math.ceil(length / 5) * 8 : Math.ceil((length * 8) / 5);
}

function writeDigits(bytes: Uint8Array, target: Uint8Array, { codes, padded }: Style): number {
  if (!(ACCELERATED && bytes.length >= KERNEL_FROM && runKernel('encode', bytes, target, codes))) {
    bytesToDigits(bytes, target, codes, 5);
  }
  const length = encodedLength(bytes.length, padded);
  for (let at = encodedLength(bytes.length, false); at < length; at++) target[at] = PAD;
  return length;
}

export function encodeToAscii(bytes: Uint8Array, style: Style): Bytes {
  const digits = allocate(encodedLength(bytes.length, style.padded));
  writeDigits(bytes, digits, style);
  return digits;
}

function spell(bytes: Uint8Array, style: Style): string {
  const digits = scratch(encodedLength(bytes.length, style.padded));
  return asciiToString(digits, writeDigits(bytes, digits, style));
}

/** Base32, by default that of RFC 4648: upper case and padded. */
export function encodeBase32(bytes: Uint8Array, options?: EncodeBase32Options): string {
  assertBytes(bytes);
  const style = readStyle(options);
  assertStringFits(encodedLength(bytes.length, style.padded));
  if (bytes.length <= PIECE || (ACCELERATED && nativeBuffer())) return spell(bytes, style);
  let text = '';
  for (let at = 0; at < bytes.length; at += PIECE)
    text += spell(bytes.subarray(at, at + PIECE), style);
  return text;
}

/** Writes the digits as ASCII at the start of `target`, and returns their count. */
export function encodeBase32Into(
  bytes: Uint8Array,
  target: Uint8Array,
  options?: EncodeBase32Options,
): number {
  assertBytes(bytes);
  const style = readStyle(options);
  assertRoom(target, encodedLength(bytes.length, style.padded));
  return writeDigits(bytes, target, style);
}
