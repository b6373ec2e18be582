import { assertString, type Bytes, readChoice, readFlag } from '@x/internal';
import { type Charset, codecOf, INVALID, type Invalid, MARK, needsMark } from './charset.ts';
import { encodingFault } from './faults.ts';

export interface EncodeTextOptions {
  /**
   * For a lone surrogate or a character that the charset lacks: throw (the default), write `?`
   * (U+FFFD in a Unicode charset), or leave it out.
   */
  invalid?: Invalid;
  /** Puts a byte-order mark in front. For Unicode charsets only. */
  bom?: boolean;
}

export function encodeText(text: string, charset: Charset, options?: EncodeTextOptions): Bytes {
  assertString(text);
  const codec = codecOf(charset);
  const mark = needsMark(codec, readFlag(options, 'bom')) ? MARK : '';
  const bytes = codec.encode(mark + text, readChoice(options, 'invalid', INVALID));
  if (typeof bytes !== 'number') return bytes;
  throw encodingFault(codec, text, bytes - mark.length, bytes - mark.length);
}
