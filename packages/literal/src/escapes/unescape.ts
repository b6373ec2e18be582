import { assertString, type Bytes } from '@x/internal';
import { Sink } from '../sink.ts';
import { readBackslashes } from './backslash.ts';
import { unescapeControls } from './control.ts';
import { C, JAVASCRIPT, PYTHON } from './dialects.ts';
import { type EscapeOptions, readStyle } from './options.ts';
import { unescapePercent } from './percent.ts';

/**
 * The reverse of `escapeBytes`. An escape in hex or octal is one byte. A `\u` escape, and any
 * character that stands for itself, gives its UTF-8.
 */
export function unescapeBytes(text: string, options?: EscapeOptions): Bytes {
  assertString(text);
  const style = readStyle(options);
  if (style === 'percent') return unescapePercent(text);
  if (style === 'control') return unescapeControls(text, options?.characters);
  const sink = new Sink();
  readBackslashes(text, 0, { c: C, python: PYTHON, javascript: JAVASCRIPT }[style], 'bytes', sink);
  return sink.finish();
}
