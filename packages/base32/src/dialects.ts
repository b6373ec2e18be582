import { type Dialect, digitValues, readChoice, readFlag } from '@x/internal';

export interface Base32Options {
  /** RFC 4648's by default; `hex` is its extended hex alphabet. */
  alphabet?: 'standard' | 'hex' | 'crockford';
  /** Whether `=` fills the last block: by default true, and false for Crockford's alphabet. */
  padding?: boolean;
}

export interface EncodeBase32Options extends Base32Options {
  /** Write lower-case letters. */
  lower?: boolean;
}

export interface Base32Dialect extends Dialect {
  /** The ASCII code of each digit. */
  upper: Uint8Array;
  lower: Uint8Array;
  padsByDefault: boolean;
}

const ALPHABETS = {
  standard: 'ABCDEFGHIJKLMNOPQRSTUVWXYZ234567',
  hex: '0123456789ABCDEFGHIJKLMNOPQRSTUV',
  crockford: '0123456789ABCDEFGHJKMNPQRSTVWXYZ',
};
const NAMES = ['standard', 'hex', 'crockford'] as const;

const dialects: Partial<Record<keyof typeof ALPHABETS, Base32Dialect>> = {};

function codesOf(digits: string): Uint8Array {
  return Uint8Array.from(digits, (digit) => digit.charCodeAt(0));
}

export function readDialect(options: Pick<Base32Options, 'alphabet'> | undefined): Base32Dialect {
  const name = options === undefined ? 'standard' : readChoice(options, 'alphabet', NAMES);
  const digits = ALPHABETS[name];
  dialects[name] ??= {
    bits: 5,
    block: 8,
    values: digitValues(digits, digits.toLowerCase()),
    mend: 'check the alphabet, or use parseBase32 for looser forms',
    upper: codesOf(digits),
    lower: codesOf(digits.toLowerCase()),
    padsByDefault: name !== 'crockford',
  };
  return dialects[name];
}

export function readPadding(options: Base32Options | undefined, dialect: Base32Dialect): boolean {
  return readFlag(options, 'padding', dialect.padsByDefault);
}
