import {
  asciiToString,
  assertBytes,
  assertInteger,
  assertOptions,
  assertString,
  type Bytes,
  invalidCharacter,
  malformed,
  trim,
  withinEngineLimits,
} from '@x/internal';

/** Bits from the top of the first byte on. The spare bits of the last byte are zero. */
export interface BitString {
  bytes: Bytes;
  bitLength: number;
}

export interface FormatBitsOptions {
  /** How many bits to show, from the start. All by default. */
  bitLength?: number;
  /** Put between groups. By default none, or a space if `group` is given. */
  separator?: string;
  /** Bits in a group. 8 by default. */
  group?: number;
}

const SEPARATOR = /[\s_,:]/;

/** The bits as 0 and 1, each byte's most significant first. */
export function formatBits(bytes: Uint8Array, options?: FormatBitsOptions): string {
  assertBytes(bytes);
  assertOptions(options);
  const {
    bitLength = bytes.length * 8,
    group = 8,
    separator = options?.group ? ' ' : '',
  } = options ?? {};
  assertInteger(bitLength, 'bitLength', 0, bytes.length * 8);
  assertInteger(group, 'group', 1);
  assertString(separator);
  return withinEngineLimits(() => {
    // Padding fails at once if the result would pass the longest string.
    ''.padEnd(bitLength + Math.floor((bitLength - 1) / group) * separator.length);
    const codes = new Uint8Array(bitLength);
    for (let at = 0; at < bitLength; at++) codes[at] = 0x30 | ((bytes[at >>> 3] >> (~at & 7)) & 1);
    const digits = asciiToString(codes);
    if (separator === '') return digits;
    const groups: string[] = [];
    for (let at = 0; at < bitLength; at += group) groups.push(digits.slice(at, at + group));
    return groups.join(separator);
  });
}

/** Reads any count of bits. Whitespace, "_", "," and ":" may part groups, and each may start "0b". */
export function parseBits(text: string): BitString {
  assertString(text);
  const bytes = new Uint8Array(Math.ceil(text.length / 8));
  let bitLength = 0;
  for (let at = 0; at < text.length; at++) {
    const bit = text.charCodeAt(at) ^ 0x30;
    if (bit > 1) {
      if (SEPARATOR.test(text[at])) continue;
      throw invalidCharacter(text.codePointAt(at) as number, at, 'bits are 0 and 1');
    }
    const isPrefix = bit === 0 && (text.charCodeAt(at + 1) | 0x20) === 0x62;
    if (isPrefix && (at === 0 || SEPARATOR.test(text[at - 1]))) {
      at++;
      if (at + 1 === text.length || SEPARATOR.test(text[at + 1])) {
        throw malformed('TRUNCATED', at + 1, 'No bits after "0b"', 'add them, or drop the prefix');
      }
    } else {
      bytes[bitLength >>> 3] |= bit << (~bitLength & 7);
      bitLength++;
    }
  }
  return { bytes: trim(bytes, Math.ceil(bitLength / 8)), bitLength };
}

/** Flips each bit of what `parseBits` reads, and keeps their count. Gives bare digits. */
export function notBits(text: string): string {
  const { bytes, bitLength } = parseBits(text);
  return formatBits(
    bytes.map((byte) => ~byte),
    { bitLength },
  );
}
