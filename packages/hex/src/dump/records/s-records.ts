// A record is "S", a type, a count of the bytes after it, an address, the data and a checksum.
import { type BytesLike, type Options, toStringOrBytes, unlessIndex } from '@x/internal';
import { ImageBuilder, type MemoryImage, type ParseRecordsOptions } from './image.ts';
import {
  missingEnd,
  type RecordFormat,
  readBigEndian,
  readRecords,
  recordAfterEnd,
  recordFault,
  unknownRecord,
} from './read.ts';
import {
  bigEndianBytes,
  type FormatRecordsOptions,
  RecordWriter,
  readFormatArguments,
} from './write.ts';

const FORMAT: RecordFormat = { mark: 'S', uncounted: 1, sum: 0xff };

/** What each of S0 to S9 holds, and the bytes of its address. S4 is reserved. */
const TYPES: readonly ([role: 'header' | 'data' | 'count' | 'end', width: number] | undefined)[] = [
  ['header', 2],
  ['data', 2],
  ['data', 3],
  ['data', 4],
  undefined,
  ['count', 2],
  ['count', 3],
  ['end', 4],
  ['end', 3],
  ['end', 2],
];

/**
 * Reads a file of Motorola S-records, and gives the bytes that `objcopy -O binary` gives.
 *
 * @example
 * parseSRecords('S1050100486948\nS9030000FC'); // { bytes: Uint8Array [0x48, 0x69], offset: 256 }
 * @throws A `SyntaxError` for a damaged record, a wrong checksum or count, or a missing end record,
 * and a `RangeError` if the gaps pass `maxFill`.
 */
export function parseSRecords(
  text: string | BytesLike,
  index: number,
  list: readonly unknown[],
): MemoryImage;
export function parseSRecords(text: string | BytesLike, options?: ParseRecordsOptions): MemoryImage;
export function parseSRecords(
  text: string | BytesLike,
  options?: Options<ParseRecordsOptions>,
  list?: unknown,
): MemoryImage {
  const image = new ImageBuilder(unlessIndex(options, list));
  const input = toStringOrBytes(text);
  let dataRecords = 0;
  let entry: number | undefined;
  let lastRole: string | undefined;
  for (const { at, type, fields } of readRecords(input, FORMAT)) {
    if (lastRole === 'end') throw recordAfterEnd(at);
    const [role, width = 0] = TYPES[type] ?? [];
    const extra = fields.length - 1 - width;
    if (!role || extra < 0 || (extra > 0 && role === 'end')) {
      throw unknownRecord(at, type, fields.length);
    }
    const address = readBigEndian(fields.subarray(1, role === 'count' ? undefined : 1 + width));
    if (role === 'data') {
      image.add(address, fields.subarray(1 + width), at);
      dataRecords++;
    } else if (role === 'count' && address !== dataRecords) {
      const problem = `A count of ${address} records, after ${dataRecords} of them,`;
      throw recordFault('INVALID_SEQUENCE', 'record-count', at, problem);
    } else if (role === 'end' && address > 0) {
      // Every end record has an address, which is 0 if there is no entry point.
      entry = address;
    }
    lastRole = role;
  }
  // Some programs end with the count, which also shows that no record is lost.
  if (lastRole !== 'end' && lastRole !== 'count') throw missingEnd(input.length, 'S9030000FC');
  return image.finish(entry);
}

/**
 * Writes bytes as Motorola S-records: an empty header, the data with the shortest addresses that
 * fit, and an end record. Each line ends with a line feed.
 *
 * @example
 * formatSRecords(Uint8Array.of(0x48, 0x69)); // 'S0030000FC\nS1050000486949\nS9030000FC\n'
 * @throws A `RangeError` if an address does not fit in 32 bits.
 */
export function formatSRecords(bytes: BytesLike, index: number, list: readonly unknown[]): string;
export function formatSRecords(bytes: BytesLike, options?: FormatRecordsOptions): string;
export function formatSRecords(
  bytes: BytesLike,
  options?: Options<FormatRecordsOptions>,
  list?: unknown,
): string {
  const {
    data,
    offset,
    entry = 0,
    columns,
  } = readFormatArguments(bytes, unlessIndex(options, list));
  const highest = Math.max(offset + data.length - 1, entry);
  const width = highest <= 0xffff ? 2 : highest <= 0xff_ffff ? 3 : 4;
  const [dataLead, endLead] = ['data', 'end'].map(
    (role) => `S${TYPES.findIndex((type) => type?.[0] === role && type[1] === width)}`,
  );
  const writer = new RecordWriter(FORMAT);
  writer.add('S0', [0, 0]);
  for (let at = 0; at < data.length; at += columns) {
    writer.add(dataLead, bigEndianBytes(offset + at, width), data.subarray(at, at + columns));
  }
  writer.add(endLead, bigEndianBytes(entry, width));
  return writer.flush();
}
