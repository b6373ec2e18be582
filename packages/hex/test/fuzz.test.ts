import { createHexDecoder, createHexParser, decodeHex, parseHex } from '@x/hex';
import { feed, fuzzParser, fuzzPaths, seededBytes, toHex } from '@x/testing';
import { expect, test } from 'vitest';

test('parseHex loses no digit of near-valid input', () => {
  const valid = ['0xdeadBEEF', '00:1a:9:7', '0x00, 0x01,', '\\x00\\x1a', 'dead beef\r\n0102'];
  fuzzParser(
    valid,
    parseHex,
    ['INVALID_CHARACTER', 'INVALID_LENGTH', 'TRUNCATED'],
    (bytes, text) => {
      const significant = (digits) => digits.toLowerCase().replace(/[^1-9a-f]/g, '');
      expect(significant(toHex(bytes))).toBe(significant(text));
      expect(feed(createHexParser(), text.split(''))).toEqual(bytes);
    },
  );
});

test('long near-valid input reads as it does a character at a time', () => {
  const digits = toHex(seededBytes(200));
  const singly = (create) => (text) => feed(create(), text.split(''));
  fuzzPaths([digits], decodeHex, singly(createHexDecoder));
  fuzzPaths([digits, digits.replace(/.{60}/g, '$&\r\n')], parseHex, singly(createHexParser));
});
