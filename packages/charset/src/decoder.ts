import { type Incremental, incremental, readChoice, toStream } from '@x/internal';
import { type Charset, codecOf, INVALID, MARK } from './charset.ts';
import { type DecodeTextOptions, KEEP_OR_STRIP } from './decode.ts';
import { createCutter, decodePiece, type Piece, pieceFault } from './pieces.ts';

/** `decodeText` in chunks, which may end within a character. */
export function createTextDecoder(
  charset: Charset,
  options?: DecodeTextOptions,
): Incremental<Uint8Array, string> {
  const codec = codecOf(charset);
  const invalid = readChoice(options, 'invalid', INVALID);
  const cutter = createCutter(codec);
  let strips = readChoice(options, 'bom', KEEP_OR_STRIP) === 'strip' || !!codec.choose;
  function decode(piece: Piece): string {
    const text = decodePiece(piece, invalid);
    if (typeof text === 'number') throw pieceFault(piece, text);
    if (!strips || text === '') return text;
    strips = false;
    return text[0] === MARK ? text.slice(1) : text;
  }
  return incremental({
    write: (chunk) => decode(cutter.write(chunk)),
    end: () => decode(cutter.end()),
  });
}

/** `createTextDecoder` as a web stream. */
export function textDecoderStream(
  charset: Charset,
  options?: DecodeTextOptions,
): TransformStream<Uint8Array, string> {
  return toStream(createTextDecoder(charset, options));
}
