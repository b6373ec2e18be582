import { type Bytes, createBlockEncoder, type Incremental, toStream } from '@x/internal';
import type { EncodeBase32Options } from './dialects.ts';
import { encodeToAscii, readStyle } from './encode.ts';

/** `encodeBase32` in chunks. The digits come as ASCII bytes. */
export function createBase32Encoder(options?: EncodeBase32Options): Incremental<Uint8Array, Bytes> {
  const style = readStyle(options);
  return createBlockEncoder(5, (bytes) => encodeToAscii(bytes, style));
}

/** `createBase32Encoder` as a web stream. */
export function base32EncoderStream(
  options?: EncodeBase32Options,
): TransformStream<Uint8Array, Bytes> {
  return toStream(createBase32Encoder(options));
}
