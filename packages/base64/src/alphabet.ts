import { type DigitTable, digitValues } from '@x/internal';

export interface Alphabet extends DigitTable {
  digits: string;
  /** For the one for URLs: the options that the standard's methods need. */
  url: typeof URL_SAFE | undefined;
  /** The code of each digit, once `writeDigits` has needed them. */
  codes?: Uint8Array;
}

export const URL_SAFE = { alphabet: 'base64url', omitPadding: true };

function alphabetOf(signs: string, url?: typeof URL_SAFE): Alphabet {
  let digits = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ';
  digits += `${digits.toLowerCase()}0123456789${signs}`;
  return { url, digits, bits: 6, block: 4, values: digitValues(digits), advice: 'use parseBase64' };
}

export const standard = /* @__PURE__ */ alphabetOf('+/');
export const urlSafe = /* @__PURE__ */ alphabetOf('-_', URL_SAFE);

export function digitsFor(byteCount: number, padded: boolean): number {
  return padded ? Math.ceil(byteCount / 3) * 4 : Math.ceil((byteCount * 4) / 3);
}

export function bytesFor(digitCount: number): number {
  return Math.floor((digitCount * 3) / 4);
}
