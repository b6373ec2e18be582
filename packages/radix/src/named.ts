import { type Bytes, lazy } from '@x/internal';
import { type Alphabet, createAlphabet } from './alphabet.ts';
import { decode } from './decode.ts';
import { encode } from './encode.ts';

const base58 = /* @__PURE__ */ lazy(() =>
  createAlphabet(
    '123456789ABCDEFGHJKLMNPQRSTUVWXYZabcdefghijkmnopqrstuvwxyz',
    'base58 has digits and letters, without 0, O, I and l',
  ),
);

const base36 = /* @__PURE__ */ lazy(() => {
  const digits = '0123456789abcdefghijklmnopqrstuvwxyz';
  return createAlphabet(digits, 'base36 digits are 0-9 and a-z', [digits.toUpperCase()]);
});

export const base62: () => Alphabet = /* @__PURE__ */ lazy(() =>
  createAlphabet(
    '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz',
    'base62 digits are 0-9, A-Z and a-z',
  ),
);

/** Bitcoin's alphabet, with no checksum. */
export function encodeBase58(bytes: Uint8Array): string {
  return encode(bytes, base58());
}

export function decodeBase58(text: string): Bytes {
  return decode(text, base58());
}

/** In lower case. */
export function encodeBase36(bytes: Uint8Array): string {
  return encode(bytes, base36());
}

/** Reads either case. */
export function decodeBase36(text: string): Bytes {
  return decode(text, base36());
}

/** The digits are in ASCII order: 0-9, A-Z, a-z. */
export function encodeBase62(bytes: Uint8Array): string {
  return encode(bytes, base62());
}

export function decodeBase62(text: string): Bytes {
  return decode(text, base62());
}
