import { assertBytes, readChoice } from '@x/internal';
import { type Charset, codecOf, INVALID, type Invalid, MARK } from './charset.ts';
import { decodingFault } from './faults.ts';

export interface DecodeTextOptions {
  /** For bytes that are no character: throw (the default), write U+FFFD, or leave them out. */
  invalid?: Invalid;
  /** Whether a leading byte-order mark stays in the text (the default). */
  bom?: 'keep' | 'strip';
}

export const KEEP_OR_STRIP = ['keep', 'strip'] as const;

export function decodeText(
  bytes: Uint8Array,
  charset: Charset,
  options?: DecodeTextOptions,
): string {
  assertBytes(bytes);
  const given = codecOf(charset);
  const codec = given.choose?.(bytes) ?? given;
  const strips = readChoice(options, 'bom', KEEP_OR_STRIP) === 'strip' || codec !== given;
  const text = codec.decode(bytes, readChoice(options, 'invalid', INVALID));
  if (typeof text === 'number') {
    throw decodingFault(codec, bytes[text], text, text >= codec.complete(bytes));
  }
  return strips && text[0] === MARK ? text.slice(1) : text;
}
