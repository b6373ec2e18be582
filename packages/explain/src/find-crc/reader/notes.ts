// Says what of the input is in no sample.
import { groupBy } from '../groups.ts';
import type { Line, Reading } from './line.ts';

/** A note names no more skipped lines than this. */
const MAX_NAMED_LINES = 5;

/** A note quotes no more kinds of text than this, and no more characters of each. */
const MAX_QUOTES = 4;
const MAX_QUOTED = 48;

/** A comment with no digit in it is no sample for anyone, so it needs no note. */
const PLAIN_COMMENT = /^\s*(?:#|\/\/)(?!.*[\da-f]{2}\W{0,2}[\da-f]{2}\W{0,2}[\da-f]{2})/i;

/** The marks of a notation, which say nothing. */
const NOTATION = /^(?:[^\p{L}\d]|[bh]|byte(?:array)?)*$/iu;

function noteSkipped(all: readonly Line[], used: readonly Line[]): string[] {
  const numbers = new Set(used.map(({ number }) => number));
  const skipped = all
    .filter(({ number, text }) => !numbers.has(number) && !PLAIN_COMMENT.test(text))
    .map(({ number }) => number);
  if (skipped.length === 0) return [];
  if (skipped.length === 1) return [`Line ${skipped[0]} holds no sample, and was skipped.`];
  const more = skipped.length > MAX_NAMED_LINES ? ' and others' : '';
  const named = skipped.slice(0, MAX_NAMED_LINES).join(', ');
  return [`Lines ${named}${more} hold no sample, and were skipped.`];
}

/** The stretches of a line that were blanked, each fit for a terminal. */
function listLeftOut({ text, source }: Line): string[] {
  if (text === source) return [];
  const gaps = [...text.padEnd(source.length).matchAll(/ +/g)];
  return gaps
    .map(({ 0: gap, index }) => source.slice(index, index + gap.length))
    .filter((piece) => /[\p{L}\d]/u.test(piece) && (piece.length > 200 || !NOTATION.test(piece)))
    .map((piece) => piece.replace(/[\s\p{C}]+/gu, ' ').trim());
}

function quote(piece: string): string {
  const half = MAX_QUOTED / 2;
  const short =
    piece.length > MAX_QUOTED + 5 ? `${piece.slice(0, half)} ... ${piece.slice(-half)}` : piece;
  return `"${short.replace(/\p{Cs}/gu, '')}"`;
}

/** Quotes one piece of each shape. Those that look most like data come first. */
function noteLeftOut(lines: readonly Line[]): string[] {
  const pieces = lines.flatMap((line) => listLeftOut(line).map((text) => ({ text, line })));
  if (pieces.length === 0) return [];
  const shapeOf = (text: string): string =>
    text.replace(/[\p{L}\d]+/gu, 'a').replace(/(?:a )+a/g, 'a a');
  const hasBytes = (text: string): number => Number(/\b[\da-f]{2} [\da-f]{2}\b/i.test(text));
  const shown = groupBy(pieces, ({ text }) => hasBytes(text) + shapeOf(text.slice(0, 200)))
    .map(([first]) => first)
    .sort((a, b) => hasBytes(b.text) - hasBytes(a.text))
    .slice(0, MAX_QUOTES);
  const places = groupBy(shown, ({ line }) => line.number).map(
    (group) =>
      `${group.map(({ text }) => quote(text)).join(' and ')} on line ${group[0].line.number}`,
  );
  const more = pieces.length > shown.length ? ', and other such text' : '';
  return [`Ignored text that does not look like data: ${places.join(', ')}${more}.`];
}

export function listNotes(all: readonly Line[], reading: Reading): string[] {
  const { lines, notes = [], others = [] } = reading;
  return [...notes, ...noteLeftOut(lines), ...noteSkipped(all, [...lines, ...others])];
}
