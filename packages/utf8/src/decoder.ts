import {
  assertBytes,
  completeUtf8,
  concat,
  findBadUtf8,
  type Incremental,
  incremental,
  toStream,
  utf8Fault,
} from '@x/internal';
import { decodeAt, withoutBom } from './decode.ts';
import { type DecodeUtf8Options, replaces, stripsBom } from './options.ts';

/** `decodeUtf8` in chunks, which may split a character. */
export function createUtf8Decoder(options?: DecodeUtf8Options): Incremental<Uint8Array, string> {
  const replace = replaces(options);
  const strip = stripsBom(options);
  let held = new Uint8Array(0);
  let offset = 0;

  function decode(bytes: Uint8Array, length: number): string {
    const start = offset;
    let text: string;
    try {
      text = decodeAt(bytes.subarray(0, length), replace, start);
    } catch (error) {
      // What looks cut short may be followed by the bytes held back, so judge it with them in view.
      throw error instanceof SyntaxError ? utf8Fault(bytes, findBadUtf8(bytes), start) : error;
    }
    held = new Uint8Array(bytes.subarray(length));
    offset += length;
    return strip && start === 0 ? withoutBom(text) : text;
  }

  return incremental({
    write(chunk) {
      assertBytes(chunk);
      const bytes = held.length > 0 ? concat([held, chunk]) : chunk;
      return decode(bytes, completeUtf8(bytes));
    },
    end: () => decode(held, held.length),
  });
}

/** `createUtf8Decoder` as a web stream. */
export function utf8DecoderStream(
  options?: DecodeUtf8Options,
): TransformStream<Uint8Array, string> {
  return toStream(createUtf8Decoder(options));
}
