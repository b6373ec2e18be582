import {
  assertInteger,
  assertList,
  type Bytes,
  malformed,
  outOfRange,
  readFlag,
} from '@x/internal';
import type { BitOrderOptions, SignedOptions } from '../options.ts';
import { BitReader } from './reader.ts';
import { BitWriter } from './writer.ts';

export interface PackBitsOptions extends BitOrderOptions, SignedOptions {}

export interface UnpackBitsOptions extends PackBitsOptions {
  /** How many values there are. By default one for each width, or for a single width all that fit. */
  count?: number;
}

/** One width for all values, or a width for each. */
type Widths = number | ArrayLike<number>;

function assertWidths(widths: Widths): void {
  if (typeof widths === 'number') assertInteger(widths, 'width', 1);
  else assertList(widths);
}

function widthAt(widths: Widths, count: number): (index: number) => number {
  if (typeof widths === 'number') return () => widths;
  if (widths.length === count) return (index) => widths[index];
  throw outOfRange(`There are ${count} values but ${widths.length} widths`);
}

function signedness(options: SignedOptions | undefined): SignedOptions | undefined {
  return readFlag(options, 'signed') ? options : undefined;
}

/** Puts values side by side. The spare bits of the last byte are zero. */
export function packBits(
  values: ArrayLike<number | bigint>,
  widths: Widths,
  options?: PackBitsOptions,
): Bytes {
  assertList(values);
  assertWidths(widths);
  const width = widthAt(widths, values.length);
  const sign = signedness(options);
  const writer = new BitWriter(options);
  for (let index = 0; index < values.length; index++)
    writer.write(values[index], width(index), sign);
  return writer.toBytes();
}

/** The reverse of `packBits`, for fields of up to 53 bits. Only clear spare bits may be left over. */
export function unpackBits(
  bytes: Uint8Array,
  widths: Widths,
  options?: UnpackBitsOptions,
): number[] {
  const reader = new BitReader(bytes, options);
  assertWidths(widths);
  const {
    count = typeof widths === 'number' ? Math.floor(reader.remaining / widths) : widths.length,
  } = options ?? {};
  assertInteger(count, 'count');
  const width = widthAt(widths, count);
  const sign = signedness(options);
  const values: number[] = [];
  while (values.length < count) values.push(reader.read(width(values.length), sign));

  const end = Math.ceil(reader.position / 8);
  const mend = 'check the widths, or use BitReader to read only a part';
  if (end < bytes.length)
    throw malformed('INVALID_LENGTH', end, 'Bytes after the last field', mend);
  if (reader.read(reader.remaining)) {
    throw malformed('TRAILING_BITS', end - 1, 'Set bits after the last field', mend);
  }
  return values;
}
