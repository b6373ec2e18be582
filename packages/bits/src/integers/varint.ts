// Unsigned LEB128, the varint of Protocol Buffers: seven bits a byte, lowest first.
import {
  assertBytes,
  assertInteger,
  type Bytes,
  malformed,
  outOfRange,
  readFlag,
} from '@x/internal';
import { bytesToBigInt } from './from-bytes.ts';
import { bitsNeeded, toBigInt } from './range.ts';
import { intToBytes } from './to-bytes.ts';

export interface VarintOptions {
  /** Maps 0, -1, 1, -2 to 0, 1, 2, 3, as `sint64` does. */
  zigzag?: boolean;
}

export interface DecodeVarintOptions extends VarintOptions {
  /** Where the varint starts. 0 by default. */
  offset?: number;
}

const MORE = 0x80;

/** A value of any size. A negative one needs `zigzag`. */
export function encodeVarint(value: number | bigint, options?: VarintOptions): Bytes {
  let integer = toBigInt(value);
  if (readFlag(options, 'zigzag')) integer = integer < 0n ? ~(integer << 1n) : integer << 1n;
  if (integer < 0n) throw outOfRange('A negative varint needs the zigzag option');
  const packed = intToBytes(integer, { endian: 'little' });
  const bytes = new Uint8Array(Math.ceil((bitsNeeded(integer, false) || 1) / 7));
  for (let at = 0; at < bytes.length; at++) {
    const from = (at * 7) >>> 3;
    bytes[at] = ((packed[from] | (packed[from + 1] << 8)) >> ((at * 7) & 7)) | MORE;
  }
  bytes[bytes.length - 1] ^= MORE;
  return bytes;
}

/** Reads one varint in its shortest form. `length` is the count of bytes that it took. */
export function decodeVarint(
  bytes: Uint8Array,
  options?: DecodeVarintOptions,
): { value: bigint; length: number } {
  assertBytes(bytes);
  const zigzag = readFlag(options, 'zigzag');
  const { offset = 0 } = options ?? {};
  assertInteger(offset, 'offset', 0, bytes.length);
  let last = offset;
  while (bytes[last] >= MORE) last++;
  if (last === bytes.length) {
    throw malformed('TRUNCATED', last, 'Unfinished varint', 'its last byte must be below 0x80');
  }
  if (last > offset && bytes[last] === 0) {
    throw malformed('INVALID_PADDING', last, 'Needless zero byte', 'use the shortest varint');
  }
  const length = last - offset + 1;
  const packed = new Uint8Array(Math.ceil((length * 7) / 8));
  for (let at = 0; at < length; at++) {
    const to = (at * 7) >>> 3;
    const bits = (bytes[offset + at] & ~MORE) << ((at * 7) & 7);
    packed[to] |= bits;
    if (bits > 255) packed[to + 1] = bits >> 8;
  }
  const value = bytesToBigInt(packed, { endian: 'little' });
  return { value: zigzag ? (value >> 1n) ^ -(value & 1n) : value, length };
}
