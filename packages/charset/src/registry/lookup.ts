import { assertOptions, assertString, lazy } from '@x/internal';
import type { Charset } from '../charset.ts';
import { utf8 } from '../unicode/utf8.ts';
import { utf16, utf16be, utf16le } from '../unicode/utf16.ts';
import { utf32, utf32be, utf32le } from '../unicode/utf32.ts';
import { CJK_LABELS, labelsOf } from './labels.ts';
import { SINGLE_BYTE } from './single-byte.ts';

export interface CharsetLookupOptions {
  /** More charsets to look among: `cjkCharsets`, from `@x/charset/cjk`. */
  extra?: readonly Charset[];
}

/** Every charset of `@x/charset`, the Unicode ones first. */
export const charsets: readonly Charset[] = /* @__PURE__ */ (() => [
  ...[utf8, utf16, utf16le, utf16be, utf32, utf32le, utf32be],
  ...SINGLE_BYTE,
])();

function simplify(label: string): string {
  return label.toLowerCase().replace(/[\s_.:-]/g, '');
}

const nameOfLabel = /* @__PURE__ */ lazy(() => {
  const names = [...charsets.map(({ name }) => name), ...Object.keys(CJK_LABELS)];
  return new Map(
    names.flatMap((name) => labelsOf({ name }).map((label) => [simplify(label), name] as const)),
  );
});

/** The charset with this label, in any case or punctuation, or undefined. */
export function findCharset(label: string, options?: CharsetLookupOptions): Charset | undefined {
  assertString(label);
  assertOptions(options);
  const wanted = nameOfLabel().get(simplify(label));
  const isWanted = ({ name }: Charset): boolean => name === wanted;
  return charsets.find(isWanted) ?? options?.extra?.find(isWanted);
}

/** `findCharset`, for which an unknown label is an error. */
export function getCharset(label: string, options?: CharsetLookupOptions): Charset {
  const charset = findCharset(label, options);
  if (charset) return charset;
  throw new TypeError(
    nameOfLabel().has(simplify(label))
      ? `${JSON.stringify(label)} is in @x/charset/cjk: pass { extra: cjkCharsets }`
      : `Unknown charset ${JSON.stringify(label)}: use a label such as utf-8 or windows-1252`,
  );
}
