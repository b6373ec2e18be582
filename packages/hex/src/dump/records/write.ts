import {
  asciiToString,
  assertInteger,
  assertStringFits,
  type BytesLike,
  checkOptions,
  type ForeignOptions,
  type Options,
  outOfRange,
  toBytes,
} from '@x/internal';
import { digitPairs, writeAscii } from '../digits.ts';
import type { RecordFormat } from './read.ts';

/** The options of `formatIntelHex` and `formatSRecords`. */
export type FormatRecordsOptions = Options<
  {
    /** The address of the first byte: 0 by default. */
    offset?: number;
    /** The address at which the program starts. */
    entry?: number;
    /** The bytes of data in a record: 16 by default, and up to 250. */
    columns?: number;
  },
  'address' | 'upper'
>;

const FOREIGN: ForeignOptions = {
  address: 'use offset',
  lineSize: 'use columns',
  upper: ['records are always in upper case', true],
};

const MAX_ADDRESS = 0xffff_ffff;

/** What fits in an S-record with a 32-bit address. */
const MAX_COLUMNS = 250;

/** Characters made into a string at a time. */
const BATCH = 65536;

/** More than the characters of the longest record. */
const MAX_LINE = 1024;

/** The checked arguments of `formatIntelHex` and `formatSRecords`. */
export function readFormatArguments(
  bytes: BytesLike,
  options: FormatRecordsOptions | undefined,
): { data: Uint8Array; offset: number; entry: number | undefined; columns: number } {
  checkOptions(options, ['offset', 'entry', 'columns'], FOREIGN);
  const { offset = 0, entry, columns = 16 } = options ?? {};
  assertInteger(offset, 'offset', 0, MAX_ADDRESS);
  if (entry !== undefined) assertInteger(entry, 'entry', 0, MAX_ADDRESS);
  assertInteger(columns, 'columns', 1, MAX_COLUMNS);
  const data = toBytes(bytes);
  if (offset + data.length - 1 > MAX_ADDRESS) {
    throw outOfRange({
      reason: 'address-too-large',
      problem: `${data.length} bytes from 0x${offset.toString(16)} pass the last 32-bit address`,
    });
  }
  return { data, offset, entry, columns };
}

export function bigEndianBytes(value: number, length: number): number[] {
  return Array.from({ length }, (_, at) => (value >>> (8 * (length - 1 - at))) & 255);
}

/** Collects records as lines of text. */
export class RecordWriter {
  private readonly format: RecordFormat;
  private readonly pairs = digitPairs(true);
  private readonly batch = new Uint8Array(BATCH + MAX_LINE);
  private readonly view = new DataView(this.batch.buffer);
  private length = 0;
  private text = '';

  constructor(format: RecordFormat) {
    this.format = format;
  }

  /** Adds a record: `lead`, the count, `head` and `data` in hex, and the checksum. */
  add(lead: string, head: number[], data: ArrayLike<number> = []): void {
    const count = head.length + data.length + 2 - this.format.uncounted;
    this.length = writeAscii(lead, this.batch, this.length);
    const sum = this.addBytes([count]) + this.addBytes(head) + this.addBytes(data);
    this.addBytes([(this.format.sum - sum) & 255]);
    this.batch[this.length++] = 0x0a;
    if (this.length >= BATCH) this.flush();
  }

  /** Returns all the text so far. */
  flush(): string {
    assertStringFits(this.text.length + this.length);
    this.text += asciiToString(this.batch, this.length);
    this.length = 0;
    return this.text;
  }

  /** Returns the sum of the bytes. */
  private addBytes(bytes: ArrayLike<number>): number {
    let sum = 0;
    for (let at = 0; at < bytes.length; at++, this.length += 2) {
      this.view.setUint16(this.length, this.pairs[bytes[at]], true);
      sum += bytes[at];
    }
    return sum;
  }
}
