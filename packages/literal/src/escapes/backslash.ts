import {
  codePointAt,
  describeCharacter,
  isHighSurrogate,
  malformed,
  type XbError,
} from '@x/internal';
import type { Sink } from '../sink.ts';
import { ANY_LANGUAGE, type EscapeRules, RUST } from './escape-rules.ts';
import { noByteFor } from './unmappable.ts';

/**
 * How a string becomes bytes. With `bytes`, an escape in hex or octal is a byte and any other
 * character is UTF-8. With the others, every escape is a character, encoded in that charset.
 */
export type Encoding = 'bytes' | 'utf8' | 'latin1';

const BACKSLASH = 0x5c;

/** The control character that each letter stands for after a backslash. */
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

function badEscape(text: string, at: number, rules: EscapeRules): XbError {
  const rest = text.slice(at + 1, at + 11);
  if (rules === ANY_LANGUAGE && /^x[\da-fA-F]{3}/.test(rest)) {
    const advice = 'C reads all its digits and other languages two, so name the language';
    return malformed('INVALID_SEQUENCE', 'ambiguous-escape', at, advice, {
      problem: 'Ambiguous \\x escape',
    });
  }
  if (/^(x[\da-fA-F]?|u[\da-fA-F]{0,3}|U[\da-fA-F]{0,7})?$/.test(rest)) {
    return malformed('TRUNCATED', 'unfinished-escape', at, 'the text is cut short', {
      problem: 'Unfinished escape',
    });
  }
  const problem = `Invalid escape with ${describeCharacter(codePointAt(rest, 0))}`;
  return malformed('INVALID_SEQUENCE', 'invalid-escape', at, 'a backslash itself is written \\\\', {
    problem,
  });
}

/** Reads `text` from `start` to its end. Offsets count from the beginning of `text`. */
export function readBackslashes(
  text: string,
  start: number,
  rules: EscapeRules,
  encoding: Encoding,
  sink: Sink,
): void {
  // A backslash before a line break joins the lines. Rust also drops the next line's indent.
  const continuation = rules === RUST ? /\r?\n[ \t\r\n]*/y : /\r?\n/y;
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
    else throw noByteFor(point, offset, 'Latin-1 lacks it, so use UTF-8');
  }

  function addNumber(numeric: string, offset: number): void {
    const isOctal = numeric[0] <= '7';
    let value = Number.parseInt(numeric.replace(/^[xuU]\{?/, ''), isOctal ? 8 : 16);
    const isByte = encoding === 'bytes' && (isOctal || numeric[0] === 'x');
    if (value > (isByte ? 0xff : 0x10ffff)) {
      const advice = isByte
        ? 'a byte ends at \\377 or \\xff, and in C \\x takes every hex digit that follows'
        : 'Unicode ends at U+10FFFF';
      throw malformed('INVALID_SEQUENCE', 'escape-out-of-range', offset, advice, {
        problem: 'Escape out of range',
      });
    }
    // Two escapes in a row may be the halves of one character.
    const low = isHighSurrogate(value) && take(/\\u[dD][c-fC-F][\da-fA-F]{2}/y);
    if (low) value = codePointAt(String.fromCharCode(value, Number.parseInt(low.slice(2), 16)), 0);
    if (isByte) sink.push(value);
    else addCharacter(value, offset);
  }

  while (at < text.length) {
    const offset = at;
    const point = codePointAt(text, at);
    at += point > 0xffff ? 2 : 1;
    if (point !== BACKSLASH) {
      addCharacter(point, offset);
      continue;
    }
    const numeric = take(rules.numeric);
    if (numeric) {
      addNumber(numeric, offset);
    } else if (at < text.length && rules.singles.includes(text[at])) {
      sink.push(CONTROLS[text[at]] ?? text.charCodeAt(at));
      at++;
    } else if (!take(continuation)) {
      throw badEscape(text, offset, rules);
    }
  }
}
