import { describeCharacter, loneSurrogate, malformed, unmappable } from '@x/internal';
import type { Charset } from './charset.ts';

/** For bytes that are no character. `byte` is the first of them. */
export function decodingFault(
  { name }: Charset,
  byte: number,
  offset: number,
  isCutShort: boolean,
): SyntaxError {
  if (isCutShort) {
    return malformed('TRUNCATED', offset, `Unfinished ${name} character`, 'the data is cut short');
  }
  const found = `Invalid ${name} from byte 0x${byte.toString(16).padStart(2, '0')}`;
  return malformed('INVALID_SEQUENCE', offset, found, 'it may be binary or another charset');
}

/** For the character at `index`, which could not be encoded. */
export function encodingFault(
  { name }: Charset,
  text: string,
  index: number,
  offset: number,
): Error {
  const point = text.codePointAt(index) as number;
  if (point >> 11 === 0x1b) return loneSurrogate(offset);
  const character = String.fromCodePoint(point);
  const shown = point > 127 && /[\p{L}\p{N}\p{P}\p{S}]/u.test(character) ? ` "${character}"` : '';
  return unmappable(
    offset,
    `No ${name} for ${describeCharacter(point)}${shown}`,
    'use a charset that has it, or have it replaced or skipped',
  );
}
