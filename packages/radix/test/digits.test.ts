import { packDigits, unpackDigits } from '@x/radix';
import { faultOf, seededBytes } from '@x/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const BASE62 = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';

// Tokens are stored by users. These rows, worked out from the README's definition, must never change.
test.each([
  [[], 100, '1'],
  [[0, 0], 100, '2bI'], // 10000 = (2 * 62 + 37) * 62 + 18
  [[0, 0, 0, 0], 100, '6laZE'], // 100000000
  [[1, 0, 1], 2, 'D'], // 0b1101
  [[61, 0, 10], 62, '1z0A'],
  [[0], 2 ** 32, '4gfFC4'],
])('%j in base %i is %s', (values, base, token) => {
  expect(packDigits(values, base)).toBe(token);
  expect(unpackDigits(token, base)).toEqual(values);
});

test('any list follows the definition', () => {
  const lists = fc
    .oneof(fc.integer({ min: 2, max: 300 }), fc.integer({ min: 2, max: 2 ** 32 }))
    .chain((base) =>
      fc.tuple(
        fc.constant(base),
        fc.array(fc.integer({ min: 0, max: base - 1 }), { maxLength: 200, size: 'max' }),
      ),
    );
  fc.assert(
    fc.property(lists, ([base, values]) => {
      let token = '';
      let number = values.reduce((sum, value) => sum * BigInt(base) + BigInt(value), 1n);
      for (; number > 0n; number /= 62n) token = BASE62[Number(number % 62n)] + token;
      expect(packDigits(values, base)).toBe(token);
      expect(unpackDigits(token, base)).toEqual(values);
    }),
  );
});

test('takes a long typed array', () => {
  const values = seededBytes(50_000);
  expect(unpackDigits(packDigits(values, 256), 256)).toEqual([...values]);
});

test.each([
  [() => packDigits([100], 100), 'RangeError OUT_OF_RANGE'],
  [() => packDigits([-1], 100), 'RangeError OUT_OF_RANGE'],
  [() => packDigits([0.5], 100), 'RangeError OUT_OF_RANGE'],
  [() => packDigits([0], 1), 'RangeError OUT_OF_RANGE'],
  [() => packDigits('12', 10), 'TypeError'],
  [() => packDigits(new Uint8Array(2 ** 20 + 1), 256), 'RangeError TOO_LARGE'],
  [() => unpackDigits('z'.repeat(1_500_000), 256), 'RangeError TOO_LARGE'],
  [() => unpackDigits('', 100), 'SyntaxError TRUNCATED 0'],
  [() => unpackDigits('02bI', 100), 'SyntaxError INVALID_PADDING 0'],
  [() => unpackDigits('2b-', 100), 'SyntaxError INVALID_CHARACTER 2'],
  [() => unpackDigits('2', 100), 'SyntaxError INVALID_SEQUENCE 0'],
])('refuses %s', (call, fault) => expect(faultOf(call)).toBe(fault));
