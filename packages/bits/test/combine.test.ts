import { andBytes, notBytes, orBytes, xorBytes } from '@x/bits';
import { byteViews, expectOwnBuffer, faultOf, fromHex, seededBytes, toHex } from '@x/testing';
import { describe, expect, test } from 'vitest';
import { SPAN } from '../src/arrays/layout.ts';
import { bytesOf, numberOf } from './reference.ts';

const LENGTHS = [0, 1, 31, 255, 256, 257, 319, SPAN - 1, SPAN, SPAN + 1, SPAN * 3 + 5];
const view = (length, start) => seededBytes(length + start, start).subarray(start);

test('a repeated key', () => {
  const ascii = (text) => Uint8Array.from(text, (letter) => letter.charCodeAt(0));
  expect(toHex(xorBytes(ascii('hello world'), ascii('secret'), { repeat: true }))).toBe(
    '1b000f1e0a54040a111e01',
  );
});

describe.each([
  ['xor', xorBytes, (a, b) => a ^ b],
  ['and', andBytes, (a, b) => a & b],
  ['or', orBytes, (a, b) => a | b],
])('%s', (_, combine, operator) => {
  const reference = (a, b) => toHex(bytesOf(operator(numberOf(a), numberOf(b)), a.length));

  test('agrees with BigInt at each seam and alignment', () => {
    for (const length of LENGTHS) {
      for (let start = 0; start < 8; start++) {
        const [a, b] = [view(length, start), view(length, 15 - start)];
        expect(toHex(combine(a, b))).toBe(reference(a, b));
      }
    }
  });

  test('repeats a key of any length, from any offset', () => {
    for (const length of LENGTHS) {
      for (const keyLength of [1, 3, 16, 256, SPAN / 2 + 1, SPAN, SPAN + 1, SPAN * 4]) {
        for (const offset of [0, 2, keyLength - 1, 2 ** 40 + 1]) {
          const [bytes, key] = [view(length, 1), view(keyLength, 2)];
          const repeated = bytes.map((_, at) => key[(offset + at) % keyLength]);
          expect(toHex(combine(bytes, key, { repeat: true, offset }))).toBe(
            reference(bytes, repeated),
          );
        }
      }
    }
  });

  test('takes any view, leaves it alone, and gives bytes of their own', () => {
    const [a, b] = [view(5000, 1), view(5000, 2)];
    for (const [kind, left] of Object.entries(byteViews(a))) {
      const result = combine(left, byteViews(b)[kind]);
      expect([toHex(result), toHex(left)]).toEqual([reference(a, b), toHex(a)]);
      expectOwnBuffer(result);
    }
  });

  test.each([
    [() => combine(fromHex('0102'), fromHex('01')), 'RangeError OUT_OF_RANGE'],
    [() => combine(fromHex('01'), fromHex(''), { repeat: true }), 'RangeError OUT_OF_RANGE'],
    [() => combine(fromHex('01'), fromHex('01'), { offset: 1 }), 'TypeError'],
    [() => combine(fromHex('01'), [1]), 'TypeError'],
  ])('refuses %s', (call, fault) => expect(faultOf(call)).toBe(fault));
});

test.each(LENGTHS)('not, of %i bytes', (length) => {
  expect(toHex(notBytes(view(length, 3)))).toBe(toHex(bytesOf(~numberOf(view(length, 3)), length)));
});
