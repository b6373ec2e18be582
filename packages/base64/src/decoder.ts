import {
  type Bytes,
  createBlockDecoder,
  type Encoded,
  type Incremental,
  readFlag,
  toStream,
} from '@x/internal';
import { decodeAt } from './decode.ts';
import { type Base64Dialect, type Base64Options, standard, urlSafe } from './dialects.ts';

function createDecoder(
  dialect: Base64Dialect,
  options?: Base64Options,
): Incremental<Encoded, Bytes> {
  const padded = readFlag(options, 'padding', !dialect.url);
  return createBlockDecoder(dialect, (input, start) => decodeAt(input, dialect, padded, start));
}

/** `decodeBase64` in chunks. */
export function createBase64Decoder(options?: Base64Options): Incremental<Encoded, Bytes> {
  return createDecoder(standard(), options);
}

/** `decodeBase64Url` in chunks. */
export function createBase64UrlDecoder(options?: Base64Options): Incremental<Encoded, Bytes> {
  return createDecoder(urlSafe(), options);
}

/** `createBase64Decoder` as a web stream. */
export function base64DecoderStream(options?: Base64Options): TransformStream<Encoded, Bytes> {
  return toStream(createBase64Decoder(options));
}

/** `createBase64UrlDecoder` as a web stream. */
export function base64UrlDecoderStream(options?: Base64Options): TransformStream<Encoded, Bytes> {
  return toStream(createBase64UrlDecoder(options));
}
