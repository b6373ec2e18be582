// Turns a fit into the model of the report.
import { encodeHex } from '@x/hex';
import { fieldBits, fieldStart } from './field.ts';
import type { Layout } from './message.ts';
import { type Fit, toHex } from './model.ts';
import { cutFrame } from './parts.ts';
import { areText, type Capture } from './samples.ts';
import type { CrcFeed, CrcField, CrcFramePart, CrcSlice, FoundCrc } from './types.ts';

const FEEDS: Record<CrcFeed, string> = {
  bytes: '',
  'words-16le': 'fed as little-endian 16-bit words',
  'words-32le': 'fed as little-endian 32-bit words',
  'bytes-as-16': 'with each byte fed as a 16-bit word',
  'bytes-as-32': 'with each byte fed as a 32-bit word',
  reversed: 'fed last byte first',
  'to-hex': 'fed as upper-case hex digits',
  'from-hex': 'of the bytes that the hex digits stand for',
};

const ENCODINGS: Record<CrcField['encoding'], string> = {
  binary: '',
  hex: 'written as ASCII hex',
  decimal: 'written as decimal digits',
  'low-nibble': 'in the low nibble of its byte',
  'high-nibble': 'in the high nibble of its byte',
};

export function countBytes(count: number): string {
  return count === 1 ? '1 byte' : `${count} bytes`;
}

/** Hex with a space before each byte. */
function spaced(hex: string): string {
  return hex.replace(/../g, ' $&');
}

function describeSlice({ shift, width, folded }: CrcSlice, whole: number): string {
  if (folded) return `folded to ${width} bits by XOR`;
  const size = width === 8 ? 'byte' : `${width} bits`;
  if (shift === 0) return `of which the frame holds only the low ${size}`;
  return shift + width === whole
    ? `of which the frame holds only the high ${size}`
    : `of which the frame holds only bits ${shift} to ${shift + width - 1}`;
}

export function describeUnsent(unsent: NonNullable<FoundCrc['unsent']>): string {
  const sides = Object.entries(unsent).flatMap(([side, hex]) =>
    hex ? `the unsent ${hex.length > 2 ? 'bytes' : 'byte'}${spaced(hex)} ${side}` : [],
  );
  return `with ${sides.join(' and ')} the message`;
}

function describePlace(layout: Layout, frame: Uint8Array, parts: CrcFramePart[]): string[] {
  const lengthOf = (role: CrcFramePart['role']): number =>
    parts.reduce((sum, part) => sum + (part.role === role ? part.end - part.start : 0), 0);
  const [header, skipped, trailer] = [lengthOf('header'), lengthOf('skipped'), lengthOf('trailer')];
  const start = fieldStart(layout.field, frame);
  const isFollowed = parts.some((part) => part.role === 'message' && part.start > start);
  const phrases: string[] = [];
  if (layout.field.secondOffset !== undefined) {
    phrases.push(`with one byte at offset ${start} and the other after the message`);
    if (header > 0) phrases.push(`after a header of ${countBytes(header)}`);
  } else if (isFollowed && layout.skip > start) {
    phrases.push('in front of the message');
    if (header > 0) phrases.push(`after a header of ${countBytes(header)}`);
  } else {
    if (isFollowed) {
      const treatment = layout.zeroed ? 'counted as zeros' : 'left out';
      phrases.push(`at offset ${start} inside the message, where it is ${treatment}`);
    }
    if (header > 0) {
      phrases.push(
        `over all but the first ${header > 1 ? `${header} bytes` : 'byte'} of the frame`,
      );
    }
  }
  if (skipped > 0) phrases.push(`with ${countBytes(skipped)} skipped next to the checksum`);
  if (trailer > 0) {
    const isOfHeader = layout.end !== undefined && layout.end > 0;
    phrases.push(
      `before ${isOfHeader ? 'the rest of the frame' : `a trailer of ${countBytes(trailer)}`}`,
    );
  }
  return phrases;
}

/** `frame` is the sample to mark. */
export function toFound(fit: Fit, frame: Uint8Array, capture: Capture): FoundCrc {
  const { frames, padding } = capture;
  const marker = capture.marker && encodeHex(capture.marker);
  const { name, kind, width, poly, init, refin, refout, xorout, sum, lfsr, slice, unsent } =
    fit.model;
  const { field, skip, end, zeroed, feed } = fit.layout;
  const { endian, ...place } = field;
  const parts = cutFrame(fit.layout, frame, areText(frames));
  const hasByteOrder = fieldBits(field) > 8 && field.encoding !== 'decimal';
  const phrases = [
    name ?? `A CRC of ${width} bits, solved from the samples`,
    fit.model.meaning,
    slice && describeSlice(slice, width),
    FEEDS[feed],
    hasByteOrder && `${endian === 'little' ? 'low' : 'high'} byte first`,
    ENCODINGS[field.encoding],
    ...describePlace(fit.layout, frame, parts),
    unsent && name && `computed ${describeUnsent(unsent)}`,
    // Only a known xorout tells the bytes, so a solved CRC has zeros in their place.
    unsent &&
      !name &&
      `computed with ${countBytes(unsent.after.length / 2)} after the message that the frame lacks (taken as zero)`,
    padding && `after the frame is shifted right by its ${padding}-bit padding`,
    marker &&
      `after the sample is cut into ${frames.length} frames that start with${spaced(marker)}`,
  ];
  return {
    name,
    kind,
    width,
    poly: poly === null ? null : toHex(poly, width),
    init: toHex(init, width),
    refin,
    refout,
    xorout: toHex(xorout, width),
    ...(sum && { sum }),
    ...(lfsr && { lfsr }),
    ...(slice && { slice }),
    ...(unsent && { unsent }),
    endian,
    skip,
    ...(end !== undefined && { end }),
    field: { ...place, zeroed },
    feed,
    ...(padding && { padding }),
    ...(marker && { marker }),
    parts,
    anyLength: fit.model.anyLength,
    // The chance never rounds to zero.
    chance: Math.max(Math.min(2 ** -fit.margin, 1), Number.MIN_VALUE),
    sentence: `${phrases.filter(Boolean).join(', ')}.`,
  };
}
