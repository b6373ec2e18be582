import { decodeBase58, encodeBase58, packDigits, unpackDigits } from '@x/radix';
import { fuzzParser, seededBytes } from '@x/testing';
import { expect, test } from 'vitest';

test('decodeBase58', () => {
  fuzzParser(
    ['11a3gV', encodeBase58(seededBytes(128))],
    decodeBase58,
    ['INVALID_CHARACTER'],
    (bytes, text) => expect(encodeBase58(bytes)).toBe(text),
  );
});

test('unpackDigits', () => {
  fuzzParser(
    ['1', '6laZE'],
    (token) => unpackDigits(token, 100),
    ['INVALID_CHARACTER', 'INVALID_PADDING', 'INVALID_SEQUENCE', 'TRUNCATED'],
    (values, token) => expect(packDigits(values, 100)).toBe(token),
  );
});
