import { decodeBcd, encodeBcd, formatBits, notBits, parseBits } from '@x/bits';
import { expectOwnBuffer, faultOf, fromHex, seededBytes, toHex } from '@x/testing';
import { expect, test } from 'vitest';
import { bitsOf } from './reference.ts';

test('bit strings of each length', () => {
  expect(notBits('0111000000')).toBe('1000111111');
  for (let bitLength = 0; bitLength <= 72; bitLength++) {
    const bytes = seededBytes(9, bitLength);
    const text = bitsOf(bytes).slice(0, bitLength);
    expect(formatBits(bytes, { bitLength })).toBe(text);
    const parsed = parseBits(text);
    expect([bitsOf(parsed.bytes), parsed.bitLength]).toEqual([
      text + '0'.repeat(-bitLength & 7),
      bitLength,
    ]);
    expect(notBits(text)).toBe(text.replace(/./g, (bit) => 1 - bit));
  }
});

test('groups', () => {
  expect(formatBits(fromHex('01f0'))).toBe('0000000111110000');
  expect(formatBits(fromHex('01f0'), { separator: '_' })).toBe('00000001_11110000');
  expect(formatBits(fromHex('01f0'), { group: 4, bitLength: 10 })).toBe('0000 0001 11');
  const parsed = parseBits('\ufeff0b0000_0001, 0B11\r\n');
  expect(parsed).toEqual({ bytes: fromHex('01c0'), bitLength: 10 });
  expectOwnBuffer(parsed.bytes);
});

test.each([
  ['', undefined, '', ''],
  ['0200', undefined, '0200', '0200'],
  ['12345', { filler: 0 }, '012345', '012345'],
  ['12345', { side: 'start' }, '012345', '012345'],
  ['12345', { filler: 0, side: 'end' }, '123450', '123450'],
  ['12345', { filler: 0xf }, '12345f', '12345'],
  ['12345', { side: 'end' }, '12345f', '12345'],
  ['12345', { filler: 0xa, side: 'start' }, 'a12345', '12345'],
  ['12345', { swapped: true }, '2143f5', '12345'],
  ['1234', { swapped: true }, '2143', '1234'],
])('BCD of %j with %j', (digits, options, hex, back) => {
  expect(toHex(encodeBcd(digits, options))).toBe(hex);
  expect(decodeBcd(fromHex(hex), options)).toBe(back);
});

test('a BCD field of fixed size may end in much filler', () => {
  expect(decodeBcd(fromHex('21f3ffff'), { swapped: true })).toBe('123');
});

test.each([
  [() => parseBits('0120'), 'SyntaxError INVALID_CHARACTER 2'],
  [() => parseBits('10b1'), 'SyntaxError INVALID_CHARACTER 2'],
  [() => parseBits('0b 1'), 'SyntaxError TRUNCATED 2'],
  [() => formatBits(fromHex('01'), { bitLength: 9 }), 'RangeError OUT_OF_RANGE'],
  [() => encodeBcd('12345'), 'SyntaxError INVALID_LENGTH 4'],
  [() => encodeBcd('1a3'), 'SyntaxError INVALID_CHARACTER 1'],
  [() => encodeBcd('1', { filler: 5 }), 'RangeError OUT_OF_RANGE'],
  [() => encodeBcd(12), 'TypeError'],
  [() => decodeBcd(fromHex('12345f')), 'SyntaxError INVALID_CHARACTER 2'],
  [() => decodeBcd(fromHex('12f45f'), { filler: 0xf }), 'SyntaxError INVALID_CHARACTER 1'],
])('refuses %s', (call, fault) => expect(faultOf(call)).toBe(fault));
