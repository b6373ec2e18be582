import {
  assertBytes,
  assertInteger,
  assertOptions,
  assertString,
  assertStringFits,
} from '@x/internal';
import { type EncodeHexOptions, encodeHex } from './encode.ts';

export interface FormatHexOptions extends EncodeHexOptions {
  /** Goes before each group, such as `0x`. None by default. */
  prefix?: string;
  /** Goes between groups. A space by default. */
  separator?: string;
  /** Bytes in a group: 1 by default, `Infinity` for a single group. */
  group?: number;
}

/** Groups joined at a time, which keeps the list short for any input. */
const BATCH = 4096;

/** Hex for people: `00 1a 09` by default. */
export function formatHex(bytes: Uint8Array, options?: FormatHexOptions): string {
  assertBytes(bytes);
  assertOptions(options);
  const { prefix = '', separator = ' ', group = 1 } = options ?? {};
  assertString(prefix);
  assertString(separator);
  if (group !== Number.POSITIVE_INFINITY) assertInteger(group, 'group', 1);
  const joint = separator + prefix;
  assertStringFits(bytes.length * 2 + Math.ceil(bytes.length / group) * joint.length);

  const digits = encodeHex(bytes, options);
  let text = '';
  for (let at = 0; at < digits.length; ) {
    text += at === 0 ? prefix : joint;
    const groups: string[] = [];
    for (; at < digits.length && groups.length < BATCH; at += group * 2) {
      groups.push(digits.slice(at, at + group * 2));
    }
    text += groups.join(joint);
  }
  return text;
}
