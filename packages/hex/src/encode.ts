import {
  allocate,
  asciiToString,
  assertBytes,
  assertRoom,
  assertStringFits,
  type Bytes,
  readFlag,
  scratch,
} from '@x/internal';
import { encodeByKernel } from './kernel.ts';
import { encodeNatively } from './native.ts';
import { encodePortably } from './portable.ts';

export interface EncodeHexOptions {
  /** Write `A`-`F` for `a`-`f`. */
  upper?: boolean;
}

/** Bytes from which the kernel repays its copies: 120 against 204 ns for 30 on Node 20. */
const KERNEL_FROM = 28;

function writeDigits(bytes: Uint8Array, target: Uint8Array, upper: boolean): void {
  const ten = upper ? 0x41 : 0x61;
  if (ACCELERATED && bytes.length >= KERNEL_FROM && encodeByKernel(bytes, target, ten)) return;
  encodePortably(bytes, target, ten);
}

export function encodeToAscii(bytes: Uint8Array, upper: boolean): Bytes {
  const digits = allocate(bytes.length * 2);
  writeDigits(bytes, digits, upper);
  return digits;
}

/** Two digits for each byte, leading zeros included. */
export function encodeHex(bytes: Uint8Array, options?: EncodeHexOptions): string {
  assertBytes(bytes);
  const upper = readFlag(options, 'upper');
  assertStringFits(bytes.length * 2);
  if (ACCELERATED) {
    const text = encodeNatively(bytes);
    if (text !== undefined) return upper ? text.toUpperCase() : text;
  }
  const digits = scratch(bytes.length * 2);
  writeDigits(bytes, digits, upper);
  return asciiToString(digits, bytes.length * 2);
}

/** Writes the digits as ASCII at the start of `target`, and returns their count. */
export function encodeHexInto(
  bytes: Uint8Array,
  target: Uint8Array,
  options?: EncodeHexOptions,
): number {
  assertBytes(bytes);
  assertRoom(target, bytes.length * 2);
  writeDigits(bytes, target, readFlag(options, 'upper'));
  return bytes.length * 2;
}
