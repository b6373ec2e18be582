import { assertString, type Bytes, type Options, unlessIndex } from '@x/internal';
import { Sink } from '../sink.ts';
import { readBackslashes } from './backslash.ts';
import { unescapeControls } from './control.ts';
import { C, JAVASCRIPT, PYTHON } from './escape-rules.ts';
import { type EscapeArgument, type EscapeOptions, readEscapeOptions } from './options.ts';
import { unescapePercent } from './percent.ts';

/**
 * The reverse of `escapeBytes`. An escape in hex or octal is one byte. A `\u` escape, and any
 * character that stands for itself, gives its UTF-8.
 *
 * @example unescapeBytes('A%00', { style: 'percent' }); // Uint8Array.of(0x41, 0x00)
 * @throws `SyntaxError` for an escape that is unknown, unfinished or out of range.
 */
export function unescapeBytes(text: string, index: number, list: readonly unknown[]): Bytes;
export function unescapeBytes(text: string, options?: EscapeArgument): Bytes;
export function unescapeBytes(
  text: string,
  options?: Options<EscapeOptions>,
  list?: unknown,
): Bytes {
  const { style, characters } = readEscapeOptions(unlessIndex(options, list));
  assertString(text);
  if (style === 'percent') return unescapePercent(text);
  if (style === 'control') return unescapeControls(text, characters);
  const sink = new Sink();
  readBackslashes(text, 0, { c: C, python: PYTHON, javascript: JAVASCRIPT }[style], 'bytes', sink);
  return sink.finish();
}
