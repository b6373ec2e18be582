import { malformed, outOfRange, tooLarge } from '@x/internal';
import { readBackslashes } from '../escapes/backslash.ts';
import { C } from '../escapes/escape-rules.ts';
import { Sink } from '../sink.ts';
import type { Language } from './languages.ts';
import type { Scanner } from './scanner.ts';

const CAST = /\(\s*(?:s?byte|(?:unsigned |signed )?char|u?int8_t)\s*\)/y;
const NUMBER =
  /([-+\u2212]?)(0[xX][\da-fA-F_]+|0[bB][01_]+|0[oO][0-7_]+|\d[\d_]*)(?:[ui]8|[uU])?(?!\w)/y;
const CONVERSION = /as [ui]8\b|\.toU?Byte\(\)/y;
const CHARACTER = /b?'(?:[ -&(-[\]-~]|\\[ -~]\w{0,2})'/y;
const HEX_PAIR = /[\da-f]{2}(?!\w)/iy;

/** What a browser's console lists after the elements. */
const PROPERTIES = /buffer: ArrayBuffer\(\d+\)[^\]]{0,200}/y;

/** The longest `[value; count]` that is expanded, so that a few characters cannot claim gigabytes. */
const MAX_REPEAT = 65_536;

function readDigits(digits: string, offset: number, language?: Language): number {
  if (!/^0\d/.test(digits) || language === 'csharp' || language === 'rust') return Number(digits);
  const isOctal = language === 'c' || language === 'java' || language === 'go';
  if (isOctal && !/[89]/.test(digits)) return Number.parseInt(digits, 8);
  const advice = 'it may be octal, decimal or hex; drop the zero, add 0x, or read the list as hex';
  throw malformed('INVALID_SEQUENCE', 'leading-zero', offset, advice, {
    problem: 'Number with a leading zero',
  });
}

function readCharacter(scanner: Scanner): number {
  const offset = scanner.at;
  const quoted = scanner.take(CHARACTER)?.[0];
  if (!quoted) throw scanner.fault('expected a byte, such as 144, -112 or 0x90');
  const sink = new Sink();
  const text = scanner.text.slice(0, offset + quoted.length - 1);
  readBackslashes(text, offset + quoted.indexOf("'") + 1, C, 'bytes', sink);
  if (sink.length === 1) return sink.finish()[0];
  throw malformed('INVALID_SEQUENCE', 'several-characters', offset, 'an element is one byte', {
    problem: 'Several characters',
  });
}

function readElement(scanner: Scanner, language?: Language): number {
  scanner.take(CAST);
  const offset = scanner.at;
  const number = scanner.take(NUMBER);
  if (!number) return readCharacter(scanner);
  scanner.take(CONVERSION);
  const [written, sign, digits] = number;
  const size = readDigits(digits.replace(/_/g, ''), offset, language);
  const value = sign === '' || sign === '+' ? size : -size;
  if (value >= -128 && value <= 255) return value & 0xff;
  const shown = written.length > 20 ? 'The number' : written;
  throw outOfRange({
    reason: 'not-a-byte',
    offset,
    value,
    problem: shown,
    advice: 'a byte is from 0 to 255, or from -128 to 127',
  });
}

/** Rust's `[value; count]`, after its semicolon. */
function repeat(scanner: Scanner, value: number, sink: Sink): void {
  const digits = scanner.take(/\d+/y);
  if (!digits) throw scanner.fault('expected a count');
  const count = Number(digits[0]);
  if (count > MAX_REPEAT) {
    const problem = `[value; count] is read up to a count of ${MAX_REPEAT}`;
    throw tooLarge({ reason: 'repeat-too-large', limit: MAX_REPEAT, problem });
  }
  for (let done = 0; done < count; done++) sink.push(value);
}

/** Reads elements separated by commas or whitespace, up to `closer` or else the end of the text. */
export function readList(scanner: Scanner, closer: string, sink: Sink, language?: Language): void {
  while (closer ? !scanner.takeText(closer) : !scanner.isAtEnd) {
    if (scanner.isAtEnd) throw scanner.fault(`expected "${closer}"`);
    if (scanner.take(PROPERTIES)) continue;
    const value = readElement(scanner, language);
    if (sink.length === 0 && closer === ']' && scanner.takeText(';')) {
      repeat(scanner, value, sink);
      scanner.expect(closer);
      return;
    }
    sink.push(value);
    const isSeparated = scanner.takeText(',') || /\s/.test(scanner.text[scanner.at - 1]);
    if (!isSeparated && !scanner.isAtEnd && scanner.text[scanner.at] !== closer) {
      throw scanner.fault('expected a comma');
    }
  }
}

/** Reads pairs of hex digits, with or without a separator, for as long as they go on. */
export function readPairs(scanner: Scanner, separator: string, sink: Sink): void {
  for (let pair = scanner.take(HEX_PAIR); pair; pair = scanner.take(HEX_PAIR)) {
    sink.push(Number.parseInt(pair[0], 16));
    if (!scanner.takeText(separator)) return;
  }
}

/** Whether a list holds hex pairs with a letter among them, as Rust's `{:02x?}` prints it. */
export function isHexList(scanner: Scanner): boolean {
  const body = scanner.peek(/[\da-f,\s]*\]/iy)?.[0] ?? '';
  return /[a-f]/i.test(body) && !/\w{3}|\b\w\b/.test(body);
}

/** Reads `"0": 144, "1": 1}`, which is what `JSON.stringify` makes of a `Uint8Array`. */
export function readIndexed(scanner: Scanner, sink: Sink): void {
  do {
    if (!scanner.takeText(`"${sink.length}"`)) throw scanner.fault(`expected index ${sink.length}`);
    scanner.expect(':');
    sink.push(readElement(scanner));
  } while (scanner.takeText(','));
  scanner.expect('}');
}
