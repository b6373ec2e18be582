// The array is one big-endian number, and keeps its length.
import { assertBytes, assertInteger, type Bytes, readFlag } from '@x/internal';
import type { SignedOptions } from '../options.ts';

/** Moves all bits left by 0 to 7, in place. The top bits of `next` come in at the end. */
function nudge(bytes: Bytes, count: number, next: number): Bytes {
  for (let at = bytes.length - 1; count > 0 && at >= 0; at--) {
    const byte = bytes[at];
    bytes[at] = (byte << count) | (next >> (8 - count));
    next = byte;
  }
  return bytes;
}

function assertShift(bytes: Uint8Array, count: number): void {
  assertBytes(bytes);
  assertInteger(count, 'count');
}

/** Drops `count` bits from the start, and brings in zeros. */
export function shiftLeft(bytes: Uint8Array, count: number): Bytes {
  assertShift(bytes, count);
  const result = new Uint8Array(bytes.length);
  result.set(bytes.subarray(Math.floor(count / 8)));
  return nudge(result, count % 8, 0);
}

/** Drops `count` bits from the end, and brings in zeros, or copies of the top bit if `signed`. */
export function shiftRight(bytes: Uint8Array, count: number, options?: SignedOptions): Bytes {
  assertShift(bytes, count);
  const filler = readFlag(options, 'signed') && bytes[0] > 127 ? 255 : 0;
  const result = new Uint8Array(bytes.length).fill(filler);
  // Go right by whole bytes, then back by the excess.
  const kept = bytes.length - Math.ceil(count / 8);
  if (kept < 0) return result;
  result.set(bytes.subarray(0, kept), bytes.length - kept);
  return nudge(result, -count & 7, bytes[kept]);
}

/** Moves `count` bits from the start to the end. */
export function rotateLeft(bytes: Uint8Array, count: number): Bytes {
  assertShift(bytes, count);
  const whole = Math.floor(count / 8) % (bytes.length || 1);
  const result = new Uint8Array(bytes.length);
  result.set(bytes.subarray(whole));
  result.set(bytes.subarray(0, whole), bytes.length - whole);
  return nudge(result, count % 8, result[0]);
}

/** Moves `count` bits from the end to the start. */
export function rotateRight(bytes: Uint8Array, count: number): Bytes {
  assertShift(bytes, count);
  const width = bytes.length * 8 || 1;
  return rotateLeft(bytes, width - (count % width));
}
