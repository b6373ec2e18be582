// A record is a mark, then bytes in hex: a count, an address, data and a checksum.
import {
  codeAt,
  type Encoded,
  invalidCharacter,
  isSpace,
  type MalformedCode,
  malformed,
} from '@x/internal';
import { hexValues } from '../digits.ts';

export interface RecordFormat {
  /** The character that starts a record. */
  mark: ':' | 'S';
  /** The bytes of a record that its count leaves out. */
  uncounted: number;
  /** The low byte of the sum of all the bytes of a record. */
  sum: number;
}

export interface CheckedRecord {
  /** Where the record starts in the text. */
  at: number;
  /** The digit after the `S` of an S-record. */
  type: number;
  /** From the count up to the checksum, which is left out. Valid until the next record is read. */
  fields: Uint8Array;
}

/** The longest record is one of Intel HEX with 255 bytes of data. */
const MAX_RECORD = 260;

/** DOS and CP/M programs end a text file with this, and some pad it with NUL. */
const END_OF_FILE = 0x1a;
const UTF8_MARK = [0xef, 0xbb, 0xbf];

export function recordFault(
  code: MalformedCode,
  reason: string,
  offset: number,
  problem: string,
): SyntaxError {
  return malformed(code, reason, offset, 'the file is damaged', { problem });
}

export function unknownRecord(offset: number, type: number, length: number): SyntaxError {
  const problem = `An unknown record, of type ${type} with ${length} bytes,`;
  return recordFault('INVALID_SEQUENCE', 'record-type', offset, problem);
}

export function missingEnd(offset: number, endRecord: string): SyntaxError {
  return malformed(
    'TRUNCATED',
    'missing-end-record',
    offset,
    `the file may be cut short; if it is whole, add the line ${endRecord}`,
    { problem: 'No end record' },
  );
}

export function recordAfterEnd(offset: number): SyntaxError {
  return malformed(
    'INVALID_SEQUENCE',
    'record-after-end',
    offset,
    'to join two files, remove the end record of the first',
    { problem: 'A record after the end record' },
  );
}

export function readBigEndian(bytes: Uint8Array): number {
  return bytes.reduce((value, byte) => value * 256 + byte, 0);
}

function isBlank(code: number): boolean {
  return (
    isSpace(code) || code === END_OF_FILE || code === 0 || /\s/.test(String.fromCharCode(code))
  );
}

/** Assemblers and people add comments, which start with `;`, `#` or `//` and end with their line. */
function startsComment(input: Encoded, at: number): boolean {
  const character = String.fromCharCode(codeAt(input, at));
  return ';#'.includes(character) || (character === '/' && input[at + 1] === input[at]);
}

/** The offset of the next character that is neither blank nor in a comment. */
function skipBlanks(input: Encoded, start: number): number {
  let at = start;
  for (let isComment = false; at < input.length; at++) {
    const code = codeAt(input, at);
    if (code === 0x0a || code === 0x0d) isComment = false;
    else if (isComment || isBlank(code)) continue;
    else if (startsComment(input, at)) isComment = true;
    else break;
  }
  return at;
}

function startsRecord(code: number, { mark }: RecordFormat): boolean {
  return String.fromCharCode(code).toUpperCase() === mark;
}

function assertChecksum(record: Uint8Array, format: RecordFormat, offset: number): void {
  const found = record[record.length - 1];
  const others = record.reduce((sum, byte) => sum + byte, 0) - found;
  const expected = (format.sum - others) & 255;
  if (found === expected) return;
  const show = (byte: number): string => byte.toString(16).toUpperCase().padStart(2, '0');
  throw malformed(
    'INVALID_SEQUENCE',
    'checksum-mismatch',
    offset,
    'the record is damaged, or was edited without a new checksum',
    {
      found,
      expected,
      problem: `The record's checksum should be ${show(expected)}, but is ${show(found)}`,
    },
  );
}

/** The records of a file, each with its length and its checksum checked. */
export function* readRecords(input: Encoded, format: RecordFormat): Generator<CheckedRecord> {
  const values = hexValues();
  const digitAt = (at: number): number => values[codeAt(input, at)] ?? -1;
  const unexpected = (at: number): SyntaxError =>
    invalidCharacter(codeAt(input, at), at, `a record is "${format.mark}" and then hex digits`);
  const record = new Uint8Array(MAX_RECORD);
  let next = UTF8_MARK.every((byte, at) => input[at] === byte) ? UTF8_MARK.length : 0;

  for (;;) {
    next = skipBlanks(input, next);
    if (next === input.length) return;
    const at = next;
    if (!startsRecord(codeAt(input, next++), format)) throw unexpected(at);
    const type = format.mark === 'S' && digitAt(next) >= 0 ? digitAt(next++) : 0;
    const first = next;
    while (digitAt(next) >= 0) next++;
    const isEnded = next === input.length || skipBlanks(input, next) > next;
    if (!isEnded && !startsRecord(codeAt(input, next), format)) {
      throw unexpected(next);
    }

    const byteAt = (index: number): number =>
      digitAt(first + 2 * index) * 16 + digitAt(first + 2 * index + 1);
    const digits = next - first;
    const length = format.uncounted + (digits < 2 ? 0 : byteAt(0));
    if (digits !== length * 2) {
      const problem = `A record of ${digits} digits, whose count asks for ${length * 2},`;
      throw recordFault('INVALID_LENGTH', 'record-length', at, problem);
    }
    for (let index = 0; index < length; index++) record[index] = byteAt(index);
    assertChecksum(record.subarray(0, length), format, next - 2);
    yield { at, type, fields: record.subarray(0, length - 1) };
  }
}
