import {
  decodeBcd,
  decodeVarint,
  encodeVarint,
  formatBits,
  packBits,
  parseBits,
  parseInteger,
  unpackBits,
} from '@x/bits';
import { derToRaw, rawToDer } from '@x/bits/signature';
import { fromHex, fuzzParser, seededBytes, toHex } from '@x/testing';
import { expect, test } from 'vitest';

test('parseInteger', () => {
  fuzzParser(
    ['-1_000', '0xff ff', '0b101', '+0o17', '7'],
    (text) => parseInteger(text, { bits: 16 }),
    ['INVALID_CHARACTER', 'TRUNCATED', 'OUT_OF_RANGE'],
    (value, text) =>
      expect(value).toBe(BigInt(text.replace(/[\s_+-]/g, '')) * (text.includes('-') ? -1n : 1n)),
  );
});

test('parseBits', () => {
  fuzzParser(
    ['0b1010_0001, 0b1', '0111000000'],
    parseBits,
    ['INVALID_CHARACTER', 'TRUNCATED'],
    ({ bytes, bitLength }, text) =>
      expect(formatBits(bytes, { bitLength })).toBe(text.replace(/0b|[^01]/gi, '')),
  );
});

test('decodeVarint accepts only the shortest form', () => {
  fuzzParser(
    [fromHex('9601'), fromHex('ffffffffffffffffff01')],
    decodeVarint,
    ['TRUNCATED', 'INVALID_PADDING'],
    ({ value, length }, bytes) => expect(encodeVarint(value)).toEqual(bytes.slice(0, length)),
  );
});

test('decodeBcd', () => {
  fuzzParser(
    [fromHex('12345f')],
    (bytes) => decodeBcd(bytes, { filler: 15 }),
    ['INVALID_CHARACTER'],
    (digits, bytes) => expect(digits.padEnd(bytes.length * 2, 'f')).toBe(toHex(bytes)),
  );
});

test('unpackBits drops nothing', () => {
  const widths = [3, 17, 9];
  fuzzParser(
    [fromHex('abcdef08')],
    (bytes) => unpackBits(bytes, widths),
    ['OUT_OF_RANGE', 'INVALID_LENGTH', 'TRAILING_BITS'],
    (values, bytes) => expect(packBits(values, widths)).toEqual(bytes),
  );
});

test('derToRaw accepts only one spelling of a signature', () => {
  fuzzParser(
    [fromHex('300702020080020101'), rawToDer(seededBytes(132))],
    (der) => derToRaw(der, 66),
    ['TRUNCATED', 'INVALID_LENGTH', 'INVALID_PADDING', 'INVALID_SEQUENCE', 'OUT_OF_RANGE'],
    (raw, der) => expect(rawToDer(raw)).toEqual(der),
  );
});
