import {
  type Bytes,
  type BytesLike,
  createBlockDecoder,
  type Incremental,
  toStream,
} from '@x/internal';
import { decodeAt } from './decode.ts';
import { type DecodeArgument, readSyntax } from './options.ts';

/**
 * `decodeBase32` in chunks. Each call returns the bytes that it completes.
 *
 * @example
 * const decoder = createBase32Decoder();
 * const parts = [decoder.write('MZ'), decoder.write('XQ===='), decoder.end()];
 * @throws As `decodeBase32`, from `write` or `end`. Offsets count from the start of the first chunk.
 */
export function createBase32Decoder(
  options?: DecodeArgument,
): Incremental<string | BytesLike, Bytes> {
  const syntax = readSyntax(options);
  return createBlockDecoder(syntax.table, (input, start) => decodeAt(input, syntax, start));
}

/**
 * `decodeBase32` as a web stream, which fails with the errors of that function.
 *
 * @example response.body.pipeThrough(base32DecoderStream());
 * @throws `TypeError` for a wrong option.
 */
export function base32DecoderStream(
  options?: DecodeArgument,
): TransformStream<string | BytesLike, Bytes> {
  return toStream(createBase32Decoder(options));
}
