import { assertInteger, assertStringFits, readChoice } from '@x/internal';
import type { Base64Options } from './dialects.ts';
import { encodeBase64, encodeBase64Url } from './encode.ts';

export interface FormatBase64Options extends Base64Options {
  alphabet?: 'standard' | 'url';
  /** Characters on a line: 76 by default, as in MIME. PEM has 64, and 0 means one line. */
  width?: number;
  /** Goes between lines: `\n` by default. */
  newline?: '\n' | '\r\n';
}

/** Base64 in lines. The last has no line end. */
export function formatBase64(bytes: Uint8Array, options?: FormatBase64Options): string {
  const url = readChoice(options, 'alphabet', ['standard', 'url']) === 'url';
  const newline = readChoice(options, 'newline', ['\n', '\r\n']);
  const width = options?.width ?? 76;
  assertInteger(width, 'width');
  const digits = (url ? encodeBase64Url : encodeBase64)(bytes, options);
  if (width === 0) return digits;
  const count = Math.ceil(digits.length / width);
  assertStringFits(digits.length + (count - 1) * newline.length);
  return Array.from({ length: count }, (_, line) =>
    digits.slice(line * width, (line + 1) * width),
  ).join(newline);
}
