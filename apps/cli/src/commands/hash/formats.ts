import { encodeBase64 } from '@x/base64';
import { bytesToBigInt, toSignedBytes } from '@x/bits';
import { encodeHex } from '@x/hex';

interface Format {
  write(digest: Uint8Array): string;
  /** Puts a value as someone gave it in the form of `write`. */
  tidy(text: string): string;
}

export const FORMATS = {
  hex: {
    write: (digest) => encodeHex(digest),
    tidy: (text) => text.toLowerCase().replace(/^0x|[\s:-]/g, ''),
  },
  base64: { write: (digest) => encodeBase64(digest), tidy: (text) => text },
  decimal: { write: (digest) => `${bytesToBigInt(digest)}`, tidy: (text) => text },
  'signed-bytes': {
    write: (digest) => `[${toSignedBytes(digest).join(', ')}]`,
    tidy: (text) => text.replace(/\s/g, '').replaceAll(',', ', '),
  },
} satisfies Record<string, Format>;

export type FormatName = keyof typeof FORMATS;

/** The digest's size in bytes, if the way that the value is written tells it. */
export function sizeOf(value: string, format?: FormatName): number | undefined {
  const digits = FORMATS.hex.tidy(value);
  const may = (name: FormatName): boolean => format === undefined || format === name;
  if (may('hex') && /^[\da-f]+$/.test(digits)) return digits.length / 2;
  if (may('base64') && value.length % 4 === 0 && /^[\w+/]+={0,2}$/.test(value))
    return Buffer.byteLength(value, 'base64');
  return may('signed-bytes') && /^\[[-\d, ]+\]$/.test(value) ? value.split(',').length : undefined;
}

/** Whether the value is the digest in this format, or else in the first format that it looks like. */
export function matches(digest: Uint8Array, value: string, format?: FormatName): boolean {
  const names = format ? [format] : (Object.keys(FORMATS) as FormatName[]);
  // Digits alone are hex where they have the length for it.
  const isHex = !format && sizeOf(value, 'hex') === digest.length;
  return names.some(
    (name) =>
      (!isHex || name === 'hex') && FORMATS[name].write(digest) === FORMATS[name].tidy(value),
  );
}
