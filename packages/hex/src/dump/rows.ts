// The styles with offsets and a text column.
import {
  allocate,
  asciiToString,
  type Bytes,
  concat,
  type Incremental,
  lazy,
  measureUtf8,
  trim,
  writeUtf8,
} from '@x/internal';
import { glyphOf } from './byte-class.ts';
import { asciiBytes, digitPairs, formatOffset, writeAscii } from './digits.ts';
import { writeRowsByKernel } from './kernel.ts';
import { type Layout, layoutOf } from './layout.ts';
import type { Settings } from './options.ts';

const glyphTable = /* @__PURE__ */ lazy(() =>
  Uint8Array.from({ length: 256 }, (_, byte) => glyphOf(byte)),
);

/** Four bits as four digits, the highest first: the product moves each bit to a byte of its own. */
function spreadBits(nibble: number): number {
  return 0x30303030 | ((nibble * 0x204081) & 0x01010101);
}

/** Writes `bytes` as rows. Only the last row may be short. */
function writeRows(bytes: Uint8Array, start: number, layout: Layout, upper: boolean): Bytes {
  const { places, digits, textAt, hasBars } = layout;
  const { length } = bytes;
  const columns = places.length;
  const rows = Math.ceil(length / columns);
  const widest = formatOffset(start + length).length;
  const text = allocate(rows * (widest + textAt + (hasBars ? 2 : 1)) + length).fill(0x20);
  const view = new DataView(text.buffer);
  const [lower, pairs, glyphs] = [digitPairs(false), digitPairs(upper), glyphTable()];
  let to = 0;
  for (let at = 0; at < length; at += columns) {
    const offset = start + at;
    if (offset > 0xffffffff) to = writeAscii(formatOffset(offset).slice(0, -8), text, to);
    const low = offset | 0;
    view.setUint32(to, lower[low >>> 24] | (lower[(low >> 16) & 255] << 16), true);
    view.setUint32(to + 4, lower[(low >> 8) & 255] | (lower[low & 255] << 16), true);
    to += 8;
    const count = Math.min(columns, length - at);
    const textTo = to + textAt;
    for (let column = 0; column < count; column++) {
      const byte = bytes[at + column];
      text[textTo + column] = glyphs[byte];
      if (digits === 2) {
        view.setUint16(to + places[column], pairs[byte], true);
      } else {
        view.setUint32(to + places[column], spreadBits(byte >> 4));
        view.setUint32(to + places[column] + 4, spreadBits(byte & 15));
      }
    }
    if (!hasBars) text[to] = 0x3a;
    to = textTo + count;
    if (hasBars) text[textTo - 1] = text[to++] = 0x7c;
    text[to++] = 0x0a;
  }
  return trim(text, to);
}

/** Passes each byte's digits and character in `rows` through `paint`. */
function paintRows(
  rows: Bytes,
  bytes: Uint8Array,
  start: number,
  { places, digits, textAt }: Layout,
  paint: NonNullable<Settings['paint']>,
): Bytes {
  const plain = asciiToString(rows);
  let painted = '';
  let done = 0;
  function paintCell(place: number, length: number, at: number): void {
    painted += plain.slice(done, place);
    done = place + length;
    painted += paint(plain.slice(place, done), bytes[at], start + at);
  }
  for (let at = 0, line = 0; at < bytes.length; at += places.length) {
    const base = line + formatOffset(start + at).length;
    const count = Math.min(places.length, bytes.length - at);
    for (let column = 0; column < count; column++) {
      paintCell(base + places[column], digits, at + column);
    }
    for (let column = 0; column < count; column++)
      paintCell(base + textAt + column, 1, at + column);
    line = plain.indexOf('\n', done) + 1;
  }
  painted += plain.slice(done);
  const text = allocate(measureUtf8(painted));
  writeUtf8(painted, text, true, 0);
  return text;
}

export function createRowWriter(settings: Settings): Incremental<Uint8Array, Bytes> {
  const { columns, upper, squeeze, paint } = settings;
  const layout = layoutOf(settings);
  let { offset } = settings;
  let held = new Uint8Array(0);
  let lastRow: Uint8Array | undefined;
  let isSqueezing = false;

  function format(bytes: Uint8Array, start: number): Bytes {
    const rows =
      (ACCELERATED && writeRowsByKernel(bytes, start, layout, upper)) ||
      writeRows(bytes, start, layout, upper);
    return paint ? paintRows(rows, bytes, start, layout, paint) : rows;
  }

  function repeats(bytes: Uint8Array, at: number): boolean {
    const above = at > 0 ? bytes : lastRow;
    if (!above) return false;
    const from = at > 0 ? at - columns : 0;
    for (let column = 0; column < columns; column++) {
      if (bytes[at + column] !== above[from + column]) return false;
    }
    return true;
  }

  function formatSqueezed(bytes: Uint8Array): Bytes {
    const parts: Bytes[] = [];
    let from = 0;
    for (let at = 0; at < bytes.length; at += columns) {
      const isRepeat = repeats(bytes, at);
      if (isRepeat && !isSqueezing) {
        parts.push(format(bytes.subarray(from, at), offset + from), asciiBytes('*\n'));
      }
      if (isRepeat) from = at + columns;
      isSqueezing = isRepeat;
    }
    if (bytes.length > 0) lastRow = new Uint8Array(bytes.subarray(-columns));
    const rest = format(bytes.subarray(from), offset + from);
    return parts.length > 0 ? concat([...parts, rest]) : rest;
  }

  return {
    write(chunk) {
      const all = held.length > 0 ? concat([held, chunk]) : chunk;
      const whole = all.subarray(0, all.length - (all.length % columns));
      held = new Uint8Array(all.subarray(whole.length));
      const text = squeeze ? formatSqueezed(whole) : format(whole, offset);
      offset += whole.length;
      return text;
    },
    end() {
      const end = offset + held.length;
      const closing = layout.hasBars && end > 0 ? `${formatOffset(end)}\n` : '';
      return concat([format(held, offset), asciiBytes(closing)]);
    },
  };
}
