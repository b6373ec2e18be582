import { outOfRange } from '@x/internal';

/** A number past 2^53 is refused, since it may already have been rounded. */
export function toBigInt(value: number | bigint): bigint {
  if (typeof value === 'bigint' || Number.isSafeInteger(value)) return BigInt(value);
  throw typeof value === 'number'
    ? outOfRange(`${value} is not a safe integer: give a whole number or bigint`)
    : new TypeError(`Expected a number or bigint, got ${typeof value}`);
}

/** The fewest bits that hold the value, counting a sign bit if `signed`. Zero needs none. */
export function bitsNeeded(value: bigint, signed: boolean): number {
  const digits = (value < 0n ? ~value : value).toString(16);
  const top = 32 - Math.clz32(Number.parseInt(digits[0], 16));
  return (digits.length - 1) * 4 + top + (signed && value ? 1 : 0);
}

/** Returns the bits that the value needs, unless that is more than `bits`. */
export function assertFits(value: bigint, bits: number, signed: boolean): number {
  if (value < 0n && !signed) throw outOfRange('A negative value needs the signed option');
  const needed = bitsNeeded(value, signed);
  if (needed > bits) {
    throw outOfRange(
      `The value needs ${needed} bits${signed ? ' with its sign' : ''}, but has ${bits}`,
    );
  }
  return needed;
}
