import {
  type Bytes,
  createBlockDecoder,
  type Encoded,
  type Incremental,
  toStream,
} from '@x/internal';
import { decodeAt } from './decode.ts';
import { type Base32Options, readDialect, readPadding } from './dialects.ts';

/** `decodeBase32` in chunks. */
export function createBase32Decoder(options?: Base32Options): Incremental<Encoded, Bytes> {
  const dialect = readDialect(options);
  const padded = readPadding(options, dialect);
  return createBlockDecoder(dialect, (input, start) => decodeAt(input, dialect, padded, start));
}

/** `createBase32Decoder` as a web stream. */
export function base32DecoderStream(options?: Base32Options): TransformStream<Encoded, Bytes> {
  return toStream(createBase32Decoder(options));
}
