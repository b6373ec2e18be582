import { Buffer } from 'node:buffer';
import {
  compareBytes,
  concatBytes,
  countOnes,
  equalBytes,
  equalBytesConstantTime,
  getBit,
  padBytes,
  reverseBytes,
  rotateLeft,
  rotateRight,
  setBit,
  shiftLeft,
  shiftRight,
} from '@x/bits';
import { byteViews, expectOwnBuffer, faultOf, fromHex, seededBytes, toHex } from '@x/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bitsOf, bytesOf, numberOf } from './reference.ts';

test('shifts 128 bits', () => {
  expect(toHex(shiftRight(fromHex('00001111222233334444555566667777'), 20))).toBe(
    '00000000011112222333344445555666',
  );
});

test('shifts and rotations agree with BigInt at each length and count', () => {
  for (let length = 0; length < 11; length++) {
    const bytes = seededBytes(length, length);
    for (const input of [bytes, bytes.map((byte) => ~byte)]) {
      const [value, width] = [numberOf(input), BigInt(length * 8)];
      for (let count = 0; count < length * 16 + 10; count++) {
        const [by, turn] = [BigInt(count), BigInt(count) % (width || 1n)];
        expect([
          shiftLeft(input, count),
          shiftRight(input, count),
          shiftRight(input, count, { signed: true }),
          rotateLeft(input, count),
          rotateRight(input, count),
        ]).toEqual(
          [
            value << by,
            value >> by,
            BigInt.asIntN(length * 8, value) >> by,
            (value << turn) | (value >> (width - turn)),
            (value >> turn) | (value << (width - turn)),
          ].map((result) => bytesOf(result, length)),
        );
      }
    }
  }
});

test('a count beyond 32 bits does not wrap', () => {
  expect(toHex(shiftLeft(fromHex('ffff'), 2 ** 35))).toBe('0000');
  expect(toHex(shiftRight(fromHex('ffff'), 2 ** 35))).toBe('0000');
  expect(toHex(rotateLeft(fromHex('123456'), 24 * 2 ** 40 + 4))).toBe('234561');
});

test('single bits agree with BigInt in both orders', () => {
  const bytes = seededBytes(9);
  const value = numberOf(bytes);
  for (let index = 0; index < 72; index++) {
    for (const [order, place] of [
      ['msb', index],
      ['lsb', index ^ 7],
    ]) {
      const mask = 1n << BigInt(71 - place);
      expect(getBit(bytes, index, { order })).toBe(value & mask ? 1 : 0);
      expect(numberOf(setBit(bytes, index, true, { order }))).toBe(value | mask);
      expect(numberOf(setBit(bytes, index, 0, { order }))).toBe(value & ~mask);
    }
  }
  const many = seededBytes(3000);
  expect(countOnes(many)).toBe(bitsOf(many).replaceAll('0', '').length);
});

test('comparisons agree with Buffer', () => {
  const arrays = fc
    .array(fc.constantFrom(0, 127, 255), { maxLength: 3 })
    .map((list) => Uint8Array.from(list));
  fc.assert(
    fc.property(arrays, arrays, (a, b) => {
      const order = Buffer.compare(a, b);
      expect([compareBytes(a, b), equalBytes(a, b), equalBytesConstantTime(a, b)]).toEqual([
        order,
        !order,
        !order,
      ]);
    }),
    { numRuns: 1000 },
  );
});

test.each([
  [(bytes) => concatBytes(bytes), '0102'],
  [(bytes) => concatBytes(bytes, [bytes, fromHex('03')]), '0102010203'],
  [(bytes) => padBytes(bytes, 2), '0102'],
  [(bytes) => padBytes(bytes, 3), '000102'],
  [(bytes) => padBytes(bytes, 4, { side: 'end', filler: 255 }), '0102ffff'],
  [(bytes) => reverseBytes(bytes), '0201'],
  [(bytes) => setBit(bytes, 0, 1), '8102'],
  [(bytes) => rotateLeft(bytes, 4), '1020'],
  [(bytes) => shiftRight(bytes, 1), '0081'],
])('%s gives a copy from any view', (call, hex) => {
  for (const view of Object.values(byteViews(fromHex('0102')))) {
    const result = call(view);
    expect(toHex(result)).toBe(hex);
    expectOwnBuffer(result);
    result.fill(9);
    expect(toHex(view)).toBe('0102');
  }
});

test.each([
  [() => shiftLeft(fromHex('01'), -1), 'RangeError OUT_OF_RANGE'],
  [() => rotateRight(fromHex('01'), 0.5), 'RangeError OUT_OF_RANGE'],
  [() => getBit(fromHex('01'), 8), 'RangeError OUT_OF_RANGE'],
  [() => setBit(fromHex('01'), 0, 2), 'RangeError OUT_OF_RANGE'],
  [() => padBytes(fromHex('0001'), 1), 'RangeError OUT_OF_RANGE'],
  [() => padBytes(fromHex('01'), 2, { side: 'left' }), 'TypeError'],
  [() => concatBytes([1, 2]), 'TypeError'],
  [() => equalBytes('a', 'a'), 'TypeError'],
])('refuses %s', (call, fault) => expect(faultOf(call)).toBe(fault));
