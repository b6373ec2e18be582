// The dumps of hex editors, debuggers and PowerShell's Format-Hex. Their text column may be in any
// code page, so it is the ruler that says where the bytes of a full row end.
// Offset(h) 00 01 02 03  Decoded text
// 00000000  63 61 66 E9  café
import { malformed } from '@x/internal';
import type { Line } from '../lines.ts';
import { ambiguousText, assertInOrder, characterFault, isBareHex, refuseBareHex } from '../row.ts';
import { type ProgramFormat, wordBytes } from './program-format.ts';
import { type Ruler, readRuler } from './ruler.ts';

/** What Format-Hex writes above its ruler. */
const HEADINGS = [
  /^ *PS .*>(?: *$|.*\b(?:format-hex|fhx)\b)/i,
  /^ *(?:Label|Path): /,
  // Windows translates the word "Path".
  /^ *[^\d:]{1,30}: +(?:[A-Z]:|\\)\\/,
  /^ *Offset +Bytes +Ascii *$/i,
];
const FORMAT_HEX_COLUMNS = 16;

/** A row of Format-Hex 7 without its heading, unless what follows the 16 bytes is only more bytes. */
const BARE_ROW = /^ *[\dA-F]{16} (?:[\dA-F]{2} | {3}){16}(?! *[|>]|(?:[\dA-F]{2} *)+$).{1,16}$/;

/** A row that needs no ruler: `0010h:`, or a debugger's, with a backtick or a dash after 8 bytes. */
const MARKED_ROW =
  /^ *(?:[\da-f]{4,16}h:? +|[\da-f]{8}`[\da-f]{8} +|[\da-f]{4,16}:? +(?:- )?(?:[\da-f]{2} ){7}[\da-f]{2}-)[\da-f]{2}(?: |$)/i;

const HEAD =
  /^([ |\u2502]*(?:0x)?)([\da-f]{8}`[\da-f]{8}|[\da-f]{2,20})(h?(?: *[:|\u2502]| -)? +)(?=(?:[\da-f]{2})+(?: |$))/i;

/** An offset that is marked as one, or is wider than the bytes after it. */
const SURE_OFFSET =
  /^[ |\u2502]*(?:(?:0x\w+|[\da-f]{2,20}(?:h?:|h| *[|\u2502])) +[\da-f]{2}|(?:[\da-f`]{6,20}|00\w\w|\w{4,5} ) +(?:- )?[\da-f]{2}(?: |$))/i;

/** The widest text column that an edited row of few bytes may have kept. */
const STALE_TEXT = 16;

/** A run of bytes. `count` includes those before it, and the next thing on the line is at `next`. */
interface ByteGroup {
  bytes: number[];
  count: number;
  gap: number;
  next: number;
}

/** The characters of a text column that every version, code page and editor leaves alone. */
function lasting(text: string): string {
  return text.replace(/[^!-~]|[.?|;]/g, '').toUpperCase();
}

/** The hex from `at` on. `isEnded` says that it fills a row, or stops at the padding of a short one. */
function readGroups(text: string, at: number, columns: number): [ByteGroup[], isEnded: boolean] {
  const groups: ByteGroup[] = [];
  const pattern = /((?:[\da-f]{2})+)( +|-(?=[\da-f]{2})|$)/iy;
  pattern.lastIndex = at;
  let count = 0;
  for (let found = pattern.exec(text); found; found = pattern.exec(text)) {
    const bytes = wordBytes(found[1], 'big', 0);
    count += bytes.length;
    if (count > columns) break;
    const gap = found[2].length;
    groups.push({ bytes, count, gap, next: pattern.lastIndex });
    if (count === columns || gap >= Math.min(groups[0].gap, 2) + 3) return [groups, true];
  }
  return [groups, false];
}

/** The groups of a row that are data. `hasText` says whether the row above has a text column. */
function readData(line: Line, at: number, columns: number, hasText: boolean): ByteGroup[] {
  const text = line.text.trimEnd();
  const [groups, isEnded] = readGroups(text, at, columns);
  if (groups.length === 0) throw characterFault(line, at, 'the row is wider than its ruler');
  const last = groups[groups.length - 1];
  const rest = text.slice(last.next);
  const spelt = String.fromCharCode(...groups.flatMap(({ bytes }) => bytes));
  const isCollapsed = !text.trimStart().includes('  ');
  // Where the padding was lost, the text column is the part that spells out the bytes before it.
  for (let index = groups.length - 1; index >= 0; index--) {
    const { count, gap, next } = groups[index];
    const isApart = isCollapsed ? hasText || rest !== '' : !isEnded && gap > groups[0].gap;
    if (!isApart && count < last.count) continue;
    if (lasting(text.slice(next)) === lasting(spelt.slice(0, count))) {
      return groups.slice(0, index + 1);
    }
  }
  if (rest === '') return groups;
  // PowerShell cuts the text at the edge of a narrow window.
  const isCut = /(?:\u2026|\.{3})$/.test(rest) && lasting(spelt).startsWith(lasting(rest));
  if (isEnded && isCut) return groups;
  // After an edit the text may be stale, but then nothing in it may look like more of the bytes.
  if (!isEnded && (last.gap < 2 || /^\w\w /.test(rest))) {
    throw characterFault(line, last.next, 'a byte is two hex digits');
  }
  if ((last.gap < 2 ? /^[\da-f]{2,}(?: |$)/i : /^[\da-f]{2,} [\da-f]{2}/i).test(rest)) {
    throw ambiguousText(line.offsetOf(last.next));
  }
  if (lasting(rest).length > Math.max(last.count, STALE_TEXT)) {
    throw characterFault(line, last.next, 'this is too long for the text column of its row');
  }
  assertInOrder(
    groups.map(({ bytes }) => bytes),
    rest,
    line.offsetOf(at),
  );
  return groups;
}

/** Numbers that count up may be data. Unless the text `isDump` already, its row has to show that. */
function isRow(text: string, isDump = false): boolean {
  return SURE_OFFSET.test(text) || (isDump && (HEAD.exec(text)?.[2].length ?? 0) >= 6);
}

function isHeading(text: string): boolean {
  return !HEAD.test(text) && HEADINGS.some((heading) => heading.test(text));
}

function createReader(): ReturnType<ProgramFormat['createReader']> {
  let ruler: Ruler | undefined;
  let rulerLine: Line | undefined;
  let columns: number | undefined;
  let hasRows = false;
  let hasText = true;
  /** Where a short row stands that has lost its padding, and so may have started in any column. */
  let looseAt = -1;

  return (line) => {
    const { text } = line;
    if (/^[ +|=\u2500-\u257f-]+$/.test(text)) return 'decoration';
    if (text.trim() === '*') return 'repeat';
    const found = readRuler(text);
    // Among rows, bare numbers may be a row that lost its offset.
    if (found && (found.isMarked || !hasRows || text === rulerLine?.text)) {
      [ruler, rulerLine, columns, looseAt] = [found, line, found.columns, -1];
      return 'title';
    }
    if (isHeading(text)) {
      [columns, hasRows, looseAt] = [FORMAT_HEX_COLUMNS, false, -1];
      return 'title';
    }
    const head = HEAD.exec(text);
    if (!head || !isRow(text, hasRows || ruler?.isMarked)) {
      if (!hasRows && rulerLine && isBareHex(text)) refuseBareHex(rulerLine);
      throw characterFault(line, text.search(/\S/), 'a row is an offset and bytes in hex');
    }
    if (looseAt >= 0) {
      throw malformed('INVALID_SEQUENCE', 'gap', looseAt, 'paste the dump with its spaces', {
        problem: 'A short row that may start in any column',
      });
    }
    columns ??= BARE_ROW.test(text) ? FORMAT_HEX_COLUMNS : Number.POSITIVE_INFINITY;
    // A selection that starts within a row leaves the columns before it blank.
    const at = head[0].length;
    const column = head[0].endsWith('    ') ? (ruler?.ends.indexOf(at + 2) ?? 0) : 0;
    const data = readData(line, at, columns - Math.max(column, 0), hasText);
    const { count, next } = data[data.length - 1];
    const isLoose = column < 0 || !text.includes('  ');
    if (ruler && isLoose && !hasRows && count < columns) looseAt = line.offsetOf(at);
    hasRows = true;
    const bytes = data.flatMap((group) => group.bytes);
    // Spaces, and in some editors all that they cannot show, leave the text column blank.
    hasText =
      next < text.trimEnd().length || (hasText && lasting(String.fromCharCode(...bytes)) === '');
    const address = head[2].replace('`', '');
    return {
      address,
      addressAt: head[1].length,
      bytes,
      column: Math.max(column, 0),
      radixes: ruler?.radixes,
    };
  };
}

export const ruled: ProgramFormat = {
  program: 'format-hex',
  opens: ({ text }) =>
    isHeading(text) || BARE_ROW.test(text) || MARKED_ROW.test(text) || !!readRuler(text),
  isRow: (text, first) => isRow(text, readRuler(first.text)?.isMarked),
  createReader,
};
