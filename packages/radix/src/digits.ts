// A stored format, which must never change: a 1 and then the values are the digits of a number in
// `base`, and the token is that number in base62. The 1 keeps leading zeros.
import {
  assertInteger,
  assertList,
  assertString,
  joinLimbs,
  malformed,
  withinEngineLimits,
} from '@x/internal';
import { writeLimbs } from './alphabet.ts';
import { readNumber } from './decode.ts';
import { assertWithinLimit } from './limit.ts';
import { base62 } from './named.ts';
import { splitLimbs } from './split.ts';

const MAX_BASE = 0x1_0000_0000;

function assertListWithinLimit(count: number, base: number): void {
  assertWithinLimit((count * Math.log2(base)) / 8);
}

/** A short token of letters and digits for a list of whole numbers below `base`. */
export function packDigits(values: ArrayLike<number>, base: number): string {
  assertList(values);
  assertInteger(base, 'base', 2, MAX_BASE);
  assertListWithinLimit(values.length, base);
  const digits = [1];
  for (let index = 0; index < values.length; index++) {
    assertInteger(values[index], `The value at index ${index}`, 0, base - 1);
    digits.push(values[index]);
  }
  const alphabet = base62();
  const limbs = withinEngineLimits(() =>
    splitLimbs(joinLimbs(digits.reverse(), [BigInt(base)]), alphabet.powers),
  );
  return writeLimbs(Int32Array.from(limbs), limbs.length, 0, alphabet);
}

/** The list that `packDigits` was given. The token does not hold the base, or a checksum. */
export function unpackDigits(token: string, base: number): number[] {
  assertString(token);
  assertInteger(base, 'base', 2, MAX_BASE);
  const alphabet = base62();
  // The leading 1 adds at most one character.
  assertWithinLimit((token.length - 2) * alphabet.bytesADigit);
  if (token === '') throw malformed('TRUNCATED', 0, 'Empty token', 'the empty list is "1"');
  if (token[0] === '0') throw malformed('INVALID_PADDING', 0, 'Leading "0"', 'no token has one');
  const number = readNumber(token, 0, alphabet);
  const digits = withinEngineLimits(() => splitLimbs(number, [BigInt(base)]));
  if (digits.pop() !== 1) {
    const mend = 'check the base, and that the token is whole';
    throw malformed('INVALID_SEQUENCE', 0, `Not a token of base ${base}`, mend);
  }
  assertListWithinLimit(digits.length, base);
  return digits.reverse();
}
