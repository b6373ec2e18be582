import { assertBytes, assertInteger, type Bytes, outOfRange } from '@x/internal';
import { type BitOrderOptions, isLowBitFirst } from '../options.ts';

function maskOf(bytes: Uint8Array, index: number, options?: BitOrderOptions): number {
  assertBytes(bytes);
  assertInteger(index, 'index');
  if (index >= bytes.length * 8) {
    throw outOfRange(`Bit ${index} is past the end: there are ${bytes.length * 8}, from 0`);
  }
  return isLowBitFirst(options) ? 1 << (index % 8) : 0x80 >> (index % 8);
}

/** Bit 0 is in the first byte: its most significant bit, unless `order` is `lsb`. */
export function getBit(bytes: Uint8Array, index: number, options?: BitOrderOptions): 0 | 1 {
  return maskOf(bytes, index, options) & bytes[Math.floor(index / 8)] ? 1 : 0;
}

/** A copy with one bit set to `value`. Bits are counted as in `getBit`. */
export function setBit(
  bytes: Uint8Array,
  index: number,
  value: number | boolean,
  options?: BitOrderOptions,
): Bytes {
  const mask = maskOf(bytes, index, options);
  if (typeof value !== 'boolean') assertInteger(value, 'value', 0, 1);
  const result = new Uint8Array(bytes);
  const at = Math.floor(index / 8);
  result[at] = value ? result[at] | mask : result[at] & ~mask;
  return result;
}

export function countOnes(bytes: Uint8Array): number {
  assertBytes(bytes);
  let count = 0;
  for (let at = 0; at < bytes.length; at++) {
    // Sum neighbours: 1 bit to 2, to 4, to 8.
    const pairs = bytes[at] - ((bytes[at] >> 1) & 0x55);
    const nibbles = (pairs & 0x33) + ((pairs >> 2) & 0x33);
    count += (nibbles + (nibbles >> 4)) & 15;
  }
  return count;
}
