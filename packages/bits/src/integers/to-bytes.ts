import {
  assertInteger,
  type Bytes,
  bytesFromHexDigits,
  readFlag,
  withinEngineLimits,
} from '@x/internal';
import { type IntegerOptions, isLittleEndian } from '../options.ts';
import { assertFits, significantDigits, toBigInt } from './range.ts';

export interface IntToBytesOptions extends IntegerOptions {
  /** In bytes. By default the fewest that hold the value, and at least one. */
  length?: number;
}

/** Big-endian, unsigned and shortest by default. A value that does not fit is `OUT_OF_RANGE`. */
export function intToBytes(value: number | bigint, options?: IntToBytesOptions): Bytes {
  const integer = toBigInt(value);
  const isLittle = isLittleEndian(options);
  const given = options?.length;
  if (given !== undefined) assertInteger(given, 'length');
  const digits = significantDigits(integer);
  const needed = assertFits(integer, (given ?? Infinity) * 8, readFlag(options, 'signed'), digits);
  return withinEngineLimits(() => {
    let bytes = bytesFromHexDigits(digits, given ?? Math.ceil((needed || 1) / 8));
    if (integer < 0n) bytes = bytes.map((byte) => ~byte);
    return isLittle ? bytes.reverse() : bytes;
  });
}
