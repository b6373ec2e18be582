// One line of a checksum file. A name is any bytes, so the text is Latin-1: a character a byte.
import { unescapeName } from './escapes.ts';

/** One way to read a line. */
export interface Reading {
  style: 'gnu' | 'bsd' | 'sfv' | 'cksum' | 'windows' | 'bare';
  value: string;
  /** The file. A bare value has none. */
  name?: string;
  /** The algorithm, where the line names it. */
  tag?: string;
  /** The file's length, in a line of cksum. */
  size?: number;
}

/** Longer than any path and digest. It bounds the time that a line of a wrong file can take. */
const LONGEST_LINE = 256 * 1024;

/** Byte order marks and zero-width spaces, in UTF-8. Joining lists leaves their marks between the lines. */
const INVISIBLE = /(?<![^\0\r\n])(?:\xef\xbb\xbf|\xe2\x80\x8b|\xe2\x81\xa0)+/g;

/** Splits at NUL where `-z` wrote the file, and otherwise at any line end. */
export function splitLines(saved: string): string[] {
  const text = /[\xe2\xef]/.test(saved) ? saved.replace(INVISIBLE, '') : saved;
  if (text.endsWith('\0')) return text.split('\0');
  if (!text.includes('\r')) return text.split('\n');
  return text.split(text.includes('\n') ? /\r?\n/ : '\r');
}

/** Takes spaces, tabs and no-break spaces, in UTF-8, off the ends. */
export function trimName(name: string): string {
  let end = name.length;
  while (end > 0 && (' \t\r'.includes(name[end - 1]) || name.endsWith('\xc2\xa0', end)))
    end -= name[end - 1] === '\xa0' ? 2 : 1;
  return name.slice(Math.min(end, name.search(/[^ \t]|$/)), end).replace(/^(\xc2\xa0 ?)+/, '');
}

export function isRemark(line: string): boolean {
  return !/^\w/.test(line) && /^([#;]|$)/.test(trimName(line));
}

/** Hex with colons, as from `openssl dgst -c`; hex, decimal or base64; or signed bytes. */
const VALUE = String.raw`[\da-fA-F]{2}(?::[\da-fA-F]{2})+|[\w+/]+={0,2}|\[[-\d, ]+\]`;
const SEPARATOR = String.raw`(?:[ \t]|\xc2?\xa0)([ *]|\xc2?\xa0)?`;

const USUAL = /^[\da-f]+ [ *][!-~][^\0]*$/;
const GNU = new RegExp(`^(${VALUE})${SEPARATOR}(.+)$`, 's');
const FIRST_WORD = new RegExp(`^([!-~]+)${SEPARATOR}(.+)$`, 's');
const BSD_START = /^([\w/-]*) *\(/;
const BSD_END = new RegExp(`^\\) *= *(${VALUE})$`);
const CKSUM = /^(\d{1,10}) (\d{1,16})(?: (.+))?$/s;
const LABELLED = /^([a-z][\w/-]{1,30}) ?[:=] *([\w+/: -]+={0,2})$/i;
export const INTEGRITY = /^(md5|sha1|sha256|sha384|sha512)-([\w+/-]+)={0,2}(?:\?[!-~]*)?$/i;

/** Base64 in either alphabet, with or without padding, in its usual form. */
export function toUsualBase64(digits: string): string {
  const bare = digits.replaceAll('-', '+').replaceAll('_', '/').replace(/=+$/, '');
  return bare.padEnd(Math.ceil(bare.length / 4) * 4, '=');
}

/** A value that names its algorithm: `sha256:…`, `SHA256 = …`, or `sha512-…` as in npm and HTML. */
export function readLabelled(text: string): Reading | undefined {
  const [, tag, value] = INTEGRITY.exec(text) ?? LABELLED.exec(text) ?? [];
  if (!tag) return undefined;
  const isHex = /^(0x)?[\da-f: -]+$/i.test(value);
  return { style: 'bare', tag, value: isHex ? value : toUsualBase64(value) };
}

function readBsd(line: string): Reading | undefined {
  const start = BSD_START.exec(line);
  const close = line.lastIndexOf(')');
  const end = start && BSD_END.exec(line.slice(close));
  if (!end) return undefined;
  const name = line.slice(start[0].length, close);
  if (start[1]) return { style: 'bsd', tag: start[1], name, value: end[1] };
  // Old versions of OpenSSL give no algorithm for standard input.
  return name === 'stdin' ? { style: 'bsd', name, value: end[1] } : undefined;
}

function readSfv(line: string): Reading | undefined {
  if (!/^[ \t][\da-f]{8}$/i.test(line.slice(-9))) return undefined;
  return { style: 'sfv', tag: 'crc32', name: trimName(line.slice(0, -9)), value: line.slice(-8) };
}

function readCksum(line: string): Reading | undefined {
  const [, value, size, name] = CKSUM.exec(line) ?? [];
  return value ? { style: 'cksum', tag: 'posixCksum', value, size: Number(size), name } : undefined;
}

function readLabelledAndName(line: string): Reading | undefined {
  const [, word, , name] = FIRST_WORD.exec(line) ?? [];
  const labelled = word ? readLabelled(word) : undefined;
  return labelled && { ...labelled, style: 'gnu', name };
}

function withUnescapedName(reading: Reading): Reading[] {
  const name = reading.name && unescapeName(reading.name);
  return name ? [{ ...reading, name }] : [];
}

/** What sha256sum and its kin write. Nearly every line is this, so it is tried first and alone. */
export function readUsual(line: string): Reading[] | undefined {
  const end = line.indexOf(' ');
  if (end < 32 || end > 128 || line.length > LONGEST_LINE || !USUAL.test(line)) return undefined;
  return [{ style: 'gnu', value: line.slice(0, end), name: line.slice(end + 2) }];
}

/** Each way to read a line, the likeliest first. */
export function readLine(raw: string): Reading[] {
  if (raw.length > LONGEST_LINE || raw.includes('\0')) return [];
  const start = raw.replace(/^(?:[ \t]|\xc2\xa0){1,256}/, '');
  const isEscaped = start.startsWith('\\');
  const line = isEscaped ? start.slice(1) : start;
  const trimmed = trimName(line);
  const [, value, marker, name] = GNU.exec(line) ?? [];
  const gnu: Reading | undefined = value ? { style: 'gnu', value, name } : undefined;
  const bsd = readBsd(trimmed);
  const sfv = bsd ? undefined : readSfv(trimmed);
  const readings = [
    bsd,
    // A single space after the value is rarer than an SFV name that starts like one.
    ...(marker ? [gnu, sfv] : [sfv, readCksum(line), gnu]),
    readLabelledAndName(line),
    readLabelled(trimmed),
    { style: 'bare', value: trimmed } satisfies Reading,
  ].filter((reading) => reading !== undefined);
  return isEscaped ? readings.flatMap(withUnescapedName) : readings;
}
