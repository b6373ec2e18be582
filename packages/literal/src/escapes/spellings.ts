import { lazy } from '@x/internal';
import { createSpelling, hexPair, type Spelling } from '../spelling.ts';

const SHORT_ESCAPES: Record<string, string | undefined> = {
  '\t': '\\t',
  '\n': '\\n',
  '\r': '\\r',
  '\\': '\\\\',
};

/** `quotes` get a backslash, and `unsafe` characters are written by number like the invisible. */
function withBackslashes(
  quotes: string,
  unsafe: string,
  byNumber: (byte: number) => string,
): Spelling {
  return createSpelling((byte) => {
    const character = String.fromCharCode(byte);
    if (quotes.includes(character)) return `\\${character}`;
    const isPlain = byte >= 0x20 && byte < 0x7f && !unsafe.includes(character);
    return SHORT_ESCAPES[character] ?? (isPlain ? character : byNumber(byte));
  });
}

function inHex(byte: number): string {
  return `\\x${hexPair(byte)}`;
}

/** An octal escape ends after three digits, whereas C's `\x` would swallow a digit that follows. */
function inOctal(byte: number): string {
  return `\\${byte.toString(8).padStart(3, '0')}`;
}

/** `?` is escaped so that no trigraph can form. */
export const cSpelling = /* @__PURE__ */ lazy(() => withBackslashes('"?', '', inOctal));

export const javaSpelling = /* @__PURE__ */ lazy(() => withBackslashes('"', '', inOctal));

export const pythonSpelling = /* @__PURE__ */ lazy(() => withBackslashes(`"'`, '', inHex));

/** Safe in a template literal and inside a `<script>` element too. */
export const javascriptSpelling = /* @__PURE__ */ lazy(() => withBackslashes(`"'`, '`$<', inHex));

/** All but the unreserved characters of RFC 3986. */
export const percentSpelling = /* @__PURE__ */ lazy(() =>
  createSpelling((byte) => {
    const character = String.fromCharCode(byte);
    return /[\w.~-]/.test(character) ? character : `%${hexPair(byte).toUpperCase()}`;
  }),
);
