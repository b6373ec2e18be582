// The lines of a checksum file. A name is any bytes, so it is kept as Latin-1: a character a byte.
import { isTerminal, visible } from '../../io/terminal.ts';

export interface ChecksumLine {
  value: string;
  name: string;
  /** The algorithm, where the line names it. */
  tag?: string;
}

const ESCAPES: Record<string, string> = { '\\': '\\\\', '\n': '\\n', '\r': '\\r' };
const UNESCAPES = Object.fromEntries(
  Object.entries(ESCAPES).map(([raw, escaped]) => [escaped, raw]),
);

/** GNU's rule: a line with an escaped name starts with a backslash. */
export function withEscapedName(name: string, line: (name: string) => string): string {
  const escaped = name.replace(/[\\\n\r]/g, (character) => ESCAPES[character]);
  return escaped === name ? line(name) : `\\${line(escaped)}`;
}

/** The bytes of a line as they are, except that a terminal gets no control character. */
export function forOutput(line: string, end: string): Uint8Array {
  const bytes = Buffer.from(line, 'latin1');
  return Buffer.concat([
    isTerminal(1) ? Buffer.from(visible(bytes.toString())) : bytes,
    Buffer.from(end),
  ]);
}

/** Splits at NUL where `-z` wrote the file, and otherwise at any line end. */
export function splitLines(text: string): string[] {
  if (text.endsWith('\0')) return text.split('\0');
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
  return /^([#;]|$)/.test(trimName(line));
}

const VALUE = String.raw`[\w+/]+={0,2}|\[[-\d, ]+\]`;
const GNU = new RegExp(String.raw`^(${VALUE})(?:[ \t]|\xc2?\xa0)([ *]|\xc2?\xa0)?(.+)$`, 's');
const BSD_START = /^([\w/-]+) *\(/;
const BSD_END = new RegExp(`^\\) *= *(${VALUE})$`);

function readBsd(line: string): ChecksumLine | undefined {
  const start = BSD_START.exec(line);
  const close = line.lastIndexOf(')');
  const end = start && BSD_END.exec(line.slice(close));
  return end
    ? { tag: start[1], name: line.slice(start[0].length, close), value: end[1] }
    : undefined;
}

/** Each way to read a line, the likeliest first: GNU, BSD or SFV. */
export function readLine(raw: string): ChecksumLine[] {
  const start = raw.replace(/^(?:[ \t]|\xc2\xa0){1,256}/, '');
  const isEscaped = start.startsWith('\\');
  const line = isEscaped ? start.slice(1) : start;
  const trimmed = trimName(line);
  const gnu = GNU.exec(line);
  const plain = gnu ? { value: gnu[1], name: gnu[3] } : undefined;
  const sfv = /^[ \t][\da-f]{8}$/i.test(trimmed.slice(-9))
    ? { tag: 'crc32', name: trimName(trimmed.slice(0, -9)), value: trimmed.slice(-8) }
    : undefined;
  // A single space after the value is rarer than an SFV name that starts like one.
  const readings = [readBsd(trimmed), ...(gnu?.[2] ? [plain, sfv] : [sfv, plain])].filter(
    (reading) => reading !== undefined,
  );
  if (!isEscaped) return readings;
  return readings
    .filter(({ name }) => !name.replace(/\\[\\nr]/g, '').includes('\\'))
    .map((reading) => ({
      ...reading,
      name: reading.name.replace(/\\./g, (escaped) => UNESCAPES[escaped]),
    }));
}
