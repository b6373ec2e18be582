import { createHexParser, formatHex, parseHex } from '@x/hex';
import { chunkings, expectOwnBuffer, faultOf, feed, fromHex, seededBytes, toHex } from '@x/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';

test.each(
  [
    ['', ''],
    ['0x', ''],
    ['0xff', 'ff'],
    ['0XFF\r\n', 'ff'],
    ['00:1A:09:07:8c:e9', '001a09078ce9'],
    ['0:1a:9:7:8c:e9', '001a09078ce9'],
    ['0 1a 9', '001a09'],
    ['0x00, 0x01', '0001'],
    ['0x0, 0x1,', '0001'],
    ['0x010x02', '0102'],
    ['\\x00\\x1a\\x9', '001a09'],
    ['\ufeff dead\u00a0beef\t', 'deadbeef'],
    ['123e4567-e89b', '123e4567e89b'],
    ['132', '0132', 'pad-start'],
    ['132', '1302', 'pad-last'],
    ['ff 0x12345 6', 'ff01234506', 'pad-start'],
    ['ff 0x12345 6', 'ff12340506', 'pad-last'],
  ].map(([text, bytes, odd]) => ({ text, bytes, odd })),
)('parses $text', ({ text, bytes, odd }) => {
  expect(toHex(parseHex(text, { odd }))).toBe(bytes);
  expectOwnBuffer(parseHex(text, { odd }));
  for (const chunks of chunkings(text)) {
    expect(toHex(feed(createHexParser({ odd }), chunks))).toBe(bytes);
  }
});

test.each([
  ['132', 'INVALID_LENGTH 2'],
  ['a', 'INVALID_LENGTH 0'],
  ['d e a d', 'INVALID_LENGTH 0'],
  ['dead\nb', 'INVALID_LENGTH 5'],
  ['b dead', 'INVALID_LENGTH 0'],
  ['abc def', 'INVALID_LENGTH 2'],
  ['0x123', 'INVALID_LENGTH 4'],
  ['ab zz', 'INVALID_CHARACTER 3'],
  ['-01', 'INVALID_CHARACTER 0'],
  ['01, -02', 'INVALID_CHARACTER 4'],
  ['fe80::01', 'INVALID_CHARACTER 5'],
  ['1x00', 'INVALID_CHARACTER 1'],
  ['\\u0041', 'INVALID_CHARACTER 0'],
  ['01 0x', 'TRUNCATED 3'],
  ['0x 01', 'TRUNCATED 0'],
  ['01\\', 'TRUNCATED 2'],
])('refuses %j', (text, fault) => {
  for (const chunks of chunkings(text)) {
    expect(faultOf(() => feed(createHexParser(), chunks))).toBe(`SyntaxError ${fault}`);
  }
});

test('refuses a misspelt rule', () => {
  expect(faultOf(() => parseHex('00', { odd: 'pad' }))).toBe('TypeError');
});

test.each([
  [undefined, '00 1a 09'],
  [{ upper: true, separator: ':' }, '00:1A:09'],
  [{ prefix: '0x', separator: ', ', upper: true }, '0x00, 0x1A, 0x09'],
  [{ prefix: '\\x', separator: '' }, '\\x00\\x1a\\x09'],
  [{ group: 2 }, '001a 09'],
  [{ prefix: '0x', group: Number.POSITIVE_INFINITY }, '0x001a09'],
])('formats with %j', (options, text) => {
  expect(formatHex(fromHex('001a09'), options)).toBe(text);
});

test('formats long input, and refuses an empty group', () => {
  const bytes = seededBytes(10000);
  expect(formatHex(bytes, { prefix: '$' })).toBe(toHex(bytes).replace(/../g, ' $$$&').trim());
  expect(faultOf(() => formatHex(bytes, { group: 0 }))).toBe('RangeError OUT_OF_RANGE');
});

test('reads back whatever it formats', () => {
  const options = fc.record({
    upper: fc.boolean(),
    prefix: fc.constantFrom('', '0x', '\\x'),
    separator: fc.constantFrom('', ' ', ':', '-', ', ', '\r\n'),
    group: fc.integer({ min: 1, max: 5 }),
  });
  fc.assert(
    fc.property(fc.uint8Array(), options, (bytes, style) => {
      expect(parseHex(formatHex(bytes, style))).toEqual(bytes);
    }),
    { numRuns: 500 },
  );
});
