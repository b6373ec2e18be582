// The ways to write a digest. Each starts from its hex.

interface Format {
  write(hex: string): string;
  /** Puts a value as someone gave it in the form of `write`. */
  tidy(text: string): string;
}

/** A character for each byte. The codecs are not used, since every run of `xb hash` loads this file. */
function toBinary(hex: string): string {
  const digit = (at: number): number => (hex.charCodeAt(at) & 15) + (hex.charCodeAt(at) >> 6) * 9;
  let binary = '';
  for (let at = 1; at < hex.length; at += 2)
    binary += String.fromCharCode(digit(at - 1) * 16 + digit(at));
  return binary;
}

export const FORMATS = {
  hex: { write: (hex) => hex, tidy: (text) => text.toLowerCase().replace(/^0x|[\s:-]/g, '') },
  base64: { write: (hex) => btoa(toBinary(hex)), tidy: (text) => text },
  decimal: { write: (hex) => `${BigInt(`0x${hex}`)}`, tidy: (text) => text },
  'signed-bytes': {
    write: (hex) => `[${Int8Array.from(toBinary(hex), (byte) => byte.charCodeAt(0)).join(', ')}]`,
    tidy: (text) => text.replace(/\s/g, '').replaceAll(',', ', '),
  },
} satisfies Record<string, Format>;

export type FormatName = keyof typeof FORMATS;

const HEX = /^[\da-f]+$/i;

/** The digest's size in bytes, if the way that the value is written tells it. */
export function sizeOf(value: string, format?: FormatName): number | undefined {
  if (format === undefined || format === 'hex') {
    if (HEX.test(value)) return value.length / 2;
    const digits = FORMATS.hex.tidy(value);
    if (HEX.test(digits)) return digits.length / 2;
  }
  const may = (name: FormatName): boolean => format === undefined || format === name;
  if (may('base64') && value.length % 4 === 0 && /^[\w+/]+={0,2}$/.test(value))
    return (value.replace(/=+$/, '').length * 3) >> 2;
  return may('signed-bytes') && /^\[[-\d, ]+\]$/.test(value) ? value.split(',').length : undefined;
}

/** Whether the value is the digest in this format, or else in the first format that it looks like. */
export function matches(hex: string, value: string, format?: FormatName): boolean {
  const isIn = (name: FormatName): boolean =>
    FORMATS[name].write(hex) === FORMATS[name].tidy(value);
  if (format) return isIn(format);
  if (value === hex) return true;
  // Digits alone are hex where they have the length for it.
  if (sizeOf(value, 'hex') === hex.length / 2) return isIn('hex');
  return (Object.keys(FORMATS) as FormatName[]).some(isIn);
}
