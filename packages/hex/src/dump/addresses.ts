import type { Row } from './row.ts';

/** The radixes that a dump's offsets may be in, the likeliest first, going by its first row. */
export function likelyRadixes({ address, hasColon }: Row): number[] {
  // xxd writes hex, or decimal with -d. Only od writes seven digits: octal, or decimal with -A d.
  if (hasColon) return [16, 10];
  return address.length === 7 ? [8, 10, 16] : [16];
}

/** NaN if a digit is outside the radix. */
export function addressValue(address: string, radix: number): number {
  const isValid = radix === 16 || (radix === 10 ? /^\d+$/ : /^[0-7]+$/).test(address);
  return isValid ? Number.parseInt(address, radix) : Number.NaN;
}
