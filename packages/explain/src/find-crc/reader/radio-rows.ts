// The rows of rtl_433: a count of bits in braces, then those bits in hex, aligned to the left.
import { faultAt, type Line, only, type Reading, readHex } from './line.ts';

/** `{37}`, unless it is a setting on the command line. */
const COUNT = /(?<!preamble=|match=)\{ *(\d+)\} *(?=[\da-f])/gi;

/** The same as two fields, in the output of a flex decoder. */
const FIELDS = /\blen"? *: *(\d+)[ ,]+"?data"? *: *"?(?=[\da-f])/gi;

/** A shorter row is a pulse for synchronisation, or noise. */
const MIN_BITS = 16;

/** A message and its checksum, before which the count is a mere label. */
const PAIR = /^ *(?::|[-=]>) *(?:0x)?[\da-f]{1,8} *$/i;

interface RadioRow {
  /** Its own part of the line. */
  line: Line;
  bits: number;
  digits: number;
  /** The whole line, and the column at which the row ends. */
  end: [Line, number];
}

/** Takes words of hex after each count, until they hold that many bits. */
function listRows(line: Line, pattern: RegExp): RadioRow[] {
  const counts = [...line.text.matchAll(pattern)];
  return counts.flatMap(({ 0: count, 1: stated, index }, at): RadioRow | [] => {
    const first = at === 0 ? 0 : index;
    const text = line.text.slice(first, counts[at + 1]?.index);
    const from = index + count.length - first;
    const bits = Number(stated);
    const rest = text.slice(from);
    if (bits < MIN_BITS || /^[01 ]*/.exec(rest)?.[0].replaceAll(' ', '').length === bits) return [];
    let [digits, to] = [0, from];
    for (const [word, hex] of rest.matchAll(/ *(?:0x)?([\da-f]+)\b/giy)) {
      if (digits * 4 >= bits) break;
      digits += hex.length;
      to += word.length;
    }
    if (PAIR.test(text.slice(to))) return [];
    const part = { ...line, text, source: text, start: line.start + first };
    return { line: only(part, from, to), bits, digits, end: [line, first + to] };
  });
}

function read(line: Line): Uint8Array {
  const isOdd = line.text.replace(/0x|\W/gi, '').length % 2 === 1;
  return readHex(isOdd ? { ...line, text: `${line.text.trimEnd()}0` } : line);
}

export function asRadioRows(all: readonly Line[]): Reading | undefined {
  let rows = all.flatMap((line) => listRows(line, COUNT));
  if (rows.length === 0) {
    rows = all.flatMap((line) => listRows(line, FIELDS));
    // Other logs have these fields too, and count bytes.
    if (!rows.some(({ bits, digits }) => Math.abs(digits * 4 - bits) < 8)) return undefined;
  }
  const short = rows.find(({ bits, digits }) => digits * 4 < bits);
  if (short) {
    throw faultAt(...short.end, {
      code: 'TRUNCATED',
      reason: 'short-row',
      problem: `The row ends before its ${short.bits} bits`,
      advice: 'mend the line, or remove it',
    });
  }
  const bare = all.filter(({ text }) => /^\s*[\da-f]{2}(?: ?[\da-f]{2})[\da-f\s]*$/i.test(text));
  const lines = [...rows.map(({ line }) => line), ...bare].sort((a, b) => a.number - b.number);
  const isPadded = rows.some(({ bits }) => bits % 8 !== 0);
  const padding = isPadded ? ', with zeros at the end to fill a byte' : '';
  return { lines, read, notes: [`The lines were read as rows of rtl_433${padding}.`] };
}
