// A record is ":", a count of its data, a 16-bit address, a type, the data and a checksum.
import { type BytesLike, type Options, toStringOrBytes, unlessIndex } from '@x/internal';
import { ImageBuilder, type MemoryImage, type ParseRecordsOptions } from './image.ts';
import {
  missingEnd,
  type RecordFormat,
  readBigEndian,
  readRecords,
  recordAfterEnd,
  unknownRecord,
} from './read.ts';
import {
  bigEndianBytes,
  type FormatRecordsOptions,
  RecordWriter,
  readFormatArguments,
} from './write.ts';

const FORMAT: RecordFormat = { mark: ':', uncounted: 5, sum: 0 };

const DATA = 0;
const END = 1;
/** Adds 16 times its value to later addresses. */
const SEGMENT_BASE = 2;
const SEGMENT_ENTRY = 3;
/** Gives the upper 16 bits of later addresses. */
const LINEAR_BASE = 4;
const LINEAR_ENTRY = 5;

/** The length of the data in each type of record but the first. */
const DATA_LENGTHS = [undefined, 0, 2, 4, 2, 4];

/** What a 16-bit address reaches, and what segments reach. */
const PAGE = 0x1_0000;
const SEGMENTED_MEMORY = 0x10_0000;

/**
 * Reads a file of Intel HEX, and gives the bytes that `objcopy -O binary` gives.
 *
 * @example
 * parseIntelHex(':0201000048694C\n:00000001FF'); // { bytes: Uint8Array [0x48, 0x69], offset: 256 }
 * @throws A `SyntaxError` for a damaged record, a wrong checksum or a missing end record, and a
 * `RangeError` if the gaps pass `maxFill`.
 */
export function parseIntelHex(
  text: string | BytesLike,
  index: number,
  list: readonly unknown[],
): MemoryImage;
export function parseIntelHex(text: string | BytesLike, options?: ParseRecordsOptions): MemoryImage;
export function parseIntelHex(
  text: string | BytesLike,
  options?: Options<ParseRecordsOptions>,
  list?: unknown,
): MemoryImage {
  const image = new ImageBuilder(unlessIndex(options, list));
  const input = toStringOrBytes(text);
  let segmentBase = 0;
  let linearBase = 0;
  let entry: number | undefined;
  let hasEnded = false;
  // The assemblers of CP/M end a file with an empty data record.
  let isLastEmpty = false;
  for (const { at, fields } of readRecords(input, FORMAT)) {
    if (hasEnded) throw recordAfterEnd(at);
    const address = fields[1] * 256 + fields[2];
    const type = fields[3];
    const data = fields.subarray(4);
    isLastEmpty = type === DATA && data.length === 0;
    if (type === DATA) {
      image.add(linearBase + segmentBase + address, data, at);
      continue;
    }
    if (data.length !== DATA_LENGTHS[type]) throw unknownRecord(at, type, data.length);
    const value = readBigEndian(data);
    if (type === END) {
      hasEnded = true;
      // In a file for an 8-bit processor, the address of this record is the entry point.
      if (address > 0) entry ??= address;
    } else if (type === SEGMENT_BASE) segmentBase = value * 16;
    else if (type === LINEAR_BASE) linearBase = value * PAGE;
    else entry = type === LINEAR_ENTRY ? value : (value >>> 16) * 16 + (value % PAGE);
  }
  if (!hasEnded && !isLastEmpty) throw missingEnd(input.length, ':00000001FF');
  return image.finish(entry);
}

/**
 * Writes bytes as Intel HEX, in the records that objcopy chooses. Each line ends with a line feed.
 *
 * @example
 * formatIntelHex(Uint8Array.of(0x48, 0x69), { offset: 256 }); // ':0201000048694C\n:00000001FF\n'
 * @throws A `RangeError` if an address does not fit in 32 bits.
 */
export function formatIntelHex(bytes: BytesLike, index: number, list: readonly unknown[]): string;
export function formatIntelHex(bytes: BytesLike, options?: FormatRecordsOptions): string;
export function formatIntelHex(
  bytes: BytesLike,
  options?: Options<FormatRecordsOptions>,
  list?: unknown,
): string {
  const { data, offset, entry, columns } = readFormatArguments(bytes, unlessIndex(options, list));
  const writer = new RecordWriter(FORMAT);
  const addValue = (type: number, value: number): void =>
    writer.add(':', [0, 0, type], bigEndianBytes(value, DATA_LENGTHS[type] as number));

  let base = 0;
  for (let at = 0; at < data.length; ) {
    const low = (offset + at) % PAGE;
    const page = offset + at - low;
    if (page !== base && page < SEGMENTED_MEMORY) {
      addValue(SEGMENT_BASE, page / 16);
    } else if (page !== base) {
      // Some readers add the two kinds of base, so a segment is cleared first.
      if (base > 0 && base < SEGMENTED_MEMORY) addValue(SEGMENT_BASE, 0);
      addValue(LINEAR_BASE, page / PAGE);
    }
    base = page;
    const count = Math.min(columns, PAGE - low);
    writer.add(':', [low >> 8, low & 255, DATA], data.subarray(at, at + count));
    at += count;
  }
  if (entry !== undefined && entry >= SEGMENTED_MEMORY) {
    addValue(LINEAR_ENTRY, entry);
  } else if (entry !== undefined) {
    const segment = (entry - (entry % PAGE)) / 16;
    addValue(SEGMENT_ENTRY, segment * PAGE + (entry % PAGE));
  }
  addValue(END, 0);
  return writer.flush();
}
