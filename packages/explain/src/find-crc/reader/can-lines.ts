// Frames as CAN tools log them: an ID, mostly a length, and then the data.
import { groupBy } from '../groups.ts';
import { isProse } from './decorations.ts';
import { faultAt, type Line, only, type Reading, readHex, without } from './line.ts';

interface CanFrame {
  /** With only the data left. */
  line: Line;
  id: string;
  /** False if the ID could as well be a byte or a reading. */
  isSure: boolean;
}

/** `123#1122` of candump's log, and `123##11122` with the flags of CAN FD. */
const COMPACT = /(?<![\w#])([\da-f]{3}|[\da-f]{8})#(?:#[\da-f])?(?=([\da-f.]*)(?:_\w)?(?!\S))/i;

/** An ID, and then only flags such as `Rx d` or `DLC:`. */
const BEFORE_LENGTH =
  /(?<![\w.]|\d:)(id\W+)?(?:0x)?([\da-f]{1,8})[hx]?((?:\W+(?:(?![\da-f]{2}\b)[a-z_]+|\d)){0,6}\W+)$/i;

/** Without a length, an ID must be named or have three digits, and before one long word, a `0x`. */
const NO_LENGTH =
  /(?:\bid\W+(?:0x)?([\da-f]{3,8})h?|(?:^|[\s,])(?:0x)?([\da-f]{3}))\W+(?:\d\W+(?=\w{4}))?(?:data\W+)?(?=((?:0x)?[\da-f]{2}(?:[ ,]{1,2}(?:0x)?[\da-f]{2}\b){1,63}(?![ ,]{0,2}[\da-f]{2}\b)|(?<=(?:0x|\bid).{4,24})(?:0x)?(?:[\da-f]{2}){2,64}\b))/i;

const HAS_DATA = /#[\da-f]{2}|(?:\b(?:0x)?[\da-f]{2}[ ,\t]+){2}|[\da-f]{9}/i;

const BYTE = /^(?:0x)?[\da-f]{1,2}$/i;

/** CAN FD has up to 64 bytes, so no tool writes a longer line. */
const MAX_LINE = 600;

/** A note names no more other IDs than this. */
const MAX_NAMED_IDS = 8;

/** Finds a number that counts the bytes after it, and has an ID before it. */
function findCounted(line: Line): CanFrame | undefined {
  const words = [...line.text.matchAll(/[\w.]+(?::\d[\w.:]*)?/g)];
  const endOf = (at: number): number => words[at].index + words[at][0].length;
  for (const [at, { 0: count, index }] of words.slice(0, 20).entries()) {
    if (!/^\d\d?$/.test(count) || Number(count) === 0) continue;
    let first = at + 1;
    while (/^(?:data|bytes?)$/i.test(words[first]?.[0] ?? '')) first++;
    const last = first + Number(count) - 1;
    if (!words[last] || !words.slice(first, last + 1).every(([word]) => BYTE.test(word))) continue;
    const rest = line.text.slice(endOf(last));
    // A table fills a short frame's other cells with zeros.
    const isFilled = /^(?:,00)+,?\s*$/.test(rest) && words[first][0].length === 2;
    if (!isFilled && /^(?:\s|[^\w\s]{1,2} ?)(?:0x)?[\da-f]{2}\b/i.test(rest)) continue;
    const [, name, id, flags] = BEFORE_LENGTH.exec(line.text.slice(0, index)) ?? [];
    // Two bare digits after what could be bytes are the frame's own length byte.
    const isLength =
      count.length === 1 ||
      (/^0?\w{3}$/.test(id ?? '') && Number(count) >= 8) ||
      /\[|dl|len/i.test(flags);
    if (!id || !isLength) continue;
    const data = only(line, words[first].index, endOf(last));
    // Decimal bytes have no letter and no leading zero, and bits have two digits only.
    const isHex = /[a-f[]|\b0\w/i.test(line.text) && /[^01\s]/.test(line.text);
    const isSure = (!!name || id.length > 2) && isHex;
    return { line: data, id, isSure };
  }
  return undefined;
}

/** `pattern` ends where the data starts, and its groups are the ID and the data. */
function findAfterId(line: Line, pattern: RegExp): CanFrame | undefined {
  const match = pattern.exec(line.text);
  if (!match) return undefined;
  const [id, data] = match.slice(1).filter((group) => group !== undefined);
  const from = match.index + match[0].length;
  const isSure = !/^\W*\d\d[\dCF][^\w#]/i.test(match[0]);
  return { line: only(line, from, from + data.length), id, isSure };
}

function read(line: Line): Uint8Array {
  return readHex(without(line, /[^\w\s]/g));
}

function nameOf([{ id }]: CanFrame[]): string {
  return id.toUpperCase();
}

/** Frames of different IDs have different checksums, so one ID is taken. */
function chooseId(frames: CanFrame[]): Reading {
  const groups = groupBy(frames, ({ id }) => Number.parseInt(id, 16));
  const varies = (group: CanFrame[]): boolean =>
    new Set(group.map(({ line }) => line.text.trim())).size > 1;
  const chosen = groups.length === 1 ? groups[0] : groups.find(varies);
  const lines = (chosen ?? frames).map(({ line }) => line);
  if (groups.length === 1) return { lines, read };
  if (!chosen) {
    return {
      lines,
      read,
      notes: ['No CAN ID has data that varies, so the frames of all IDs were searched together.'],
    };
  }
  const rest = groups.filter((group) => group !== chosen);
  const named = rest.slice(0, MAX_NAMED_IDS).map((group) => `${nameOf(group)} (${group.length})`);
  const more = rest.length > MAX_NAMED_IDS ? ` and ${rest.length - MAX_NAMED_IDS} more` : '';
  const note = `Each CAN ID may have its own checksum, so only the ${lines.length} frames of ID ${nameOf(chosen)} were searched. To search another ID, give only its lines. The other IDs, with their numbers of frames, are ${named.join(', ')}${more}.`;
  return { lines, read, notes: [note], others: rest.flat().map(({ line }) => line) };
}

function readWith(
  all: readonly Line[],
  find: (line: Line) => CanFrame | undefined,
): Reading | undefined {
  const frames: CanFrame[] = [];
  const unfit: Line[] = [];
  for (const line of all.filter(({ text }) => !text.includes('ERRORFRAME'))) {
    const frame = line.text.length > MAX_LINE ? undefined : find(line);
    if (frame) frames.push(frame);
    else if (HAS_DATA.test(line.text) && !isProse(line)) unfit.push(line);
  }
  if (frames.length <= unfit.length || !frames.some(({ isSure }) => isSure)) return undefined;
  // Numbers that go up and seldom repeat are times, or count the lines.
  const ids = frames.map(({ id }) => Number(id));
  const isRising = ids.every((id, at) => id >= (ids[at - 1] ?? 0));
  const isNamed = /can\d|\bid\b|\w#/i.test(frames[0].line.source);
  if (!isNamed && isRising && new Set(ids).size * 2 > ids.length + 1) return undefined;
  if (unfit.length > 0) {
    throw faultAt(unfit[0], 0, {
      code: 'INVALID_LENGTH',
      reason: 'broken-can-frame',
      problem:
        'The other lines are CAN frames, but this one has no ID, a bad byte or a wrong length',
      advice: 'mend the line, or remove it',
    });
  }
  const whole = frames.filter(({ line }) => read(line).length > 1);
  return whole.length > 0 ? chooseId(whole) : undefined;
}

export function asCanFrames(all: readonly Line[]): Reading | undefined {
  return (
    readWith(all, (line) => findAfterId(line, COMPACT) ?? findCounted(line)) ??
    readWith(all, (line) => findAfterId(line, NO_LENGTH))
  );
}
