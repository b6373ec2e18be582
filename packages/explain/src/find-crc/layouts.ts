// Lists the ways that frames might be built. Each choice has a cost in bits, which says how unusual
// it is. The costs order the search, and a fit must repay them before it counts as more than luck.
import { type Field, fieldBits, fieldOffsets, isNibble, readField } from './field.ts';
import type { Layout } from './message.ts';
import { areText, type Capture, isConstantAt } from './samples.ts';
import type { CrcFeed } from './types.ts';

export interface RankedLayout extends Layout {
  /** Over all the layouts of a capture, 2^-cost adds up to 1. */
  cost: number;
  /** Whether the checksum ends the frame, or its line of text, and covers all before it byte by byte. */
  isPlain: boolean;
  /** Whether the checksum is the first or the last thing in the frame that varies. */
  isAtEdge: boolean;
}

type Choice<Value> = [value: Value, cost: number];
type FieldForm = Omit<Field, 'offset'>;
type Cover = Pick<Layout, 'skip' | 'end' | 'zeroed'>;

const MAX_HEADER = 16;
const MAX_TRAILER = 16;

/** The furthest from the start of a frame that a checksum in the middle is looked for. */
const MAX_OFFSET = 64;

/** The furthest from the start for the first of two bytes that lie apart. */
const MAX_APART = 4;

/** Layouts that are more unusual than this are not listed: in full, and in brief. */
const MAX_COST = 14;
const MAX_BRIEF_COST = 9;

/** ETX, EOT, LF and CR. */
const ENDINGS = [3, 4, 10, 13];

/** By the size in bytes, from 1 up. */
const SIZE_COSTS = [1, 1, 4, 2, 6, 6, 6, 4];

/** What the frames have in common. */
interface Outline {
  frames: Uint8Array[];
  shortest: number;
  areSameLength: boolean;
  isText: boolean;
  /** How many bytes at the start, and at the end, are the same in all frames. */
  prefix: number;
  suffix: number;
  /** Whether the last nibble is zero in all of several frames. */
  endsInZero: boolean;
}

function outline(frames: Uint8Array[]): Outline {
  const shortest = Math.min(...frames.map((frame) => frame.length));
  const isText = areText(frames);
  let [prefix, suffix] = [0, 0];
  if (frames.length > 1) {
    while (prefix < shortest && isConstantAt(frames, prefix)) prefix++;
    while (suffix < shortest && isConstantAt(frames, -1 - suffix)) suffix++;
  } else if (isText) {
    // One frame shows nothing to be constant, but a line's ending is.
    while (suffix < 2 && ENDINGS.includes(frames[0][shortest - 1 - suffix])) suffix++;
  }
  const areSameLength = frames.every((frame) => frame.length === shortest);
  const endsInZero =
    frames.length > 1 && frames.every((frame) => frame[frame.length - 1] % 16 === 0);
  return { frames, shortest, areSameLength, isText, prefix, suffix, endsInZero };
}

function inBothOrders(
  size: number,
  encoding: FieldForm['encoding'],
  cost: number,
): Choice<FieldForm>[] {
  const big: FieldForm = { size, encoding, endian: 'big' };
  if (size <= (encoding === 'hex' ? 2 : 1)) return [[big, cost]];
  return [
    [big, cost + 1],
    [{ ...big, endian: 'little' }, cost + 1],
  ];
}

function listForms(isText: boolean): Choice<FieldForm>[] {
  const single = (
    size: number,
    encoding: FieldForm['encoding'],
    cost: number,
  ): Choice<FieldForm> => [{ size, encoding, endian: 'big' }, cost];
  return [
    ...SIZE_COSTS.flatMap((cost, index) =>
      inBothOrders(index + 1, 'binary', cost + (isText ? 3 : 0)),
    ),
    ...[1, 2, 4].flatMap((size) => inBothOrders(size * 2, 'hex', SIZE_COSTS[size - 1])),
    single(1, 'hex', isText ? 4 : 6),
    ...[2, 3, 5].map((size) => single(size, 'decimal', 3)),
    single(1, 'low-nibble', isText ? 7 : 4),
    single(1, 'high-nibble', isText ? 8 : 5),
  ];
}

function headerCost(length: number, { prefix, frames: [frame] }: Outline): number {
  if (length === 0) return 0;
  // A sync word such as aa 55, a byte and its inverse, is left out about as often as not.
  if (length === 2 && prefix >= 2 && (frame[0] ^ frame[1]) === 0xff) return 0.25;
  const cost = 1.5 + Math.log2(length);
  return length === prefix ? Math.min(cost, 2) : cost;
}

function trailerCost(length: number, { suffix }: Outline): number {
  if (length === suffix) return 0;
  return length < suffix ? 1.5 : 3 + 1.5 * Math.log2(length - suffix);
}

/** A frame of whole nibbles is filled with a zero, and the nibble before that is the usual place. */
function isLastNibble({ encoding, offset }: Field, { endsInZero }: Outline): boolean {
  return endsInZero && encoding === 'high-nibble' && offset === -1;
}

function range(first: number, last: number): number[] {
  return Array.from({ length: Math.max(last - first + 1, 0) }, (_, index) => first + index);
}

/** The message comes first. A separator, such as the `*` of NMEA, may stand before the field. */
function* coversBefore(field: Field, room: number, frames: Outline): Generator<Choice<Cover>> {
  const sharesByte = isNibble(field) && !isLastNibble(field, frames);
  for (let gap = sharesByte ? -1 : 0; gap <= 3; gap++) {
    // A gap of -1 takes in the other half of the field's byte.
    const end = field.offset - gap;
    const isFixed = gap > 0 && isConstantAt(frames.frames, end);
    let gapCost = gap > 0 ? gap + 4 : gap + Number(sharesByte);
    if (isFixed) gapCost = frames.isText ? gap : gap + 2;
    for (let skip = 0; skip <= MAX_HEADER && skip + gap < room; skip++) {
      const cover = { skip, end: end === 0 ? undefined : end, zeroed: false };
      yield [cover, gapCost + headerCost(skip, frames)];
    }
  }
}

/** The message follows the field, or lies on both sides of it. */
function* coversAfter(field: Field, frames: Outline): Generator<Choice<Cover>> {
  const { shortest, prefix, suffix } = frames;
  const after = field.offset + field.size;
  for (const trailer of new Set([0, 1, 2, Math.min(suffix, MAX_TRAILER)])) {
    if (after + trailer >= shortest) continue;
    const end = trailer === 0 ? undefined : -trailer;
    const cost = trailer === 0 ? 0 : 1 + trailerCost(trailer, frames);
    if (field.offset <= MAX_HEADER) {
      for (let gap = 0; gap <= 4 && after + gap + trailer < shortest; gap++) {
        yield [{ skip: after + gap, end, zeroed: false }, cost + (gap > 0 ? 3 + gap / 2 : 0)];
      }
    }
    for (const skip of new Set([0, 1, 2, 3, 4, Math.min(prefix, MAX_HEADER)])) {
      if (skip > field.offset) continue;
      const around = cost + 1 + headerCost(skip, frames);
      if (skip < field.offset && !isNibble(field)) yield [{ skip, end, zeroed: false }, around];
      yield [{ skip, end, zeroed: true }, around + 0.5];
    }
  }
}

function listFeeds(field: Field, isText: boolean): Choice<CrcFeed>[] {
  if (isNibble(field)) return [['bytes', 0]];
  const bytes = fieldBits(field) / 8;
  const feeds: Choice<CrcFeed>[] = [['bytes', 0]];
  if (bytes > 4) return feeds;
  feeds.push(isText ? ['from-hex', 1] : ['to-hex', 5], ['reversed', 5]);
  feeds.push(['words-16le', bytes === 2 ? 3 : 5], ['words-32le', bytes === 4 ? 2 : 5]);
  if (bytes === 2) feeds.push(['bytes-as-16', 5]);
  if (bytes > 1) feeds.push(['bytes-as-32', bytes === 4 ? 3 : 6]);
  return feeds;
}

/** A field must be readable in every frame, and one that never varies is no checksum. */
function isPossible(field: Field, frames: Uint8Array[]): boolean {
  if (field.encoding === 'binary') {
    const varies = fieldOffsets(field).map((offset) => !isConstantAt(frames, offset));
    // Any constant byte of the frame could pass for the half of a checksum that lies apart.
    if (field.secondOffset !== undefined && frames.length > 2) return varies.every(Boolean);
    return frames.length === 1 || varies.includes(true);
  }
  if (frames.some((frame) => readField(field, frame) === undefined)) return false;
  const first = readField(field, frames[0]);
  return frames.length === 1 || frames.some((frame) => readField(field, frame) !== first);
}

interface Placement {
  field: Field;
  cost: number;
  isAtEdge: boolean;
  covers: Iterable<Choice<Cover>>;
}

function* placeInFrames(frames: Outline): Generator<Placement> {
  const { shortest, prefix, suffix } = frames;
  for (const [form, cost] of listForms(frames.isText)) {
    const room = shortest - form.size;
    const lastTrailer = Math.min(room - 1, Math.max(MAX_TRAILER, suffix));
    for (const trailer of range(0, lastTrailer)) {
      const field = { ...form, offset: -trailer - form.size };
      const covers = coversBefore(field, room - trailer, frames);
      const isAtEdge = trailer <= suffix;
      const placed = isLastNibble(field, frames) ? 1 : cost + trailerCost(trailer, frames);
      yield { field, cost: placed, isAtEdge, covers };
    }
    for (const offset of range(0, Math.min(room - 1, MAX_OFFSET))) {
      const field = { ...form, offset };
      const isAtEdge = offset <= prefix;
      const place = 2.5 + headerCost(offset, frames);
      yield { field, cost: cost + place, isAtEdge, covers: coversAfter(field, frames) };
      // The checksum of a header, which any amount of other data follows.
      const isListed = frames.areSameLength && room - offset <= lastTrailer;
      if (isListed || offset < 2 || offset > 2 * MAX_HEADER) continue;
      yield { field, cost: cost + 9, isAtEdge, covers: coversBefore(field, offset, frames) };
    }
  }
}

/** Two bytes that lie apart: one near the start of the frame, and one at its end. */
function* placeApart(frames: Outline): Generator<Placement> {
  const secondOffset = -1 - frames.suffix;
  for (const offset of range(0, Math.min(MAX_APART, frames.shortest + secondOffset - 2))) {
    const covers = [...new Set([0, offset])].map((skip): Choice<Cover> => {
      const cover = { skip: skip === offset ? offset + 1 : skip, end: secondOffset, zeroed: false };
      return [cover, headerCost(skip, frames)];
    });
    for (const endian of ['big', 'little'] as const) {
      const field: Field = { offset, size: 1, secondOffset, encoding: 'binary', endian };
      yield { field, cost: 7 + Math.log2(offset + 1), isAtEdge: true, covers };
    }
  }
}

/** The caller has said what the message is, so to leave some of it out is more unusual. */
function* placeInPairs(size: number, frames: Outline): Generator<Placement> {
  for (const [form, cost] of inBothOrders(size, 'binary', 0)) {
    const field = { ...form, offset: -size };
    const partial = [...coversBefore(field, frames.shortest - size, frames)].slice(1);
    const covers: Choice<Cover>[] = [
      [{ skip: 0, end: -size, zeroed: false }, 0],
      ...partial.map(([cover, extra]): Choice<Cover> => [cover, extra + 2]),
    ];
    yield { field, cost, isAtEdge: true, covers };
  }
}

/** The layouts that the frames allow, likeliest first. The frames must be distinct. */
export function listLayouts({ frames, checksumSize }: Capture, isBrief: boolean): RankedLayout[] {
  const maxCost = isBrief ? MAX_BRIEF_COST : MAX_COST;
  const shape = outline(frames);
  const placements = checksumSize
    ? placeInPairs(checksumSize, shape)
    : [...placeInFrames(shape), ...placeApart(shape)];
  const layouts: RankedLayout[] = [];
  for (const { field, cost: fieldCost, isAtEdge, covers } of placements) {
    if (fieldCost > maxCost || !isPossible(field, frames)) continue;
    const feeds = listFeeds(field, shape.isText);
    const trailer = -field.offset - field.size;
    const isLast =
      field.encoding === 'binary'
        ? trailer === 0
        : shape.isText && field.encoding === 'hex' && field.size > 1 && trailer === shape.suffix;
    for (const [{ skip, end, zeroed }, coverCost] of covers) {
      if (fieldCost + coverCost > maxCost) continue;
      for (const [feed, feedCost] of feeds) {
        const cost = fieldCost + coverCost + feedCost;
        if (cost > maxCost) continue;
        const isPlain = isLast && skip === 0 && end === field.offset && feed === 'bytes';
        layouts.push({ field, skip, end, zeroed, feed, cost, isPlain, isAtEdge });
      }
    }
  }
  const total = Math.log2(layouts.reduce((sum, { cost }) => sum + 2 ** -cost, 0));
  for (const layout of layouts) layout.cost += total;
  return layouts.sort((a, b) => a.cost - b.cost);
}
