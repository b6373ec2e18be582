import { assertBytes } from '@x/internal';
import { assertSpellingFits, spell } from '../spelling.ts';
import { controlSpelling } from './control.ts';
import { type EscapeOptions, readStyle } from './options.ts';
import { cSpelling, javascriptSpelling, percentSpelling, pythonSpelling } from './spellings.ts';

/** The bytes as visible text on one line, without quotes around it. */
export function escapeBytes(bytes: Uint8Array, options?: EscapeOptions): string {
  assertBytes(bytes);
  const spelling = {
    c: cSpelling,
    python: pythonSpelling,
    javascript: javascriptSpelling,
    percent: percentSpelling,
    control: () => controlSpelling(options?.characters),
  }[readStyle(options)]();
  assertSpellingFits(bytes, spelling);
  return spell(bytes, spelling);
}
