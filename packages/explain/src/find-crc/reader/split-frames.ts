// Frames that take several lines: a byte on each, or the rows of a dump.
import { splitAtControls } from './control-names.ts';
import { isProse } from './decorations.ts';
import { faultAt, isMost, type Line, only, type Reading, readHex, without } from './line.ts';

/** The bytes at the start of a line. One digit is a byte only if nothing follows it. */
const LEADING_BYTES =
  /^\s*(?:(?:0x)?[\da-f]{2}(?:(?:, ?| )(?:0x)?[\da-f]{2}(?=[\s,]|$)){0,4096}(?=[\s,]|:\s|$)|(?:0x)?[\da-f](?=[\s,]*$))/i;

/** After a byte, a checksum or more bytes: then the line is a sample of its own. */
const NO_COMMENT =
  /^(?=.*\b(?:0x)?[\da-f]+\b)(?:crc|checksum|chk|cs|[\s!-@[\\\]{|}a-fx])*$|(?:\b(?:0?x)?[\da-f]{1,3}\W+){2}(?:0?x)?[\da-f]{1,3}\b|[\da-f]{6}/i;

/** A comment that gives the byte in decimal or as a character, and so could be a checksum too. */
const RESTATED = /^\s+(?:[-=]+\s+\d+|[-=\s]*\w)\s*$/;

function unclear(line: Line, problem: string): Error {
  return faultAt(line, 0, {
    code: 'INVALID_SEQUENCE',
    reason: 'unclear-frames',
    problem,
    advice:
      'with a byte on each line, put a blank line between frames and none within them, or write each frame on one line',
  });
}

/** Reads lines that mostly hold one byte. Any other line ends a frame. */
export function asByteColumn(all: readonly Line[]): Reading | undefined {
  const lines: Line[] = [];
  const others: Line[] = [];
  let singles = 0;
  for (const line of all) {
    const end = LEADING_BYTES.exec(line.text)?.[0].length;
    const continues = lines[lines.length - 1]?.number === line.number - 1;
    const rest = line.text.slice(end).slice(0, 200);
    const isUnsure = NO_COMMENT.test(rest);
    if (end && (!isUnsure || RESTATED.test(rest))) {
      lines.push({ ...only(line, 0, end), continues });
      if (!isUnsure && lines[lines.length - 1].text.trim().length <= 4) singles++;
    } else if (end || !isProse(line) || /^\s*(?:0x)?(?:\d[a-z]|[a-z]\d)\s/i.test(line.text)) {
      others.push(line);
    }
  }
  // Beside lines of many bytes, one that starts with a number is a heading.
  const frames = [...lines, ...others].filter(
    ({ text }) => text.split(/[\da-f]{2}/i, 6).length > 5,
  );
  const isHeadings = frames.length * 2 > singles;
  if (singles < 3 || singles * 2 < lines.length + others.length || isHeadings) return undefined;
  if (others.length > 0) throw unclear(others[0], 'This line is not a byte and a comment');
  const lone = lines.find(
    (line, at) => !line.continues && !lines[at + 1]?.continues && line.text.trim().length <= 4,
  );
  if (lone) throw unclear(lone, 'This byte stands alone');
  const [first, ...rest] = lines;
  const again = rest.slice(2, -2).find(({ source }) => source.trim() === first.source.trim());
  if (again && rest.every(({ continues }) => continues)) {
    throw unclear(again, 'The first line comes again, so a second frame may start here');
  }
  const note = 'Consecutive lines were read as one frame. A line without a byte ends the frame.';
  return { lines, read: (line) => readHex(line, true), notes: [note] };
}

/** Bytes as a dump has them, and what may be their characters. */
const DUMP_ROW = /(?<![\w:.])[\da-f]{2}(?:[ -]{1,2}[\da-f]{2}(?!\S)|-[\da-f]{2}){0,255}(?=\s)/gi;

/** The usual number of bytes in a full row. */
const ROW_BYTES = 16;

/** What every dump shows in the same way: no other bytes, and no marks around the column. */
function visible(text: string): string {
  return text.replace(/[^!-~]|[.|'"[\]<>;]/g, '');
}

/** The bytes of a line that ends in those same bytes as characters. */
function findDumpRow(line: Line): Line | undefined {
  const runs = [...line.text.matchAll(DUMP_ROW)].sort((a, b) => b[0].length - a[0].length);
  if (runs.length === 0) return undefined;
  const { 0: run, index } = runs[0];
  const row = without(only(line, index, index + run.length), /-/g);
  const bytes = readHex(row);
  const column = line.text.slice(index + run.length);
  const isColumn =
    column.trim().length >= bytes.length / 2 && /^\s\s|^\t|[^\s\da-f|]/i.test(column);
  const pieces = splitAtControls(column, true);
  const named = pieces.flatMap(({ byte }) => byte ?? []);
  if (named.length > 0 && `${named}` !== `${bytes.filter((byte) => byte < 32 || byte > 126)}`)
    return undefined;
  const plain = pieces.map(({ text, byte }) => (byte === undefined ? text : '')).join('');
  return isColumn && visible(plain) === visible(String.fromCharCode(...bytes)) ? row : undefined;
}

/** Reads lines with a column of characters. A row goes on with a frame if its offset says so. */
export function asDumpRows(all: readonly Line[]): Reading | undefined {
  const found = all
    .map((line) => ({ line, row: findDumpRow(line) }))
    .filter(
      ({ line, row }) => row || (!isProse(line) && /\b[\da-f]{2} \w\w\b|[a-f]\d/i.test(line.text)),
    );
  if (
    !isMost(found, ({ row }) => row) ||
    !found.some(({ row }) => /\w\w +\w\w +\w/.test(row?.text ?? ''))
  )
    return undefined;
  const lines = found.map(({ line, row }) => row ?? line);
  const sizes = lines.map((line) => readHex(line).length);
  const follows = (at: number): boolean => lines[at]?.number === lines[at - 1]?.number + 1;
  // Without offsets, rows wrap if none is longer than a full one, and each shorter one ends a block.
  const wraps =
    sizes.some((size) => size < ROW_BYTES) &&
    sizes.every((size, at) => size === ROW_BYTES || (size < ROW_BYTES && !follows(at + 1)));
  let total = 0;
  for (const [at, line] of lines.entries()) {
    const before = line.source.slice(0, line.text.search(/\S/)).trim();
    const offset = /^(?:0x)?[\da-f]{3,}h?\W*$/i.test(before) ? Number.parseInt(before, 16) : -1;
    line.continues = follows(at) && (before === '' ? wraps : offset === total && total >= 8);
    total = sizes[at] + (line.continues ? total : 0);
  }
  const isJoined = lines.some(({ continues }) => continues);
  return {
    lines,
    read: (line) => readHex(line),
    notes: isJoined ? ['Rows of a dump were joined into frames.'] : [],
  };
}
