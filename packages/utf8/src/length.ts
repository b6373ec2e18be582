import { assertInteger, assertString, measureUtf8, nativeBuffer } from '@x/internal';

/** UTF-16 units from which Buffer repays the call. */
const NATIVE_FROM = 24;

/** The length of the text in UTF-8. A lone surrogate counts as its replacement: 3 bytes. */
export function utf8Length(text: string): number {
  assertString(text);
  if (ACCELERATED && text.length >= NATIVE_FROM) {
    return nativeBuffer()?.byteLength(text) ?? measureUtf8(text);
  }
  return measureUtf8(text);
}

/** The longest start of `text` that fits in `maxBytes` of UTF-8. Never splits a code point. */
export function truncateUtf8(text: string, maxBytes: number): string {
  assertString(text);
  assertInteger(maxBytes, 'maxBytes');
  if (text.length * 3 <= maxBytes) return text;
  let end = 0;
  for (let room = maxBytes; end < text.length; ) {
    const point = text.codePointAt(end) as number;
    room -= point < 0x80 ? 1 : point < 0x800 ? 2 : point < 0x10000 ? 3 : 4;
    if (room < 0) break;
    end += point > 0xffff ? 2 : 1;
  }
  return text.slice(0, end);
}
