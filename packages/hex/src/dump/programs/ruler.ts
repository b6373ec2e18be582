// A ruler is a line that numbers the columns: a title that is no offset, numbers that count up in
// even steps, and perhaps a title or a second ruler for the text.
// Offset(h) 00 01 02 03 04 05 06 07  Decoded text
// 87654321  0011 2233 4455 6677 8899 aabb ccdd eeff  0123456789abcdef
import { addressValue } from '../addresses.ts';

export interface Ruler {
  /** The bytes in a full row. */
  columns: number;
  /** The radixes that the offsets below may be in, the likeliest first. */
  radixes: number[];
  /** The index in the line at which each column's number ends, if every byte has a number. */
  ends: number[];
  /** Whether the line is more than bytes in hex, and so cannot be data. */
  isMarked: boolean;
}

const NUMBERS = /^(?:[+_.x]?[\da-f]{1,2}|[\da-f]{4})$/i;
const NAMED_RADIXES: Record<string, number> = { h: 16, d: 10, o: 8 };
const COUNT = '0123456789abcdef';

/** How many bytes each of these numbers stands over, or 0 if they do not count up. */
function stepOf(numbers: string[], radix: number, mayStartLate: boolean): number {
  const values = numbers.map((digits) => addressValue(digits, radix));
  if (values[0] !== 0 && !mayStartLate) return 0;
  // A ruler that shows only the last digits of each offset wraps round.
  const cycle = radix ** numbers[numbers.length - 1].length;
  const countsBy = (step: number): boolean =>
    values.every((value, at) => value === (values[0] + at * step) % cycle);
  return [1, 2, 4, 8, 16].find(countsBy) ?? 0;
}

export function readRuler(line: string): Ruler | undefined {
  // Emacs numbers the digits of the offset too, and writes each column's number twice.
  const text = line.replace(/^ *(?:87654321|76543210)(?= +0011 )/, (digits) =>
    'Offset'.padEnd(digits.length),
  );
  const words = [...text.matchAll(/[^ |\u2502]+/g)];
  const from = words.findIndex(([word]) => NUMBERS.test(word));
  if (from < 0) return undefined;
  const title = text.slice(0, words[from].index);
  if (/\d|^[ |]*[a-f]+h?\b/i.test(title)) return undefined;

  const isTitle = (word: string): boolean =>
    (word.length > 3 && COUNT.repeat(5).includes(word.toLowerCase())) || !/^[\da-f]+$/i.test(word);
  const end = words.findIndex(
    ([word], at) => at > from && (!NUMBERS.test(word) || word === '0123'),
  );
  if (end >= 0 && !words.slice(end).every(([word]) => isTitle(word))) return undefined;
  const run = words.slice(from, end < 0 ? undefined : end);
  const numbers = run
    .flatMap(([word]) => word.match(/[\da-f]{1,2}/gi) ?? [])
    .map((digits) => (text === line ? digits : digits[0]));

  const isNamed = /offset|addr/i.test(title);
  const hasLoneDigit = numbers.some((digits) => digits.length === 1);
  if (numbers.length < (isNamed ? 2 : 4)) return undefined;
  const named = NAMED_RADIXES[/\(([hdo])\)/.exec(title)?.[1] ?? ''];
  for (const radix of named ? [named] : [16, 10, 8]) {
    const step = stepOf(numbers, radix, isNamed || hasLoneDigit);
    if (step === 0) continue;
    return {
      columns: numbers.length * step,
      radixes: named ? [named] : [...new Set([radix, 16, 10])],
      ends:
        step === 1 && run.length === numbers.length
          ? run.map((word) => word.index + word[0].length)
          : [],
      isMarked: hasLoneDigit || /[^\da-f ]/i.test(text),
    };
  }
  return undefined;
}
