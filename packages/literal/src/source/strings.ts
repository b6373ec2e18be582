import { codePointAt, invalidCharacter, malformed } from '@x/internal';
import { type Encoding, readBackslashes } from '../escapes/backslash.ts';
import {
  ANY_LANGUAGE,
  C,
  CSHARP,
  type EscapeRules,
  JAVA,
  JAVASCRIPT,
  PYTHON,
  PYTHON_BYTES,
  RUST,
} from '../escapes/escape-rules.ts';
import type { Sink } from '../sink.ts';
import type { Language } from './languages.ts';
import type { Scanner } from './scanner.ts';

/** The inside of one pair of quotes. */
export interface Quoted {
  start: number;
  end: number;
  /** The prefix and opening quote, such as `b'`. */
  opening: string;
}

export type StringEncoding = Encoding | 'hex';

export const OPENING_QUOTE = /[bB]?('''|"""|'|")/y;

function findClosing(text: string, start: number, quote: string): number {
  for (let at = start; at < text.length; at++) {
    if (text.startsWith(quote, at)) return at;
    if (text[at] === '\\') at += text.startsWith('\r\n', at + 1) ? 2 : 1;
    else if (text[at] === '\r' || text[at] === '\n') {
      const advice = 'close the quote, or write a line break as \\n';
      throw malformed('INVALID_CHARACTER', 'line-break-in-string', at, advice, {
        problem: 'Line break in a string',
      });
    }
  }
  throw malformed('TRUNCATED', 'unfinished-string', text.length, `close it with ${quote}`, {
    problem: 'Unfinished string',
  });
}

/** Finds strings that are adjacent or joined by `+`. What follows them may say how to read them. */
export function findStrings(scanner: Scanner, joint: RegExp): Quoted[] {
  const strings: Quoted[] = [];
  do {
    const opening = scanner.peek(OPENING_QUOTE);
    if (!opening) throw scanner.fault('expected a string');
    const start = scanner.at + opening[0].length;
    const end = findClosing(scanner.text, start, opening[1]);
    strings.push({ start, end, opening: opening[0] });
    scanner.moveTo(end + opening[1].length);
  } while (scanner.take(joint) || scanner.peek(OPENING_QUOTE));
  return strings;
}

/** Reads the name of an encoding, as an argument of `getBytes`, `encode` or `Buffer.from`. */
export function readEncodingName(scanner: Scanner): StringEncoding {
  const name = scanner.take(
    /(?:(?:java\.nio\.charset\.)?StandardCharsets\.)?["']?(?:(utf[-_]?8)|(hex)|latin-?1|binary|iso[-_]8859[-_]1)\b["']?/iy,
  );
  if (name) return name[1] ? 'utf8' : name[2] ? 'hex' : 'latin1';
  const advice = 'UTF-8, Latin-1 and hex are read here; give any other to its own decoder';
  throw malformed('INVALID_SEQUENCE', 'unknown-encoding', scanner.at, advice, {
    problem: 'Unknown encoding',
  });
}

function escapeRulesOf({ opening }: Quoted, language?: Language): EscapeRules {
  if (/^b/i.test(opening)) return language === 'rust' ? RUST : PYTHON_BYTES;
  if (!language) return ANY_LANGUAGE;
  return {
    c: C,
    java: JAVA,
    csharp: CSHARP,
    python: PYTHON,
    go: PYTHON,
    rust: RUST,
    javascript: JAVASCRIPT,
  }[language];
}

function readHex(text: string, strings: Quoted[], sink: Sink): void {
  let heldAt = -1;
  for (const { start, end } of strings) {
    for (let at = start; at < end; at++) {
      if (text[at] === ' ' && heldAt < 0) continue;
      if (!/[\da-f]/i.test(text[at])) {
        throw invalidCharacter(codePointAt(text, at), at, 'expected a hex digit');
      }
      if (heldAt >= 0) sink.push(Number.parseInt(text[heldAt] + text[at], 16));
      heldAt = heldAt < 0 ? at : -1;
    }
  }
  if (heldAt >= 0) {
    throw malformed('INVALID_LENGTH', 'unpaired-digit', heldAt, 'restore the lost digit', {
      problem: 'Unpaired hex digit',
    });
  }
}

export function decodeStrings(
  text: string,
  strings: Quoted[],
  encoding: StringEncoding,
  sink: Sink,
  language?: Language,
): void {
  if (encoding === 'hex') {
    readHex(text, strings, sink);
    return;
  }
  for (const each of strings) {
    readBackslashes(
      text.slice(0, each.end),
      each.start,
      escapeRulesOf(each, language),
      encoding,
      sink,
    );
  }
}
