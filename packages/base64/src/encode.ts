import {
  allocate,
  asciiToString,
  assertBytes,
  assertRoom,
  assertStringFits,
  type Bytes,
  bytesToDigits,
  PAD,
  readFlag,
} from '@x/internal';
import { type Base64Dialect, type Base64Options, standard, urlSafe } from './dialects.ts';
import { encodeByKernel } from './kernel.ts';
import { encodeNatively } from './native.ts';

/** Bytes from which the kernel repays its copies. It ties at 30, and is twice as fast at 60. */
const KERNEL_FROM = 40;

/** Up to this many bytes, every engine has room for the string. */
const ALWAYS_FITS = 0x800_0000;

function encodedLength(length: number, padded: boolean): number {
  return padded ? Math.ceil(length / 3) * 4 : Math.ceil((length * 4) / 3);
}

function writeDigits(
  bytes: Uint8Array,
  target: Uint8Array,
  { codes }: Base64Dialect,
  length: number,
): void {
  if (!(ACCELERATED && bytes.length >= KERNEL_FROM && encodeByKernel(bytes, target, codes))) {
    bytesToDigits(bytes, target, codes, 6);
  }
  for (let at = encodedLength(bytes.length, false); at < length; at++) target[at] = PAD;
}

export function encodeToAscii(bytes: Uint8Array, dialect: Base64Dialect, padded: boolean): Bytes {
  const digits = allocate(encodedLength(bytes.length, padded));
  writeDigits(bytes, digits, dialect, digits.length);
  return digits;
}

/** The usual call, which needs no table and no check of the length. */
function encodePlainly(
  bytes: Uint8Array,
  url: boolean,
  options?: Base64Options,
): string | undefined {
  const isPlain =
    options === undefined && bytes instanceof Uint8Array && bytes.length < ALWAYS_FITS;
  return isPlain ? encodeNatively(bytes, url) : undefined;
}

function encode(bytes: Uint8Array, dialect: Base64Dialect, options?: Base64Options): string {
  assertBytes(bytes);
  const length = encodedLength(bytes.length, readFlag(options, 'padding', !dialect.url));
  assertStringFits(length);
  const text = ACCELERATED && encodeNatively(bytes, dialect.url);
  if (text) return text.slice(0, length).padEnd(length, '=');
  // Every current runtime has its own encoder, so this form leaves the kernel out of a bundle.
  const digits = new Uint8Array(length).fill(PAD);
  bytesToDigits(bytes, digits, dialect.codes, 6);
  return asciiToString(digits);
}

function encodeInto(
  bytes: Uint8Array,
  target: Uint8Array,
  dialect: Base64Dialect,
  options?: Base64Options,
): number {
  assertBytes(bytes);
  const length = encodedLength(bytes.length, readFlag(options, 'padding', !dialect.url));
  assertRoom(target, length);
  writeDigits(bytes, target, dialect, length);
  return length;
}

/** Standard base64 (RFC 4648, section 4), padded and on one line. */
export function encodeBase64(bytes: Uint8Array, options?: Base64Options): string {
  return (
    (ACCELERATED && encodePlainly(bytes, false, options)) || encode(bytes, standard(), options)
  );
}

/** Base64 with `-` and `_` (RFC 4648, section 5), unpadded. */
export function encodeBase64Url(bytes: Uint8Array, options?: Base64Options): string {
  return (ACCELERATED && encodePlainly(bytes, true, options)) || encode(bytes, urlSafe(), options);
}

/** Writes the digits as ASCII at the start of `target`, and returns their count. */
export function encodeBase64Into(
  bytes: Uint8Array,
  target: Uint8Array,
  options?: Base64Options,
): number {
  return encodeInto(bytes, target, standard(), options);
}

/** `encodeBase64Into` for the URL alphabet. */
export function encodeBase64UrlInto(
  bytes: Uint8Array,
  target: Uint8Array,
  options?: Base64Options,
): number {
  return encodeInto(bytes, target, urlSafe(), options);
}
