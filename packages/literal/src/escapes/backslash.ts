import { describeCharacter, malformed, unmappable } from '@x/internal';
import type { Sink } from '../sink.ts';
import { ANY_LANGUAGE, type Dialect, RUST } from './dialects.ts';

/**
 * How a string becomes bytes. With `bytes`, an escape in hex or octal is a byte and any other
 * character is UTF-8. With the others, every escape is a character, encoded in that charset.
 */
export type Encoding = 'bytes' | 'utf8' | 'latin1';

const CONTROLS: Record<string, number | undefined> = {
  a: 7,
  b: 8,
  t: 9,
  n: 10,
  v: 11,
  f: 12,
  r: 13,
  e: 27,
  s: 32,
};

function badEscape(text: string, at: number, dialect: Dialect): SyntaxError {
  const rest = text.slice(at + 1, at + 11);
  if (dialect === ANY_LANGUAGE && /^x[\da-fA-F]{3}/.test(rest)) {
    const mend = 'C reads all its digits and other languages two, so name the language';
    return malformed('INVALID_SEQUENCE', at, 'Ambiguous \\x escape', mend);
  }
  if (/^(x[\da-fA-F]?|u[\da-fA-F]{0,3}|U[\da-fA-F]{0,7})?$/.test(rest)) {
    return malformed('TRUNCATED', at, 'Unfinished escape', 'the text is cut short');
  }
  const found = `Invalid escape with ${describeCharacter(rest.codePointAt(0) as number)}`;
  return malformed('INVALID_SEQUENCE', at, found, 'a backslash itself is written \\\\');
}

/** Reads `text` from `start` to its end. Offsets count from the beginning of `text`. */
export function readBackslashes(
  text: string,
  start: number,
  dialect: Dialect,
  encoding: Encoding,
  sink: Sink,
): void {
  let at = start;

  function take(pattern: RegExp): string | undefined {
    pattern.lastIndex = at;
    const found = pattern.exec(text)?.[0];
    at += found?.length ?? 0;
    return found;
  }

  function addCharacter(point: number, offset: number): void {
    if (encoding !== 'latin1') sink.pushCharacter(point, offset);
    else if (point <= 0xff) sink.push(point);
    else throw unmappable(offset, `No Latin-1 for ${describeCharacter(point)}`, 'use UTF-8');
  }

  function addNumber(numeric: string, offset: number): void {
    const isOctal = numeric[0] <= '7';
    let value = Number.parseInt(numeric.replace(/^[xuU]\{?/, ''), isOctal ? 8 : 16);
    const isByte = encoding === 'bytes' && (isOctal || numeric[0] === 'x');
    if (value > (isByte ? 0xff : 0x10ffff)) {
      const mend = isByte
        ? 'a byte ends at \\377 or \\xff, and in C \\x takes every hex digit that follows'
        : 'Unicode ends at U+10FFFF';
      throw malformed('INVALID_SEQUENCE', offset, 'Escape out of range', mend);
    }
    const low = value >> 10 === 0x36 && take(/\\u[dD][c-fC-F][\da-fA-F]{2}/y);
    if (low) value = ((value - 0xd7c0) << 10) | (Number.parseInt(low.slice(2), 16) & 0x3ff);
    if (isByte) sink.push(value);
    else addCharacter(value, offset);
  }

  while (at < text.length) {
    const offset = at;
    const point = text.codePointAt(at) as number;
    at += point > 0xffff ? 2 : 1;
    if (point !== 0x5c) {
      addCharacter(point, offset);
      continue;
    }
    const numeric = take(dialect.numeric);
    if (numeric) addNumber(numeric, offset);
    else if (at < text.length && dialect.singles.includes(text[at])) {
      sink.push(CONTROLS[text[at]] ?? text.charCodeAt(at));
      at++;
    } else if (!take(dialect === RUST ? /\r?\n[ \t\r\n]*/y : /\r?\n/y)) {
      throw badEscape(text, offset, dialect);
    }
  }
}
