import {
  assertString,
  invalidCharacter,
  joinLimbs,
  malformed,
  withinEngineLimits,
} from '@x/internal';
import { assertTextOptions, type IntegerTextOptions, showsBits } from './format.ts';
import { assertFits } from './range.ts';

const PREFIXES: Record<string, number | undefined> = { '0x': 16, '0o': 8, '0b': 2 };

/** Ten digits of radix 36 are still a safe integer. */
const DIGITS_A_LIMB = 10;

function digitsOf(text: string, start: number, end: number, radix: number): string {
  if (start >= end) throw malformed('TRUNCATED', end, 'No digits', 'give a whole number');
  for (let at = start; at < end; at++) {
    const character = text[at];
    if (character < '{' && Number.parseInt(character, radix) >= 0) continue;
    const isSeparator = character === '_' || (showsBits(radix) && /\s/.test(character));
    if (isSeparator && at > start && at < end - 1) continue;
    const mend = /[.,]/.test(character)
      ? 'give a whole number, with no separator but "_"'
      : `radix ${radix} has the digits 0 to ${(radix - 1).toString(radix)}${radix === 10 ? '; put 0x before hex' : ''}`;
    throw invalidCharacter(text.codePointAt(at) as number, at, mend);
  }
  return text.slice(start, end).replace(/[\s_]/g, '');
}

function magnitudeOf(digits: string, radix: number): bigint {
  const prefix = radix === 10 ? '' : Object.keys(PREFIXES).find((key) => PREFIXES[key] === radix);
  if (prefix !== undefined) return BigInt(prefix + digits);
  const limbs: number[] = [];
  for (let end = digits.length; end > 0; end -= DIGITS_A_LIMB) {
    limbs.push(Number.parseInt(digits.substring(end - DIGITS_A_LIMB, end), radix));
  }
  return joinLimbs(limbs, [BigInt(radix) ** BigInt(DIGITS_A_LIMB)]);
}

/**
 * The reverse of `formatInteger`. It also reads either case, a sign, the radix's prefix, "_" between
 * digits, and whitespace around the number or between the digits of a bit pattern.
 */
export function parseInteger(text: string, options?: IntegerTextOptions): bigint {
  assertString(text);
  assertTextOptions(options);
  let start = text.length - text.trimStart().length;
  const isNegative = text[start] === '-' || text[start] === '\u2212';
  const hasSign = isNegative || text[start] === '+';
  if (hasSign) start++;
  const prefixed = PREFIXES[text.slice(start, start + 2).toLowerCase()];
  const { radix = prefixed ?? 10, bits, signed = isNegative } = options ?? {};
  if (radix === prefixed) start += 2;

  const digits = digitsOf(text, start, text.trimEnd().length, radix);
  const magnitude = withinEngineLimits(() => magnitudeOf(digits, radix));
  const value = isNegative ? -magnitude : magnitude;
  const isSignedPattern = signed && bits !== undefined && !hasSign && showsBits(radix);
  assertFits(value, bits ?? Infinity, signed && !isSignedPattern);
  return isSignedPattern ? BigInt.asIntN(bits, value) : value;
}
