import {
  bytesToBigInt,
  bytesToNumber,
  decodeVarint,
  encodeVarint,
  formatInteger,
  fromSignedBytes,
  intToBytes,
  parseInteger,
  toSignedBytes,
} from '@x/bits';
import { byteViews, expectOwnBuffer, faultOf, fromHex, seededBytes, toHex } from '@x/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bytesOf, fits, numberOf } from './reference.ts';

const RANGE = 'RangeError OUT_OF_RANGE';
const signed = true;

/** Both sides of each power of two, of either sign. */
const EDGES = Array.from({ length: 74 }, (_, bit) => 1n << BigInt(bit)).flatMap((power) => [
  power - 1n,
  power,
  -power,
  -power - 1n,
]);

test.each([
  [16900, { length: 2, endian: 'little' }, '0442'],
  [0xabed74, undefined, 'abed74'],
  [0xabed74, { signed }, '00abed74'],
  [-129, { signed }, 'ff7f'],
  [0, { signed }, '00'],
  [0, { length: 0 }, ''],
  [2n ** 1023n + 1n, { length: 128 }, `80${'00'.repeat(126)}01`],
])('%s with %j', (value, options, hex) => {
  expect(toHex(intToBytes(value, options))).toBe(hex);
  expectOwnBuffer(intToBytes(value, options));
  for (const view of Object.values(byteViews(fromHex(hex)))) {
    expect(bytesToBigInt(view, options)).toBe(BigInt(value));
  }
});

test.each([false, true])('each edge at each length, signed: %s', (signed) => {
  for (const value of EDGES) {
    const lengths = [...Array(12).keys()];
    for (const length of lengths) {
      if (!fits(value, length * 8, signed)) {
        expect(faultOf(() => intToBytes(value, { length, signed }))).toBe(RANGE);
        continue;
      }
      for (const endian of ['big', 'little']) {
        const bytes = endian === 'big' ? bytesOf(value, length) : bytesOf(value, length).reverse();
        const options = { length, signed, endian };
        expect(toHex(intToBytes(value, options))).toBe(toHex(bytes));
        expect(bytesToBigInt(bytes, options)).toBe(value);
        if (Number.isSafeInteger(Number(value)))
          expect(bytesToNumber(bytes, options)).toBe(Number(value));
        else expect(faultOf(() => bytesToNumber(bytes, options))).toBe(RANGE);
      }
    }
    const shortest = lengths.slice(1).find((length) => fits(value, length * 8, signed));
    if (shortest) expect(intToBytes(value, { signed })).toHaveLength(shortest);
  }
});

test('a value of 1 MiB', () => {
  const bytes = seededBytes(2 ** 20);
  expect(bytesToBigInt(bytes) === numberOf(bytes)).toBe(true);
  expect(toHex(intToBytes(numberOf(bytes))) === toHex(bytes)).toBe(true);
});

test.each([
  [1, { radix: 2, bits: 16 }, '0000000000000001'],
  [256, { radix: 2, bits: 16 }, '0000000100000000'],
  [2391, { radix: 16, bits: 16 }, '0957'],
  [-15, { radix: 2, bits: 8, signed }, '11110001'],
  [-1000000, { radix: 16, bits: 24, signed }, 'f0bdc0'],
  [-115, { radix: 2, bits: 8, signed }, '10001101'],
  [141, { radix: 2, bits: 8 }, '10001101'],
  [-1, { radix: 8, bits: 8, signed }, '377'],
  [-15, { bits: 8, signed }, '-15'],
  [-255, { radix: 16 }, '-ff'],
  [120000000000000000012230400403n, { radix: 36 }, 'bmtwva1131gpefvb1xv'],
])('%s with %j is %s', (value, options, text) => {
  expect(formatInteger(value, options)).toBe(text);
  expect(parseInteger(text.toUpperCase(), options)).toBe(BigInt(value));
});

test('a negative value is signed unless told otherwise', () => {
  expect(formatInteger(-15, { radix: 2, bits: 8 })).toBe('11110001');
});

test('bit patterns at each width', () => {
  for (const value of EDGES) {
    for (let bits = 1; bits < 76; bits++) {
      const options = { radix: 2, bits, signed };
      const pattern = BigInt.asUintN(bits, value).toString(2).padStart(bits, '0');
      if (fits(value, bits, signed)) {
        expect([formatInteger(value, options), parseInteger(pattern, options)]).toEqual([
          pattern,
          value,
        ]);
      } else expect(faultOf(() => formatInteger(value, options))).toBe(RANGE);
    }
  }
});

test('reads what the engine prints in each radix', () => {
  for (let radix = 2; radix <= 36; radix++) {
    const value = -numberOf(seededBytes(radix * 7, radix));
    expect(parseInteger(value.toString(radix), { radix })).toBe(value);
  }
});

test.each([
  ['\ufeff 0xFF_FF\r\n', undefined, 65535n],
  ['\u22120b1111 0000', undefined, -240n],
  ['+0o17', undefined, 15n],
  ['010', undefined, 10n],
  ['0b1', { radix: 16 }, 0xb1n],
  ['-0x80', { bits: 8 }, -128n],
])('parses %j', (text, options, value) => expect(parseInteger(text, options)).toBe(value));

test('signed bytes', () => {
  expect(toSignedBytes(fromHex('90017f80ff'))).toEqual([-112, 1, 127, -128, -1]);
  expect(fromSignedBytes([-112, 1, 127, -128, -1])).toEqual(fromHex('90017f80ff'));
  expect(fromSignedBytes(Int8Array.of(-1))).toEqual(fromHex('ff'));
});

test('varints are digits of base 128, lowest first', () => {
  expect(toHex(encodeVarint(150))).toBe('9601');
  fc.assert(
    fc.property(fc.oneof(fc.constantFrom(...EDGES), fc.bigInt()), (value) => {
      const mapped = value < 0n ? -2n * value - 1n : 2n * value;
      const digits = [];
      let rest = mapped;
      for (; rest > 127n; rest /= 128n) digits.push(Number(rest % 128n) + 128);
      digits.push(Number(rest));
      const { length } = digits;
      expect([...encodeVarint(mapped)]).toEqual(digits);
      expect([...encodeVarint(value, { zigzag: true })]).toEqual(digits);
      expect(decodeVarint(Uint8Array.from(digits))).toEqual({ value: mapped, length });
      expect(decodeVarint(Uint8Array.of(255, ...digits, 255), { offset: 1, zigzag: true })).toEqual(
        { value, length },
      );
    }),
    { numRuns: 500 },
  );
});

test.each([
  [() => intToBytes(4096, { length: 1 }), RANGE],
  [() => intToBytes(-1), RANGE],
  [() => intToBytes(1.5), RANGE],
  [() => intToBytes(Number.NaN), RANGE],
  [() => intToBytes(2 ** 53), RANGE],
  [() => intToBytes(1, { length: -1 }), RANGE],
  [() => intToBytes(1, { length: 2 ** 49 }), 'RangeError TOO_LARGE'],
  [() => intToBytes('1'), 'TypeError'],
  [() => intToBytes(1, 4), 'TypeError'],
  [() => intToBytes(1, { endian: 'le' }), 'TypeError'],
  [() => bytesToBigInt([1]), 'TypeError'],
  [() => formatInteger(10000, { radix: 16, bits: 8 }), RANGE],
  [() => formatInteger(-1, { bits: 8, signed: false }), RANGE],
  [() => formatInteger(1, { radix: 37 }), RANGE],
  [() => formatInteger(1, { radix: 2, bits: 2 ** 40 }), 'RangeError TOO_LARGE'],
  [() => parseInteger('200', { bits: 8, signed }), RANGE],
  [() => parseInteger('0x100', { bits: 8, signed }), RANGE],
  [() => parseInteger('+0x80', { bits: 8, signed }), RANGE],
  [() => parseInteger('-129', { bits: 8 }), RANGE],
  [() => parseInteger(''), 'SyntaxError TRUNCATED 0'],
  [() => parseInteger('-0x'), 'SyntaxError TRUNCATED 3'],
  [() => parseInteger('1.5'), 'SyntaxError INVALID_CHARACTER 1'],
  [() => parseInteger('1 2'), 'SyntaxError INVALID_CHARACTER 1'],
  [() => parseInteger('1_'), 'SyntaxError INVALID_CHARACTER 1'],
  [() => parseInteger('0b102'), 'SyntaxError INVALID_CHARACTER 4'],
  [() => fromSignedBytes([128]), RANGE],
  [() => fromSignedBytes([0.5]), RANGE],
  [() => fromSignedBytes([1n]), 'TypeError'],
  [() => fromSignedBytes('1'), 'TypeError'],
  [() => encodeVarint(-1), RANGE],
  [() => decodeVarint(fromHex('')), 'SyntaxError TRUNCATED 0'],
  [() => decodeVarint(fromHex('8080')), 'SyntaxError TRUNCATED 2'],
  [() => decodeVarint(fromHex('8100')), 'SyntaxError INVALID_PADDING 1'],
  [() => decodeVarint(fromHex('01'), { offset: 2 }), RANGE],
])('refuses %s', (call, fault) => expect(faultOf(call)).toBe(fault));
