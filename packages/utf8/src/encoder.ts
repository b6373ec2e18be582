import {
  assertString,
  type Bytes,
  type Incremental,
  incremental,
  toStream,
  wholeCharacters,
} from '@x/internal';
import { encodeAt } from './encode.ts';
import { type EncodeUtf8Options, replaces } from './options.ts';

/** `encodeUtf8` in chunks, which may split a surrogate pair. */
export function createUtf8Encoder(options?: EncodeUtf8Options): Incremental<string, Bytes> {
  const replace = replaces(options);
  let held = '';
  let offset = 0;
  return incremental({
    write(chunk) {
      assertString(chunk);
      const text = held + chunk;
      const whole = wholeCharacters(text);
      const bytes = encodeAt(text.slice(0, whole), replace, offset);
      held = text.slice(whole);
      offset += whole;
      return bytes;
    },
    end: () => encodeAt(held, replace, offset),
  });
}

/** `createUtf8Encoder` as a web stream. */
export function utf8EncoderStream(options?: EncodeUtf8Options): TransformStream<string, Bytes> {
  return toStream(createUtf8Encoder(options));
}
