import {
  assertString,
  type Bytes,
  concat,
  type Incremental,
  incremental,
  readChoice,
  readFlag,
  toStream,
  wholeCharacters,
} from '@x/internal';
import { type Charset, codecOf, INVALID, MARK, needsMark } from './charset.ts';
import type { EncodeTextOptions } from './encode.ts';
import { encodingFault } from './faults.ts';
import { createPieceEncoder } from './pieces.ts';

/** `encodeText` in chunks, which may end within a surrogate pair. */
export function createTextEncoder(
  charset: Charset,
  options?: EncodeTextOptions,
): Incremental<string, Bytes> {
  const codec = codecOf(charset);
  const encoder = createPieceEncoder(codec, readChoice(options, 'invalid', INVALID));
  let held = needsMark(codec, readFlag(options, 'bom')) ? MARK : '';
  let start = -held.length;
  function encode(text: string): Bytes {
    const bytes = encoder.write(text);
    if (typeof bytes === 'number') throw encodingFault(codec, text, bytes, start + bytes);
    start += text.length;
    return bytes;
  }
  return incremental({
    write(chunk) {
      assertString(chunk);
      const text = held + chunk;
      const length = wholeCharacters(text);
      held = text.slice(length);
      return encode(text.slice(0, length));
    },
    end: () => concat([encode(held), encoder.end()]),
  });
}

/** `createTextEncoder` as a web stream. */
export function textEncoderStream(
  charset: Charset,
  options?: EncodeTextOptions,
): TransformStream<string, Bytes> {
  return toStream(createTextEncoder(charset, options));
}
