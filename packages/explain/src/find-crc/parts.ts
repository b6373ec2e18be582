// Marks header, message, checksum and trailer on a frame.
import { formatHex } from '@x/hex';
import { CONTROL_NAMES } from './controls.ts';
import { fieldStart, isNibble } from './field.ts';
import { coveredEnd, type Layout } from './message.ts';
import type { CrcFramePart } from './types.ts';

/** Of a longer part, only this many bytes at each end are shown. */
const SHOWN_AT_EACH_END = 6;

function showCharacter(byte: number): string {
  return byte < 32 ? `<${CONTROL_NAMES[byte]}>` : String.fromCharCode(byte);
}

export function showBytes(bytes: Uint8Array, isText: boolean): string {
  const write = (some: Uint8Array): string =>
    isText ? Array.from(some, showCharacter).join('') : formatHex(some, { separator: ' ' });
  const kept = SHOWN_AT_EACH_END * (isText ? 3 : 1);
  if (bytes.length <= 2 * kept + 2) return write(bytes);
  return `${write(bytes.subarray(0, kept))} ... ${write(bytes.subarray(-kept))}`;
}

export function cutFrame(layout: Layout, frame: Uint8Array, isText: boolean): CrcFramePart[] {
  const { field, skip } = layout;
  const first = fieldStart(field, frame);
  const last = first + field.size;
  const covered = coveredEnd(layout, frame);
  const second = field.secondOffset === undefined ? [] : [frame.length + field.secondOffset];
  const roleAt = (at: number): CrcFramePart['role'] => {
    if ((at >= first && at < last) || second.includes(at)) return 'checksum';
    if (at >= skip && at < covered) return 'message';
    if (at < Math.min(skip, first)) return 'header';
    return at >= Math.max(covered, last) ? 'trailer' : 'skipped';
  };
  const cuts = [
    ...new Set([0, skip, covered, first, last, ...second.map((at) => at + 1), frame.length]),
  ].sort((a, b) => a - b);
  return cuts.slice(1).map((end, index) => {
    const start = cuts[index];
    const role = roleAt(start);
    const text = showBytes(frame.subarray(start, end), isText && !isNibble(field));
    return { role, start, end, text };
  });
}
