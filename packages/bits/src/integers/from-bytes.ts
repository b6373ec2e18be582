import {
  assertBytes,
  bigIntFromBytes,
  outOfRange,
  readFlag,
  withinEngineLimits,
} from '@x/internal';
import { type IntegerOptions, isLittleEndian } from '../options.ts';

/** The most bytes that a double always holds exactly. */
const EXACT_BYTES = 6;

/** Rounds once the value is unsafe, but never back into the safe range. */
function accumulate(bytes: Uint8Array, isLittle: boolean, signed: boolean): number {
  const last = bytes.length - 1;
  const flip = signed && last >= 0 && bytes[isLittle ? last : 0] > 127 ? 255 : 0;
  let value = 0;
  for (let at = 0; at <= last; at++)
    value = value * 256 + (bytes[isLittle ? last - at : at] ^ flip);
  return flip ? -value - 1 : value;
}

/** Big-endian and unsigned by default. No bytes are 0. */
export function bytesToBigInt(bytes: Uint8Array, options?: IntegerOptions): bigint {
  assertBytes(bytes);
  const isLittle = isLittleEndian(options);
  const signed = readFlag(options, 'signed');
  if (bytes.length <= EXACT_BYTES) return BigInt(accumulate(bytes, isLittle, signed));
  return withinEngineLimits(() => {
    const value = bigIntFromBytes(isLittle ? new Uint8Array(bytes).reverse() : bytes);
    return signed ? BigInt.asIntN(bytes.length * 8, value) : value;
  });
}

/** `bytesToBigInt` for any count of bytes whose value is a safe integer. */
export function bytesToNumber(bytes: Uint8Array, options?: IntegerOptions): number {
  assertBytes(bytes);
  const value = accumulate(bytes, isLittleEndian(options), readFlag(options, 'signed'));
  if (Number.isSafeInteger(value)) return value;
  throw outOfRange('The value is beyond the safe integers, ±(2^53 - 1): use bytesToBigInt');
}
