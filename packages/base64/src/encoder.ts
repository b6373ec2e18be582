import { type Bytes, createBlockEncoder, type Incremental, readFlag, toStream } from '@x/internal';
import { type Base64Dialect, type Base64Options, standard, urlSafe } from './dialects.ts';
import { encodeToAscii } from './encode.ts';

function createEncoder(
  dialect: Base64Dialect,
  options?: Base64Options,
): Incremental<Uint8Array, Bytes> {
  const padded = readFlag(options, 'padding', !dialect.url);
  return createBlockEncoder(3, (bytes) => encodeToAscii(bytes, dialect, padded));
}

/** `encodeBase64` in chunks. The digits come as ASCII bytes. */
export function createBase64Encoder(options?: Base64Options): Incremental<Uint8Array, Bytes> {
  return createEncoder(standard(), options);
}

/** `encodeBase64Url` in chunks. The digits come as ASCII bytes. */
export function createBase64UrlEncoder(options?: Base64Options): Incremental<Uint8Array, Bytes> {
  return createEncoder(urlSafe(), options);
}

/** `createBase64Encoder` as a web stream. */
export function base64EncoderStream(options?: Base64Options): TransformStream<Uint8Array, Bytes> {
  return toStream(createBase64Encoder(options));
}

/** `createBase64UrlEncoder` as a web stream. */
export function base64UrlEncoderStream(
  options?: Base64Options,
): TransformStream<Uint8Array, Bytes> {
  return toStream(createBase64UrlEncoder(options));
}
