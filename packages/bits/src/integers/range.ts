import { outOfRange, wrongKind } from '@x/internal';

/** A number past 2^53 is refused, since it may already have been rounded. */
export function toBigInt(value: number | bigint): bigint {
  if (typeof value === 'bigint' || Number.isSafeInteger(value)) return BigInt(value);
  throw typeof value === 'number'
    ? outOfRange(`${value} is not a safe integer: use a bigint`)
    : wrongKind('a number or bigint', value);
}

/** The hex of the bits that differ from the sign. */
export function significantDigits(value: bigint): string {
  return (value < 0n ? ~value : value).toString(16);
}

/** The fewest bits that hold the value, counting a sign bit if `signed`. Zero needs none. */
export function bitsNeeded(
  value: bigint,
  signed: boolean,
  digits = significantDigits(value),
): number {
  return digits.length * 4 + 28 - Math.clz32(parseInt(digits[0], 16)) + +(signed && !!value);
}

/** Returns the bits that the value needs, unless that is more than `bits`. */
export function assertFits(value: bigint, bits: number, signed: boolean, digits?: string): number {
  if (value < 0n && !signed) throw outOfRange('A negative value needs the signed option');
  const needed = bitsNeeded(value, signed, digits);
  if (needed > bits) {
    throw outOfRange(
      `The value needs ${needed} bits${signed ? ' with its sign' : ''}, not ${bits}`,
    );
  }
  return needed;
}
