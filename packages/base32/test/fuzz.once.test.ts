import { parseBase32 } from '@x/base32';
import { fuzzParser, naiveDigits } from '@x/testing';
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
