import { Buffer } from 'node:buffer';
import * as base64 from '@x/base64';
import {
  byteViews,
  chunkings,
  expectOwnBuffer,
  faultOf,
  feed,
  fromHex,
  naiveDigits,
  pipeChunks,
  SLOW,
  seededBytes,
  toHex,
} from '@x/testing';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

const LETTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789';
const ascii = (text) => new Uint8Array(Buffer.from(text, 'latin1'));

describe.each([
  ['Base64', '+/', undefined],
  ['Base64', '+/', false],
  ['Base64Url', '-_', undefined],
  ['Base64Url', '-_', true],
])('%s (%s), padding %s', (name, signs, padding) => {
  const options = padding === undefined ? undefined : { padding };
  const naive = (bytes) =>
    naiveDigits(bytes, LETTERS + signs, (padding ?? name === 'Base64') ? 4 : 1);
  const encode = (bytes) => base64[`encode${name}`](bytes, options);
  const decode = (input) => base64[`decode${name}`](input, options);
  const decoder = () => base64[`create${name}Decoder`](options);

  test('agrees with the naive codec at every length, in every form', () => {
    for (const length of [
      ...Array(200).keys(),
      4095,
      4096,
      11519,
      11520,
      11521,
      15359,
      15360,
      15361,
      40001,
    ]) {
      const bytes = seededBytes(length, length);
      const text = naive(bytes);
      expect(encode(bytes)).toBe(text);
      const digits = new Uint8Array(text.length + 21).fill(0x2e).subarray(1);
      expect(base64[`encode${name}Into`](bytes, digits, options)).toBe(text.length);
      expect(Buffer.from(digits).toString()).toBe(text + '.'.repeat(20));
      for (const input of [text, ascii(text)]) {
        expect(toHex(decode(input))).toBe(toHex(bytes));
        expectOwnBuffer(decode(input));
        const target = new Uint8Array(length + 21).fill(0xee).subarray(1);
        expect(base64[`decode${name}Into`](input, target, options)).toBe(length);
        expect(toHex(target)).toBe(toHex(bytes) + 'ee'.repeat(20));
      }
    }
  });

  test.each([6, 300, 12000])('refuses every other character in %i bytes', SLOW, (length) => {
    const text = naive(seededBytes(length));
    for (const code of [...Array(0x180).keys(), 0x4141, 0xd800]) {
      const character = String.fromCharCode(code);
      if (`${LETTERS}${signs}=`.includes(character)) continue;
      const at = code % 2 ? text.length - 1 - (code % 7) : (code * 97) % text.length;
      const bad = text.slice(0, at) + character + text.slice(at + 1);
      for (const input of code < 256 ? [bad, ascii(bad)] : [bad]) {
        expect(faultOf(() => decode(input))).toBe(`SyntaxError INVALID_CHARACTER ${at}`);
      }
    }
    expect(faultOf(() => decode(`AA==${text}`))).toMatch(/INVALID_PADDING/);
  });

  test('takes only what it writes, and fails alike wherever the input is split', SLOW, () => {
    fc.assert(
      fc.property(fc.string({ unit: fc.constantFrom(...'AAQQgl===$'), maxLength: 10 }), (text) => {
        const fault = faultOf(() => decode(text));
        expect(fault === 'no error').toBe(naive(Buffer.from(text, 'base64')) === text);
        for (const chunks of [...chunkings(text), ...chunkings(ascii(text))]) {
          expect(faultOf(() => feed(decoder(), chunks))).toBe(fault);
        }
      }),
      { numRuns: 400 },
    );
  });

  test('streams', async () => {
    for (const length of [0, 7, 8, 9]) {
      const bytes = seededBytes(length);
      const text = naive(bytes);
      for (const chunks of chunkings(bytes))
        expect(feed(base64[`create${name}Encoder`](options), chunks)).toEqual(ascii(text));
      for (const chunks of chunkings(text)) expect(feed(decoder(), chunks)).toEqual(bytes);
      const digits = await pipeChunks(base64[`b${name.slice(1)}EncoderStream`](options), [bytes]);
      expect(
        toHex(
          Buffer.concat(
            await pipeChunks(base64[`b${name.slice(1)}DecoderStream`](options), digits),
          ),
        ),
      ).toBe(toHex(bytes));
    }
  });

  test.each([5, 20000])('takes every kind of Uint8Array, of %i bytes', (length) => {
    const bytes = seededBytes(length);
    const text = naive(bytes);
    for (const view of Object.values(byteViews(bytes))) expect(encode(view)).toBe(text);
    for (const view of Object.values(byteViews(ascii(text))))
      expect(toHex(decode(view))).toBe(toHex(bytes));
  });
});

test('known answers, a long input, and the offset of a fault in a later chunk', () => {
  expect(base64.encodeBase64(fromHex('49276d206b696c6c696e67'))).toBe('SSdtIGtpbGxpbmc=');
  expect(toHex(base64.decodeBase64Url('-_8'))).toBe('fbff');
  expect(base64.encodeBase64(new Uint8Array(200_000))).toHaveLength(266_668);
  const decoder = base64.createBase64Decoder();
  decoder.write('AAAA');
  expect(faultOf(() => decoder.write('####'))).toBe('SyntaxError INVALID_CHARACTER 4');
});

test.each([
  ['decodeBase64', 'aGk', 'INVALID_PADDING 3'],
  ['decodeBase64', 'aGk\n', 'INVALID_CHARACTER 3'],
  ['decodeBase64', 'aG$k=', 'INVALID_CHARACTER 2'],
  ['decodeBase64', 'aaaa=', 'INVALID_PADDING 4'],
  ['decodeBase64', 'aGl=', 'TRAILING_BITS 2'],
  ['decodeBase64', 'aaaaa', 'INVALID_LENGTH 4'],
  ['decodeBase64', 'aGk=aGk=', 'INVALID_PADDING 4'],
  ['decodeBase64Url', '+/8', 'INVALID_CHARACTER 0'],
  ['decodeBase64Url', 'aGk=', 'INVALID_PADDING 3'],
])('%s refuses %j', (name, text, fault) => {
  expect(faultOf(() => base64[name](text))).toBe(`SyntaxError ${fault}`);
});

test('refuses bad arguments and impossible sizes', () => {
  expect(faultOf(() => base64.encodeBase64('text'))).toBe('TypeError');
  expect(faultOf(() => base64.decodeBase64('', { padding: 'no' }))).toBe('TypeError');
  expect(faultOf(() => base64.decodeBase64Into('aGk=', new Uint8Array(1)))).toBe(
    'RangeError OUT_OF_RANGE',
  );
  expect(faultOf(() => base64.encodeBase64Into(fromHex('00'), new Uint8Array(3)))).toBe(
    'RangeError OUT_OF_RANGE',
  );
  expect(faultOf(() => base64.encodeBase64(new Uint8Array(2 ** 31 - 1)))).toBe(
    'RangeError TOO_LARGE',
  );
});
