import { createBase32Parser, parseBase32 } from '@x/base32';
import { chunkings, faultOf, feed, SLOW, toHex } from '@x/testing';
import { expect, test } from 'vitest';

const DROP = { leftover: 'drop' };
const KEY = 'JBSWY3DPEHPK3PXPJBSWY3DPEHPK3P';

/** Google Authenticator's rule: join the bits of all digits, and keep the whole bytes. */
function wholeBytes(digits) {
  const bits = [...digits]
    .map((digit) => 'ABCDEFGHIJKLMNOPQRSTUVWXYZ234567'.indexOf(digit).toString(2).padStart(5, '0'))
    .join('');
  return Uint8Array.from(bits.match(/.{8}/g) ?? [], (byte) => Number.parseInt(byte, 2));
}

test('a key of 30 characters is the first 18 bytes of the key of 32', () => {
  // Python's b32decode reads JBSWY3DPEHPK3PXP as 48656c6c6f21deadbeef.
  expect(toHex(parseBase32(KEY, DROP))).toBe('48656c6c6f21deadbeef48656c6c6f21dead');
});

test.each([1, 2, 3, 4, 5, 6, 7, 8, 9, 30, 297, 299, 302])(
  '%i digits give their whole bytes, with or without padding, wherever they are split',
  SLOW,
  (count) => {
    const digits = KEY.repeat(11).slice(0, count);
    for (const text of [digits, digits.padEnd(Math.ceil(count / 8) * 8, '=')]) {
      for (const chunks of chunkings(text)) {
        expect(feed(createBase32Parser(DROP), chunks)).toEqual(wholeBytes(digits));
      }
    }
  },
);

test('the bits of a dropped digit do not reach the next value', () => {
  const bytes = parseBase32('MZX=====MZXQ====', { ...DROP, concatenated: true });
  expect(bytes).toEqual(Uint8Array.of(102, 102, 111));
});

test.each([
  [KEY, { code: 'INVALID_LENGTH', reason: 'leftover-digit', offset: 29 }],
  [`${KEY}==`, { code: 'INVALID_PADDING', reason: 'unexpected-padding', offset: 30 }],
])('%s is refused by default, and the error names the option', (text, fault) => {
  const message = expect.stringContaining("{ leftover: 'drop' }");
  expect(() => parseBase32(text)).toThrow(
    expect.objectContaining({ name: 'SyntaxError', ...fault, message }),
  );
});

test.each([
  ['MZXW6YTB=', 'SyntaxError INVALID_PADDING 8'],
  ['MZX=', 'SyntaxError INVALID_PADDING 4'],
  ['MZ1', 'SyntaxError INVALID_CHARACTER 2'],
])('%s is refused with the option too', (text, fault) => {
  expect(faultOf(() => parseBase32(text, DROP))).toBe(fault);
});
