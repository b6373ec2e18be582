import { assertInteger, outOfRange } from '@x/internal';

/** Checks that a number or bigint fits in `bits`, unsigned. A number must be a safe integer. */
export function readUnsigned(value: number | bigint, name: string, bits: number): bigint {
  if (typeof value !== 'bigint')
    assertInteger(value, name, 0, Math.min(2 ** bits - 1, Number.MAX_SAFE_INTEGER));
  const wide = BigInt(value);
  if (BigInt.asUintN(bits, wide) !== wide)
    throw outOfRange(`${name} must fit in ${bits} unsigned bits, and ${value} does not`);
  return wide;
}
