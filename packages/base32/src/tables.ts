import { caselessValues, type DigitTable } from '@x/internal';

export type Base32Alphabet = 'standard' | 'hex' | 'crockford';

export interface Base32Table extends DigitTable {
  /** The ASCII code of each digit. */
  upper: Uint8Array;
  lower: Uint8Array;
  /** Matches digits, followed by any padding. */
  pattern: RegExp;
}

const ALPHABETS = {
  standard: 'ABCDEFGHIJKLMNOPQRSTUVWXYZ234567',
  hex: '0123456789ABCDEFGHIJKLMNOPQRSTUV',
  crockford: '0123456789ABCDEFGHJKMNPQRSTVWXYZ',
};

const tables: Partial<Record<Base32Alphabet, Base32Table>> = {};

export function codesOf(digits: string): Uint8Array {
  return Uint8Array.from(digits, (digit) => digit.charCodeAt(0));
}

/** The table of an alphabet, which is built on first use. */
export function loadTable(name: Base32Alphabet): Base32Table {
  const digits = ALPHABETS[name];
  tables[name] ??= {
    bits: 5,
    block: 8,
    values: caselessValues(digits),
    advice: 'check the alphabet, or use parseBase32 for looser forms',
    upper: codesOf(digits),
    lower: codesOf(digits.toLowerCase()),
    pattern: new RegExp(`^[${digits}${digits.toLowerCase()}]*=*$`),
  };
  return tables[name];
}
