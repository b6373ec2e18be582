// How much a string looks like each notation, from 0 to 1. The figures only order the readings:
// they are no probabilities. A shape is judged on the start of the text, and the parser then has
// the last word on all of it.
import { identifyDump } from '@x/hex/dump';
import { hasOffsetRows } from './offset-rows.ts';

/** Plain text, which anything may be. A shape below this is possible but not likely. */
export const TEXT_SCORE = 0.4;

/** The longest string that is tried as one big number, whose conversion is slower than linear. */
const MAX_NUMBER_LENGTH = 1024;

/** The characters of a record with 255 bytes, and room for the spaces after it. */
const MAX_RECORD_LENGTH = 600;

/** The characters in which the rows of a dump are looked for. */
const ROW_SAMPLE = 8192;

/** A first row of xxd, `hexdump -C` or tcpdump, at any offset. */
export const DUMP_START =
  /^(?:[\da-f]{8,16}: [\da-f]{2}|0[\da-f]{7} {2}[\da-f]{2} |0x[\da-f]{4}: {2}[\da-f]{4} )/i;

/** A row from gdb on any line, as when the first line was only partly copied. */
const GDB_ROW = /^[ \t]*0x[\da-f]{3,16}:[ \t]+0x/im;

const UUID = /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i;

type Shape = [name: string, score: number];

/** The first language whose sign is in the text gets it. */
const LANGUAGE_SIGNS: readonly [string, RegExp][] = [
  ['java', /^\[B@|^String\.join\(|\(byte\)|\.getBytes\(|byteArrayOf\(/],
  ['python', /^(?:\w+ ?= ?)?(?:\(\s*)?(?:b['"]|bytes[(.]|bytearray[(.]|array\(')|['"]\.encode\(/],
  ['go', /\[(?:\d*|\.\.\.)\](?:byte|uint8)[{(]/],
  ['csharp', /^System\.Byte\[\]|\bbyte ?\[\d*\]|Convert\.FromHexString|"u8\b/],
  ['javascript', /\b(?:Uint8|Int8)Array\b|<Buffer\b|Buffer[.(]|^ArrayBuffer |"Buffer"|^\{\s*"0"/],
  ['rust', /vec!\[|\[u8\b|[\da-f]_?u8\b|^&\[/],
  ['c', /\b(?:char|uint8_t)\b[^=]{1,200}=|^\{\s*(?:0x|\d|'|\})/],
];

function sourceShape(text: string): Shape[] {
  const language = LANGUAGE_SIGNS.find(([, sign]) => sign.test(text));
  if (language) return [[language[0], 0.98]];
  if (/^0x[\da-f]{1,2},/i.test(text) && /\/[/*]/.test(text)) return [['c', 0.9]];
  // The quotes round escapes are no part of the bytes. Only C lets `\x` take a third digit.
  if (!/^(["'])[\s\S]*\1;?$/.test(text) || !/\\(?:x[\da-f]{2}|[0-7])/i.test(text)) return [];
  return [[text[0] === '"' && !/\\x[\da-f]{3}/i.test(text) ? 'c' : 'python', 0.9]];
}

function listShape(text: string): Shape[] {
  const name = /[-\u2212]\d/.test(text) ? 'signed' : 'unsigned';
  if (/^(?:[\w ]{1,80}= ?)?(?:\[|\{\s*[-\u2212]?\d+\s*,)/.test(text)) return [[name, 0.95]];
  if (!/^[-\u2212\d,\s]+$/.test(text) || !/\d[,\s]/.test(text) || /\d-/.test(text)) return [];
  if (/\b0\d/.test(text)) return [[name, /\b\d\d\b/.test(text) ? 0.3 : 0.6]];
  return [[name, /-|,|\d{3}|\b\d\b/.test(text) ? 0.85 : 0.55]];
}

function hexShape(text: string): Shape[] {
  if (!/^[\da-fx\\:,\s-]+$/i.test(text)) return [];
  // A dump whose text column looks like hex would give its offsets and its text as bytes.
  if (DUMP_START.test(text) || GDB_ROW.test(text)) return [['hex', 0.3]];
  // PostgreSQL writes bytes with one prefix for all of them.
  if (/^\\x(?:[\da-f]{2}){3,}$/i.test(text)) return [['hex', 0.95]];
  // Among escapes, a letter such as the A of `A\x00` is a character and no digit.
  if (text.includes('\\')) return [['hex', /^[^\\]|\\x\w{3}/.test(text) ? 0.3 : 0.95]];
  if (/0x/i.test(text)) return [['hex', 0.95]];
  if (/^\d{4}-\d\d-\d\d(?!-)/.test(text)) return [['hex', 0.3]];
  if (!/[a-f]/i.test(text)) {
    const isPairs = /^\d\d[\s:]/.test(text);
    return [['hex', isPairs || text[0] === '0' || text.length >= 32 ? 0.7 : 0.5]];
  }
  return [['hex', /\d/.test(text) || /^\S{8}|^\w\w:/.test(text) ? 0.9 : 0.45]];
}

function dumpShape(text: string): Shape[] {
  if (DUMP_START.test(text)) return [['dump', 0.99]];
  if (!/^[\da-f]{4,16}(?::[ \t]*|[ \t]+)[\da-f]{2}/im.test(text)) return [];
  // Groups of one length are more likely plain hex than an offset and its bytes.
  const isClear = /^[\da-f]{4,16}(?::\s|[ \t]+[\da-f]{2}\s)/im.test(`${text}\n`);
  return [['dump', isClear ? 0.99 : 0.3]];
}

function base64Shape(text: string): Shape[] {
  if (/^(?:----[- ]BEGIN |data:)/i.test(text)) return [['base64', 0.99]];
  if (!/^[\w+/=\s-]+$/.test(text) || /\S[^\S\r\n]+\S/.test(text)) return [];
  const name = /[-_]/.test(text) ? 'base64url' : 'base64';
  if (text.endsWith('=')) return [[name, 0.85]];
  const looksRandom = /[a-z][A-Z]/.test(text) && /[A-Z]{2}/.test(text) && /[\d+/_-]/.test(text);
  return [[name, looksRandom && text.length >= 16 ? 0.7 : 0.2]];
}

function base32Shape(text: string): Shape[] {
  if (text.length < 8 || (/[a-z]/.test(text) && /[A-Z]/.test(text))) return [];
  if (!/^[a-z\d=\s-]+$/i.test(text)) return [];
  const isRun = !/\S[^\S\r\n]+\S|-/.test(text);
  if (!isRun && !/^\w{4}[ -]\w{4}[ -]/.test(text)) return [];
  const isPadded = text.endsWith('=');
  const looksRandom = text.length >= 16 && /\d[a-z]/i.test(text) && /[g-z]/i.test(text);
  return [
    ['base32', isPadded ? 0.88 : looksRandom ? 0.72 : 0.25],
    ['base32hex', isPadded ? 0.86 : looksRandom ? 0.5 : 0.1],
    ['base32-crockford', looksRandom && !/[ilo]/i.test(text) ? 0.52 : 0.08],
  ];
}

function radixShape(text: string): Shape[] {
  if (text.length > MAX_NUMBER_LENGTH) return [];
  if (/^\d+$/.test(text)) return [['integer', text[0] === '0' && text !== '0' ? 0.3 : 0.55]];
  if (!/^[a-z\d]{6,}$/i.test(text)) return [];
  if (!/[a-z]/.test(text) || !/[A-Z]/.test(text)) return [['base36', 0.12]];
  const base58 = text.length >= 22 && /\d/.test(text) ? 0.75 : 0.18;
  return [
    ['base58', base58],
    // Base58 comes first, since it keeps every byte, the checksum too.
    ['base58check', base58 - 0.01],
    ['base62', 0.15],
  ];
}

/** The notations that have a checksum or marks of their own. */
function markedShape(text: string): Shape[] {
  // A bare UUID is hex first, which gives the same bytes.
  if (UUID.test(text)) return [['uuid', 0.65]];
  if (UUID.test(text.replace(/^urn:uuid:|^\{(.*)\}$/i, '$1'))) return [['uuid', 0.97]];
  if (/^<~[\s\S]*~>$/.test(text)) return [['ascii85', 0.97]];
  if (!/^[\w-]{1,83}1[02-9ac-hj-np-z]{6,}$/i.test(text)) return [];
  return [
    ['bech32', 0.97],
    ['bech32m', 0.97],
  ];
}

/** Whether a line has as many bytes as the count in it says. `pattern` finds the count and the rest. */
function hasOwnLength(line: string, pattern: RegExp, uncounted: number): boolean {
  const [, count = '', rest = ''] = pattern.exec(line) ?? [];
  return rest.length === 2 * (Number.parseInt(count, 16) + uncounted);
}

function isDump(text: string): boolean {
  if (identifyDump(text)) return true;
  const lines = text
    .slice(0, ROW_SAMPLE)
    .split(/[\r\n]/)
    .map((line) => line.trim())
    .filter((line) => line !== '');
  // gdb's rows may come after other output, such as that of a breakpoint.
  const isFromGdb = (line: string, index: number): boolean =>
    identifyDump(`${line}\n${lines[index + 1] ?? ''}`) === 'gdb';
  return hasOffsetRows(lines) || (text.includes('0x') && lines.some(isFromGdb));
}

/**
 * The name of the notation, if the text has addresses or headings that no other notation may read,
 * since it would take them for data.
 */
export function findAddressed(text: string): string | undefined {
  if (isDump(text)) return 'dump';
  // Comments may come first, and one of the first records may be damaged.
  const lines = text
    .trimStart()
    .slice(0, ROW_SAMPLE)
    .replace(/(?:[;#]|\/\/).*/g, '')
    .trimStart()
    .slice(0, 2 * MAX_RECORD_LENGTH)
    .split(/\s+/, 2);
  const isRecord = (pattern: RegExp, uncounted: number): boolean =>
    lines.some((line) => hasOwnLength(line, pattern, uncounted));
  if (lines[0][0] === ':' && isRecord(/^:([\da-f]{2})([\da-f]+)$/i, 4)) return 'intel-hex';
  const isMotorola = /^S\d/i.test(lines[0]) && isRecord(/^S\d([\da-f]{2})([\da-f]{6,})$/i, 0);
  return isMotorola ? 's-records' : undefined;
}

function escapeShape(text: string): Shape[] {
  const shapes: Shape[] = [];
  if (/%[\da-f]{2}/i.test(text)) shapes.push(['percent', 0.85]);
  if (/<(?:[A-Z][A-Z\d]{1,2}|0x\w\w)>/.test(text)) shapes.push(['control', 0.85]);
  if (/\\u[{\da-f]/i.test(text)) shapes.push(['javascript-escapes', 0.84]);
  if (/\\x[\da-f]{2}/i.test(text)) shapes.push(['python-escapes', 0.83]);
  if (/\\[0-7nrt]/.test(text)) shapes.push(['c-escapes', /\\[0-7]/.test(text) ? 0.8 : 0.35]);
  return shapes;
}

/** The notations that a trimmed text may be in. */
export function findShapes(text: string): Shape[] {
  const bits: Shape[] = /^(?:0b)?[01]{4}[01b\s_,]*$/.test(text) ? [['bits', 0.92]] : [];
  const finders = [
    sourceShape,
    listShape,
    hexShape,
    dumpShape,
    base64Shape,
    base32Shape,
    radixShape,
    markedShape,
    escapeShape,
  ];
  return [...bits, ...finders.flatMap((find) => find(text))];
}
