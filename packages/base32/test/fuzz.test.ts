import { createBase32Decoder, createBase32Parser, decodeBase32, parseBase32 } from '@x/base32';
import { feed, fuzzParser, fuzzPaths, naiveDigits, seededBytes } from '@x/testing';
import { expect, test } from 'vitest';

test('parseBase32 loses no digit of near-valid input, but for spare bits', () => {
  const codes = ['INVALID_CHARACTER', 'INVALID_LENGTH', 'INVALID_PADDING'];
  fuzzParser(
    ['MZXW6YTBOI======', 'mzxw 6ytb-oi', 'MZXW6YTB'],
    parseBase32,
    codes,
    (bytes, text) => {
      const again = naiveDigits(bytes, 'ABCDEFGHIJKLMNOPQRSTUVWXYZ234567', 1);
      expect(again.slice(0, -1)).toBe(
        text
          .toUpperCase()
          .replace(/[\s=-]/g, '')
          .slice(0, -1),
      );
    },
  );
});

test('long near-valid input reads as it does a character at a time', () => {
  const digits = naiveDigits(seededBytes(301), 'ABCDEFGHIJKLMNOPQRSTUVWXYZ234567', 8);
  const singly = (create) => (text) => feed(create(), text.split(''));
  fuzzPaths([digits], decodeBase32, singly(createBase32Decoder));
  fuzzPaths([digits, digits.replace(/.{76}/g, '$&\r\n')], parseBase32, singly(createBase32Parser));
});
