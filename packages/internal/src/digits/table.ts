export const PAD = 0x3d;

/** One alphabet of base64 or base32, whose rules for blocks and padding are the same (RFC 4648). */
export interface DigitTable {
  /** Bits in a digit. */
  bits: number;
  /** Digits in a block. */
  block: number;
  /** The value of each ASCII code, or -1. */
  values: Int8Array;
  /** What to tell someone whose text is refused. */
  advice: string;
}

/** The `values` of a `DigitTable`. */
export function digitValues(digits: string): Int8Array {
  return new Int8Array(128).map((_, code) => digits.indexOf(String.fromCharCode(code)));
}

/** `digitValues` for digits whose case does not matter. */
export function caselessValues(digits: string): Int8Array {
  const lower = digitValues(digits.toLowerCase());
  return digitValues(digits.toUpperCase()).map((value, code) => Math.max(value, lower[code]));
}
