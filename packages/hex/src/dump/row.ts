// Reads one row of a dump. The hard part is where the bytes end and the text column starts, since
// text can look like hex and spaces get lost or added. The column that spells out the bytes before
// it settles that. Failing one, as after an edit, a wide gap does.
import { codePointAt, invalidCharacter, malformed } from '@x/internal';
import { glyphOf } from './glyphs.ts';
import type { Line } from './lines.ts';
import { showsReversedWords } from './word-order.ts';

export interface PlacedBytes {
  /** The digits of the offset, and their index in the line. */
  address: string;
  addressAt: number;
  /** Whether a colon follows the offset. It is left out where offsets are always in hex. */
  hasColon?: boolean;
  /** The radixes that a ruler allows the offset, the likeliest first. */
  radixes?: number[];
  /** How far past the offset the first byte is, in a row that starts with blank columns. */
  column?: number;
  bytes: number[];
}

export interface Row extends PlacedBytes {
  hasColon: boolean;
  /** The index of each byte's first digit. */
  places: number[];
  digits: 2 | 8;
  /** The index of the first byte's character, if there is a text column. */
  textAt?: number;
  /** Whether the dump has a text column, which in a row of spaces cannot be seen. */
  hasText: boolean;
}

/** A run of digits, from `start` to `end`. The next thing on the line stands at `next`. */
interface DigitGroup {
  start: number;
  end: number;
  next: number;
}

/** Bars or angle brackets round the text column, and Wireshark's space in the middle of it. */
const TEXT_EXTRAS = 3;

/** Pairs of digits, with the prefixes and separators that `parseHex` reads. */
export function isBareHex(text: string): boolean {
  return text.replace(/(?:[0\\]x)?[\da-f]{2}|[\s,:-]/gi, '') === '';
}

function adviseOnOffset({ text }: Line): string {
  const rule = 'a row starts with its offset';
  return isBareHex(text) ? `${rule}; read hex without offsets with parseHex` : rule;
}

function missingOffset(line: Line, at: number): SyntaxError {
  return malformed('INVALID_LENGTH', 'missing-offset', line.offsetOf(at), adviseOnOffset(line), {
    problem: 'No offset',
  });
}

/** For a line that was taken for a ruler, but has no row under it. */
export function refuseBareHex(line: Line): void {
  if (isBareHex(line.text)) throw missingOffset(line, line.text.search(/\S/));
}

function findGroups(text: string, from: number, hasColon: boolean): DigitGroup[] {
  const pattern = hasColon ? /((?:[\da-f]{2})+)(?: +|$)/iy : /([\da-f]{2})(?: +|$)/iy;
  pattern.lastIndex = from;
  const groups: DigitGroup[] = [];
  for (let found = pattern.exec(text); found; found = pattern.exec(text)) {
    groups.push({
      start: found.index,
      end: found.index + found[1].length,
      next: pattern.lastIndex,
    });
  }
  return groups;
}

function simplify(text: string): string {
  return text.replace(/ +/g, ' ').trim().toLowerCase();
}

/** Whether more space follows this group than the row puts between its bytes. */
function endsApart(groups: DigitGroup[], index: number): boolean {
  const usual = index > 0 ? groups[0].next - groups[0].end : 1;
  return groups[index].next - groups[index].end > usual;
}

function spell(bytes: number[]): string {
  return String.fromCharCode(...bytes.map(glyphOf));
}

function isEnclosed(column: string): boolean {
  return /^(\|.*\||>.*<)$/.test(column);
}

/** Whether `column` is the text of `bytes`, as any of the programs writes it. */
function spellsOut(column: string, bytes: number[]): boolean {
  const spelt = spell(bytes);
  const found = [simplify(column), ...(isEnclosed(column) ? [simplify(column.slice(1, -1))] : [])];
  return [spelt, spelt.replace(/ /g, '.')]
    .flatMap((text) => [text, `${text.slice(0, 8)} ${text.slice(8)}`])
    .some((text) => found.includes(simplify(text)));
}

/** Adds a group's bytes to the row. */
function take(row: Row, text: string, { start, end }: DigitGroup): void {
  for (let at = start; at < end; at += row.digits) {
    row.places.push(at);
    row.bytes.push(Number.parseInt(text.slice(at, at + row.digits), row.digits === 2 ? 16 : 2));
  }
}

/** How many groups come before a column that spells them out, or 0. */
function countBySpelling(row: Row, text: string, groups: DigitGroup[]): number {
  const trial: Row = { ...row, bytes: [], places: [] };
  let visibleLeft = text.slice(groups[0].start).replace(/ /g, '').length;
  let blanks = 0;
  for (const [index, group] of groups.entries()) {
    const before = trial.bytes.length;
    const digits = text.slice(group.start, group.end);
    if (row.digits === 8 && !/^([01]{8})+$/.test(digits)) break;
    take(trial, text, group);
    blanks += trial.bytes.slice(before).filter((byte) => byte === 0x20).length;
    visibleLeft -= digits.length;
    // The counts agree for a few groups at most, which keeps this linear.
    const { length } = trial.bytes;
    if (![length, length - blanks].some((seen) => [0, 2].includes(visibleLeft - seen))) continue;
    const isApart = row.hasText || endsApart(groups, index) || index === groups.length - 1;
    if (isApart && spellsOut(text.slice(group.next), trial.bytes)) return index + 1;
  }
  return 0;
}

/** Whether the groups after the first `count` could be more bytes as well as a text column. */
function couldBeBytes(text: string, groups: DigitGroup[], count: number): boolean {
  const isAllHex = groups[groups.length - 1].next === text.length;
  return isAllHex && count > 0 && count < groups.length && !endsApart(groups, count - 1);
}

/** How many groups come before a gap and what could be a stale text column, or the line's end. */
function countByGap(row: Row, text: string, groups: DigitGroup[], above?: Row): number {
  const isAllHex = groups[groups.length - 1].next === text.length;
  let length = 0;
  return (
    1 +
    groups.findIndex(({ start, end, next }, index) => {
      length += (end - start) / row.digits;
      const [gap, rest] = [next - end, text.length - next];
      const isWide = gap > 2 || (gap === 2 && (row.hasColon || length >= 16));
      if (index === groups.length - 1) {
        const fits = rest <= Math.max(length, above?.bytes.length ?? 16) + TEXT_EXTRAS;
        return rest === 0 || isEnclosed(text.slice(next)) || (isWide && fits);
      }
      const isText = !isAllHex || rest === length || gap > 2 || above?.hasText === true;
      const fits = rest <= length + Number(!row.hasColon);
      return isWide && isText && fits && endsApart(groups, index);
    })
  );
}

/** Whether a first row is from `xxd -b`, whose text column is too short for its digits as hex. */
function isBits(row: Row, text: string, groups: DigitGroup[]): boolean {
  if (countBySpelling({ ...row, digits: 8 }, text, groups) > 0) return true;
  const [, bits = '', column = ''] =
    /^([01]{8}(?: ?[01]{8})*) {2,}(.+)$/.exec(text.slice(groups[0].start)) ?? [];
  return column !== '' && column.length * 8 === bits.replace(/ /g, '').length;
}

function wordsOf(row: Row, groups: DigitGroup[]): number[][] {
  let at = 0;
  return groups.map(({ start, end }) => {
    const from = at;
    at += (end - start) / row.digits;
    return row.bytes.slice(from, at);
  });
}

/** Refuses `xxd -e`, which its text column gives away. */
export function assertInOrder(words: number[][], column: string, offset: number): void {
  if (words.some(({ length }) => length > 1) && showsReversedWords(column, words)) {
    throw malformed(
      'INVALID_SEQUENCE',
      'little-endian-words',
      offset,
      'dump the data again without xxd -e',
      { problem: 'Little-endian words' },
    );
  }
}

export function characterFault(
  line: Line,
  at: number,
  advice: string,
  reason?: string,
): SyntaxError {
  const point = codePointAt(line.text, at);
  if (point !== 0x1b) return invalidCharacter(point, line.offsetOf(at), advice, reason);
  const colours = 'this starts a colour code: save the dump without colour';
  return invalidCharacter(point, line.offsetOf(at), colours, 'colour-code');
}

/** For the first word of `line` from `at` on, which is neither bytes nor a text column. */
function wordFault(line: Line, at: number, hasColon: boolean): SyntaxError {
  const { length } = /^[\da-f]*/i.exec(line.text.slice(at))?.[0] ?? '';
  if ((line.text[at + length] ?? ' ') !== ' ') {
    return characterFault(line, at + length, 'bytes are hex, and text has one character for each');
  }
  return malformed(
    'INVALID_LENGTH',
    hasColon ? 'odd-digits' : 'words',
    line.offsetOf(at),
    hasColon
      ? 'a byte takes two digits'
      : 'words hide their byte order, so dump the data with hexdump -C or od -t x1',
    { problem: `A group of ${length} digits` },
  );
}

export function ambiguousText(offset: number): SyntaxError {
  return malformed(
    'INVALID_SEQUENCE',
    'ambiguous-text',
    offset,
    'remove them if they are text, or give them a row of their own if they are bytes',
    { problem: 'Digits that may be bytes or the text column' },
  );
}

/** `above` is the last row that had bytes. A row that is only an offset has none. */
export function readRow(line: Line, above?: Row, isPatch = false): Row {
  const text = line.text.trimEnd();
  const [head, lead, address, colon, gap] = /^( *(?:0x)?)([\da-f]*)((?: *:)?)( *)/i.exec(
    text,
  ) as string[];
  const hasColon = colon !== '';
  const addressAt = lead.length;
  if (address === '' || (!hasColon && gap === '' && head.length < text.length)) {
    const at = Math.min(addressAt + address.length, text.length - 1);
    throw characterFault(line, at, adviseOnOffset(line), 'missing-offset');
  }
  const isBare = head.length === text.length;
  // Of a dump with no rows, only od writes the end: six or seven zeros.
  const isAddress = isBare && !above ? /^0{6,7}$/.test(address) : hasColon || address.length >= 4;
  if (!isAddress || address.length > 16) throw missingOffset(line, addressAt);
  // od has no bare text column, and there "33 33 33" is three bytes, not two and their text.
  const hasText = above ? above.hasText : hasColon || address.length === 4;
  const row: Row = { address, addressAt, hasColon, hasText, bytes: [], places: [], digits: 2 };
  if (isBare) return row;
  const groups = findGroups(text, head.length, hasColon);
  if (groups.length === 0) throw wordFault(line, head.length, hasColon);
  if (above ? above.digits === 8 : hasColon && isBits(row, text, groups)) row.digits = 8;

  let spelt = countBySpelling(row, text, groups);
  if (row.digits === 2 && couldBeBytes(text, groups, spelt)) {
    // No program writes so short an offset, so this is no dump whose spaces were collapsed.
    if (address.length < 4) spelt = 0;
    else if (isPatch) throw ambiguousText(line.offsetOf(groups[spelt].start));
  }
  const data = groups.slice(0, spelt || countByGap(row, text, groups, above));
  if (data.length === 0) throw wordFault(line, groups[groups.length - 1].next, hasColon);
  for (const group of data) {
    if (row.digits === 8 && !/^([01]{8})+$/.test(text.slice(group.start, group.end))) {
      throw malformed(
        'INVALID_SEQUENCE',
        'not-bits',
        line.offsetOf(group.start),
        'the rows above have eight bits for a byte',
        { problem: 'Digits that are not bits' },
      );
    }
    take(row, text, group);
  }
  const { next } = data[data.length - 1];
  const column = text.slice(next);
  if (!spelt && column !== '') {
    assertInOrder(wordsOf(row, data), column, line.offsetOf(data[0].start));
  }
  row.hasText = column !== '' || (hasText && row.bytes.every((byte) => byte === 0x20));
  if (column !== '') {
    const isWrapped = isEnclosed(column) && column.length === row.bytes.length + 2;
    row.textAt = isWrapped ? next + 1 : next - Math.max(0, spell(row.bytes).search(/[^ ]/));
  }
  return row;
}
