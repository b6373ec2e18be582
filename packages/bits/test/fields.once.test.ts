import { BitReader, BitWriter, packBits, unpackBits } from '@x/bits';
import { expectOwnBuffer, faultOf, fromHex, SLOW, seededBytes, toHex } from '@x/testing';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { bytesOf, numberOf } from './reference.ts';

const RANGE = 'RangeError OUT_OF_RANGE';

test('32 bits are never negative, aligned or not', () => {
  expect(unpackBits(fromHex('8775099110'), [4, 32, 4])).toEqual([8, 2001770769, 0]);
  expect(toHex(packBits([8, 2001770769, 0], [4, 32, 4]))).toBe('8775099110');
  expect(new BitReader(fromHex('c0000002')).read(32)).toBe(3221225474);
});

describe.each(['msb', 'lsb'])('%s first', (order) => {
  function fieldOf(bytes, start, width) {
    return BigInt.asUintN(
      width,
      order === 'msb'
        ? numberOf(bytes) >> BigInt(bytes.length * 8 - start - width)
        : numberOf(bytes.toReversed()) >> BigInt(start),
    );
  }

  test('reads each width at each position', SLOW, () => {
    for (const bytes of [seededBytes(11), new Uint8Array(11).fill(255)]) {
      const reader = new BitReader(bytes, { order });
      for (let start = 0; start <= 88; start++) {
        for (let width = 0; start + width <= 88; width++) {
          const field = fieldOf(bytes, start, width);
          const read = (method, options) => {
            reader.position = start;
            return [BigInt(reader[method](width, options)), reader.position];
          };
          for (const method of width > 53 ? ['readBigInt'] : ['read', 'readBigInt']) {
            expect([read(method), read(method, { signed: true })]).toEqual([
              [field, start + width],
              [BigInt.asIntN(width, field), start + width],
            ]);
          }
        }
      }
    }
  });

  test('writes each width at each alignment, and refuses one more than fits', () => {
    for (let start = 0; start < 8; start++) {
      for (let width = 1; width < 71; width++) {
        const length = Math.ceil((start + width) / 8);
        const half = 1n << BigInt(width - 1);
        const random = BigInt.asUintN(width, numberOf(seededBytes(9, width)));
        const kind = width < 53 && start % 2 ? Number : BigInt;
        for (const [value, signed] of [
          [random, false],
          [half * 2n - 1n, false],
          [-half, true],
          [half - 1n, true],
        ]) {
          const pattern = BigInt.asUintN(width, value);
          const writer = new BitWriter({ order })
            .write(0, start)
            .write(kind(value), width, { signed });
          expect(writer.toBytes()).toEqual(
            order === 'msb'
              ? bytesOf(pattern << BigInt(length * 8 - start - width), length)
              : bytesOf(pattern << BigInt(start), length).reverse(),
          );
        }
        for (const [value, signed] of [
          [half * 2n, false],
          [-1n, false],
          [-half - 1n, true],
          [half, true],
        ]) {
          const writer = new BitWriter({ order });
          expect([
            faultOf(() => writer.write(kind(value), width, { signed })),
            writer.bitLength,
          ]).toEqual([RANGE, 0]);
        }
      }
    }
  });

  test('lists of fields', () => {
    const lists = fc.array(fc.integer({ min: 1, max: 53 }), { maxLength: 80, size: 'max' });
    fc.assert(
      fc.property(lists, (some) => {
        const total = some.reduce((sum, width) => sum + width, 0);
        const widths = [...some, -total & 7];
        const bytes = seededBytes(Math.ceil(total / 8), total);
        let end = 0;
        const values = widths.map((width) => {
          end += width;
          return Number(fieldOf(bytes, end - width, width));
        });
        expect(unpackBits(bytes, widths, { order })).toEqual(values);
        expect(packBits(values, widths, { order })).toEqual(bytes);
      }),
    );
  });
});

test('one width for all', () => {
  expect(toHex(packBits([1, -1, 2], 4, { signed: true }))).toBe('1f20');
  expect(unpackBits(fromHex('1f20'), 4, { signed: true, count: 3 })).toEqual([1, -1, 2]);
  expect(unpackBits(fromHex('abcdef'), 12)).toEqual([0xabc, 0xdef]);
});

test('whole bytes, skipping and aligning', () => {
  const writer = new BitWriter()
    .write(1, 4)
    .writeBytes(fromHex('abcd'))
    .align()
    .align()
    .write(1, 1);
  expect([toHex(writer.toBytes()), writer.bitLength]).toEqual(['1abcd080', 25]);
  expectOwnBuffer(writer.toBytes());
  const reader = new BitReader(fromHex('1abcd080'));
  reader.skip(4);
  expect(reader.readBytes(2)).toEqual(fromHex('abcd'));
  reader.align();
  reader.align();
  expect([reader.position, reader.remaining]).toEqual([24, 8]);
});

test.each([
  [(reader) => reader.read(54), RANGE],
  [(reader) => reader.read(1.5), RANGE],
  [(reader) => reader.read(-1), RANGE],
  [(reader) => reader.read(2 ** 32 + 8), RANGE],
  [(reader) => reader.read(Number.NaN), RANGE],
  [(reader) => reader.read('8'), 'TypeError'],
  [(reader) => reader.read(8, true), 'TypeError'],
  [(reader) => reader.readBigInt(65), RANGE],
  [(reader) => reader.readBytes(9), RANGE],
  [(reader) => reader.skip(65), RANGE],
  [(reader) => Object.assign(reader, { position: 65 }), RANGE],
])('%s fails and does not move', (call, fault) => {
  const reader = new BitReader(new Uint8Array(8));
  expect([faultOf(() => call(reader)), reader.position]).toEqual([fault, 0]);
});

test.each([
  [() => new BitReader(fromHex('ff')).read(9), RANGE],
  [() => new BitReader(fromHex('ff'), { order: 'big' }), 'TypeError'],
  [() => new BitWriter().write(0.5, 8), RANGE],
  [() => new BitWriter().write(Number.NaN, 8), RANGE],
  [() => new BitWriter().write(2 ** 53, 64), RANGE],
  [() => packBits([1, 2], [4]), RANGE],
  [() => unpackBits(fromHex('ff'), 0), RANGE],
  [() => unpackBits(fromHex('ff'), [4, 5]), RANGE],
  [() => unpackBits(fromHex('ff00'), [4, 4]), 'SyntaxError INVALID_LENGTH 1'],
  [() => unpackBits(fromHex('ff'), 3), 'SyntaxError TRAILING_BITS 0'],
])('refuses %s', (call, fault) => expect(faultOf(call)).toBe(fault));
