// (gdb) x/3xb buffer
// 0x4020 <buffer>:	0x48	0x69	0x0a
import { malformed } from '@x/internal';
import type { Line } from '../lines.ts';
import { characterFault, type PlacedBytes } from '../row.ts';
import { type Endian, type ProgramFormat, wordBytes } from './program-format.ts';

const PROMPT = /^ *(?:\(\w*gdb\)|\(lldb\)|gef[\u27a4>]|pwndbg>|gdb-peda\$)(?: |$)/;
/** It is no part of a dump, but tells which program a paste is from. */
const BREAKPOINT = /^ *(?:Temporary )?breakpoint \d/i;
const PAGER = /^ *-+Type <(?:RET|return)>/;

/** The address, and perhaps a symbol, which in C++ may hold any punctuation. */
const HEAD = /^( *(?:=> *)?0x)([\da-f]{1,16})( +<.*>)?:(?: +|$)/i;
const ROW = /^ *(?:=> *)?0x[\da-f]{1,16}(?: +<.*>:|: +(?:0x[\da-f]|-?\d+ '))/i;

/** The radix of each format of the `x` command that writes no `0x`. */
const RADIXES: Record<string, number> = { d: 10, u: 10, o: 8, t: 2 };

/** The radix of the bytes that a command such as `x/8ub` prints. Undefined for any other command. */
function radixOf(command: string): number | undefined {
  const [, before, after] = /\bx *\/\d*(?:([duot])b|b([duot]))\b/.exec(command) ?? [];
  return RADIXES[before ?? after];
}

function readRow(line: Line, endian: Endian | undefined, radix: number | undefined): PlacedBytes {
  const text = line.text.trimEnd();
  const [head, lead, address] = HEAD.exec(text) ?? [];
  if (head === undefined) {
    throw characterFault(line, text.search(/\S/), 'paste only what the x command of gdb printed');
  }
  const bytes: number[] = [];
  // A value is hex of 1, 2, 4 or 8 bytes, or a number, which x/c follows with its character.
  const value = /(?:0x(\w{2}|\w{4}|\w{8}|\w{16})|(-?\d+)( +'(?:\\\d{3}|\\.|.| +)')?)(?: +|$)/iy;
  for (let at = head.length; at < text.length; at = value.lastIndex) {
    if (text[at] === '<') throw characterFault(line, at, 'gdb could not read this memory');
    value.lastIndex = at;
    const [, hex = '', digits = '', character] = value.exec(text) ?? [];
    if (/^[\da-f]+$/i.test(hex)) {
      bytes.push(...wordBytes(hex, endian, line.offsetOf(at)));
      continue;
    }
    const base = character ? 10 : (radix ?? 0);
    const isInRadix = digits !== '' && [...digits].every((digit) => !(Number(digit) >= base));
    const byte = isInRadix ? Number.parseInt(digits, base) : Number.NaN;
    if (!(byte >= -128 && byte <= 255)) {
      throw malformed(
        'INVALID_SEQUENCE',
        'unknown-unit',
        line.offsetOf(at),
        'print the memory again with x/xb, as in x/64xb',
        { problem: 'A value of unknown size or radix' },
      );
    }
    bytes.push(byte & 255);
  }
  return { address, addressAt: lead.length, bytes };
}

/** Decimal values look like hex. But only gdb puts a tab after an address that has no leading zeros. */
function hasBareNumbers({ text, hasTabs, hasSpaces }: Line): boolean {
  if (!hasTabs) return false;
  if (/^ *0x[1-9a-f][\da-f]{3,}: -?\d/.test(text)) return true;
  // A short address may have been typed, so the whole row has to be as gdb writes it.
  return !hasSpaces && /^ *0x(?:0|[1-9a-f][\da-f]*):(?: -?\d+)+ *$/.test(text);
}

export const gdb: ProgramFormat = {
  program: 'gdb',
  opens: (line) =>
    [PROMPT, ROW, BREAKPOINT].some((sign) => sign.test(line.text)) || hasBareNumbers(line),
  isRow: (text) => HEAD.test(text),
  createReader(endian) {
    let radix: number | undefined;
    return (line) => {
      if (PAGER.test(line.text)) return 'decoration';
      if (!PROMPT.test(line.text)) return readRow(line, endian, radix);
      // An empty command repeats the last one.
      if (line.text.replace(PROMPT, '').trim() !== '') radix = radixOf(line.text);
      return 'decoration';
    };
  },
};
