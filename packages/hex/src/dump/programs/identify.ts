import { assertString } from '@x/internal';
import { type Line, lineOf, withoutColours } from '../lines.ts';
import { gdb } from './gdb.ts';
import { hexyl } from './hexyl.ts';
import type { DumpProgram, ProgramFormat } from './program-format.ts';
import { ruled } from './ruled.ts';
import { tcpdump } from './tcpdump.ts';

/** The characters in which a first row is looked for. */
const SAMPLE = 8192;

/** Whether a line is blank or the top of a box, and so tells nothing about the program. */
export function isEmpty(text: string): boolean {
  return /^\s*(?:\+-+\+\s*)?$/.test(text);
}

/** The format of a dump with this first line. Undefined for xxd and the like, which have only rows. */
export function findProgramFormat(first: Line): ProgramFormat | undefined {
  return [gdb, hexyl, tcpdump, ruled].find((format) => format.opens(first));
}

/**
 * Tells whether a text starts as a dump from gdb, hexyl, tcpdump or PowerShell's Format-Hex, with
 * that program's headings, borders or symbols. A hex editor's dump counts as `'format-hex'`, whose
 * layout it has. It does not check the rows: `parseDump` does.
 *
 * @example
 * identifyDump('0x4020 <buffer>:\t0x48\t0x69'); // 'gdb'
 * identifyDump('00000000: 4869  Hi'); // undefined
 * @throws A `TypeError` if `text` is no string.
 */
export function identifyDump(text: string): DumpProgram | undefined {
  assertString(text);
  const lines = text
    .slice(0, SAMPLE)
    .split(/[\r\n]/)
    .filter((line) => !isEmpty(line));
  const read = (line: string): Line => withoutColours(lineOf(line, (index) => index));
  const first = read(lines[0] ?? '');
  const format = findProgramFormat(first);
  return format && lines.some((line) => format.isRow(read(line).text, first))
    ? format.program
    : undefined;
}
