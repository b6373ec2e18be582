import { Buffer } from 'node:buffer';
import * as base32 from '@x/base32';
import {
  byteViews,
  chunkings,
  expectOwnBuffer,
  faultOf,
  feed,
  hasVectors,
  naiveDigits,
  pipeChunks,
  readVectors,
  SLOW,
  seededBytes,
  toHex,
} from '@x/testing';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

const ascii = (text) => new Uint8Array(Buffer.from(text, 'latin1'));

describe.each([
  ['standard', 'ABCDEFGHIJKLMNOPQRSTUVWXYZ234567', 8],
  ['hex', '0123456789ABCDEFGHIJKLMNOPQRSTUV', 8],
  ['crockford', '0123456789ABCDEFGHJKMNPQRSTVWXYZ', 1],
])('the %s alphabet', (alphabet, digits, block) => {
  const options = { alphabet };
  const naive = (bytes) => naiveDigits(bytes, digits, block);

  test('agrees with the naive codec at every length, in every form', () => {
    for (const length of [...Array(130).keys(), 9599, 9600, 9601, 15359, 15360, 15361, 31001]) {
      const bytes = seededBytes(length, length);
      const text = naive(bytes);
      expect(base32.encodeBase32(bytes, options)).toBe(text);
      expect(base32.encodedBase32Length(length, options)).toBe(text.length);
      expect(base32.decodedBase32Length(text)).toBe(length);
      expect(base32.isBase32(text, options)).toBe(true);
      const target = new Uint8Array(text.length + 2).fill(0x2e);
      expect(base32.encodeBase32Into(bytes, target, { alphabet, lower: true })).toBe(text.length);
      expect(Buffer.from(target).toString()).toBe(`${text.toLowerCase()}..`);
      for (const input of [text, ascii(text.toLowerCase())]) {
        expect(toHex(base32.decodeBase32(input, options))).toBe(toHex(bytes));
        expectOwnBuffer(base32.decodeBase32(input, options));
        expect(toHex(target.subarray(0, base32.decodeBase32Into(input, target, options)))).toBe(
          toHex(bytes),
        );
      }
      expect(toHex(base32.parseBase32(text.replace(/.{61}/g, '$&\r\n'), options))).toBe(
        toHex(bytes),
      );
    }
  });

  test.each([5, 400])('refuses every other character in %i bytes', (length) => {
    const text = naive(seededBytes(length));
    for (let code = 0; code < 0x180; code++) {
      const character = String.fromCharCode(code);
      if (`${digits}${digits.toLowerCase()}=`.includes(character)) continue;
      const at = (code * 97) % text.length;
      const bad = text.slice(0, at) + character + text.slice(at + 1);
      for (const input of code < 256 ? [bad, ascii(bad)] : [bad]) {
        expect(base32.isBase32(input, options)).toBe(false);
        expect(faultOf(() => base32.decodeBase32(input, options))).toBe(
          `SyntaxError INVALID_CHARACTER ${at}`,
        );
      }
    }
  });

  test('takes only what it writes, and fails alike wherever the input is split', SLOW, () => {
    const digitsThenPadding = fc.tuple(
      fc.string({ unit: fc.constantFrom(digits[0], digits[16], digits[31]), maxLength: 10 }),
      fc.nat(8),
      fc.constantFrom('', '', 'A', '$'),
    );
    fc.assert(
      fc.property(digitsThenPadding, ([start, padding, end]) => {
        const text = start + '='.repeat(padding) + end;
        const fault = faultOf(() => base32.decodeBase32(text, options));
        expect(base32.isBase32(text, options)).toBe(fault === 'no error');
        if (fault === 'no error') expect(naive(base32.decodeBase32(text, options))).toBe(text);
        else expect(fault).toMatch(/^SyntaxError \w+ \d+$/);
        for (const chunks of chunkings(text))
          expect(faultOf(() => feed(base32.createBase32Decoder(options), chunks))).toBe(fault);
      }),
      { numRuns: 400 },
    );
  });

  test('streams, and takes every kind of Uint8Array', async () => {
    const bytes = seededBytes(93);
    for (const chunks of chunkings(bytes))
      expect(feed(base32.createBase32Encoder(options), chunks)).toEqual(ascii(naive(bytes)));
    for (const view of Object.values(byteViews(bytes))) {
      const encoded = await pipeChunks(base32.base32EncoderStream(options), [view]);
      expect(
        toHex(Buffer.concat(await pipeChunks(base32.base32DecoderStream(options), encoded))),
      ).toBe(toHex(bytes));
    }
  });
});

test.skipIf(!hasVectors).each(['basic', 'leading_zero', 'two_leading_zeros', 'case_insensitivity'])(
  'multibase: %s',
  (file) => {
    const table = readVectors(`multibase/${file}.csv`);
    const bytes = ascii(/"(.*)"/.exec(table)[1].replaceAll('\\x00', '\0'));
    const rows = [...table.matchAll(/^base32(hex)?(pad)?(upper)?, ".(.*)"/gm)];
    expect(rows).toHaveLength(8);
    for (const [, hex, pad, upper, text] of rows) {
      const options = { alphabet: hex ?? 'standard', padding: !!pad, lower: !upper };
      expect(base32.decodeBase32(text, options)).toEqual(bytes);
      if (file !== 'case_insensitivity') expect(base32.encodeBase32(bytes, options)).toBe(text);
    }
  },
);

test('isBase32 checks all of a long text', () => {
  const text = 'A'.repeat(40_000);
  expect(base32.isBase32(text)).toBe(true);
  for (const at of [15_359, 15_360, 39_999]) {
    expect(base32.isBase32(`${text.slice(0, at)}1${text.slice(at + 1)}`)).toBe(false);
  }
});

test('parses what people write', () => {
  for (const chunks of chunkings('mzxw 6ytb-oi'))
    expect(feed(base32.createBase32Parser(), chunks)).toEqual(ascii('foobar'));
  expect(toHex(base32.parseBase32('J3WWIV3PTGJPQV5QAICM'))).toBe('4eed64576f9992f857b00204');
  expect(toHex(base32.parseBase32('oIlO', { alphabet: 'crockford' }))).toBe('0042');
});

test.each([
  ['decodeBase32', 'MZXW6', 'INVALID_PADDING 5'],
  ['decodeBase32', 'MZ======', 'TRAILING_BITS 1'],
  ['parseBase32', 'MZX', 'INVALID_LENGTH 2'],
  ['parseBase32', 'MZX=====', 'INVALID_PADDING 3'],
  ['parseBase32', 'mzxw 0', 'INVALID_CHARACTER 5'],
])('%s refuses %j', (name, text, fault) => {
  expect(faultOf(() => base32[name](text))).toBe(`SyntaxError ${fault}`);
});
