import { Buffer } from 'node:buffer';
import { TextDecoder } from 'node:util';
import {
  byteViews,
  chunkings,
  expectOwnBuffer,
  faultOf,
  feed,
  feedText,
  fromHex,
  pipeChunks,
  SLOW,
  toHex,
} from '@x/testing';
import * as utf8 from '@x/utf8';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

const REPLACE = { invalid: 'replace' };
const whatwg = (bytes) => new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes);
const nodeHex = (text) => Buffer.from(text).toString('hex');

/** Where Node's decoder first replaces something, for input with no U+FFFD of its own. */
function firstFault(bytes) {
  const text = whatwg(bytes);
  return text.includes('\ufffd') ? Buffer.byteLength(text.slice(0, text.indexOf('\ufffd'))) : -1;
}

const SAMPLES = ['plain ', 'café ', 'Привет, мир ', '漢字かな', '😀👍', 'aé✔😀\0\ufeff'];

test('every code point, both ways', () => {
  const points = Array.from({ length: 0x110000 - 0x800 }, (_, at) =>
    at < 0xd800 ? at : at + 0x800,
  );
  const text = points.map((point) => String.fromCodePoint(point)).join('');
  const bytes = Buffer.from(text);
  expect(bytes.equals(utf8.encodeUtf8(text))).toBe(true);
  expect(bytes.equals(utf8.encodeCodePoints(points))).toBe(true);
  expect(utf8.decodeUtf8(bytes) === text).toBe(true);
});

test.each(SAMPLES)('agrees with Node on %j at every length', (sample) => {
  for (const length of [
    ...Array(140).keys(),
    341,
    342,
    1024,
    3840,
    5120,
    7680,
    15359,
    15360,
    15361,
    50000,
  ]) {
    const text = [...sample.repeat(length)].slice(0, length).join('');
    const expected = nodeHex(text);
    const bytes = utf8.encodeUtf8(text);
    expect(toHex(bytes)).toBe(expected);
    expectOwnBuffer(bytes);
    expect(utf8.decodeUtf8(bytes)).toBe(text);
    expect([utf8.utf8Length(text), utf8.isUtf8(bytes)]).toEqual([bytes.length, true]);
    for (const spare of [0, length * 3]) {
      const target = new Uint8Array(bytes.length + spare + 1).fill(0xee).subarray(1);
      expect(utf8.encodeUtf8Into(text, target)).toBe(bytes.length);
      expect(toHex(target)).toBe(expected + 'ee'.repeat(spare));
    }
    if (length > 0)
      expect(faultOf(() => utf8.encodeUtf8Into(text, bytes.subarray(1)))).toBe(
        'RangeError OUT_OF_RANGE',
      );
  }
});

test.each([2, 3000])('takes every kind of Uint8Array (%i)', (times) => {
  for (const text of SAMPLES.map((sample) => sample.repeat(times))) {
    for (const view of Object.values(byteViews(Buffer.from(text)))) {
      expect([utf8.decodeUtf8(view), utf8.isUtf8(view)]).toEqual([text, true]);
      expect(toHex(view.subarray(0, utf8.encodeUtf8Into(text, view.fill(0))))).toBe(nodeHex(text));
    }
  }
});

describe('malformed bytes', () => {
  const edges = fc
    .uint8Array({ minLength: 1, maxLength: 5 })
    .map((picks) =>
      picks.map(
        (pick) =>
          [
            0x41, 0x7f, 0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbf, 0xc0, 0xc1, 0xc2, 0xdf, 0xe0, 0xe1,
            0xed, 0xef, 0xf0, 0xf3, 0xf4, 0xf5, 0xff,
          ][pick % 21],
      ),
    );

  test('are found and replaced as WHATWG says, at any place in any text', SLOW, () => {
    const place = fc.oneof(fc.nat(200), fc.integer({ min: 15350, max: 15364 }));
    fc.assert(
      fc.property(
        edges,
        fc.constantFrom(...SAMPLES),
        place,
        fc.constantFrom(0, 1, 100),
        (middle, sample, before, after) => {
          const bytes = Buffer.concat([
            Buffer.alloc(before, sample),
            middle,
            Buffer.from(sample.repeat(after)),
          ]);
          const at = firstFault(bytes);
          expect([utf8.findInvalidUtf8(bytes), utf8.isUtf8(bytes)]).toEqual([at, at < 0]);
          expect(utf8.decodeUtf8(bytes, REPLACE)).toBe(whatwg(bytes));
          expect(faultOf(() => utf8.decodeUtf8(bytes))).toMatch(
            at < 0 ? 'no error' : new RegExp(`^SyntaxError \\w+ ${at}$`),
          );
        },
      ),
      { numRuns: 1500 },
    );
  });

  test('give the same result and error wherever they are split', () => {
    fc.assert(
      fc.property(edges, (bytes) => {
        const fault = faultOf(() => utf8.decodeUtf8(bytes));
        for (const chunks of chunkings(bytes)) {
          expect(feedText(utf8.createUtf8Decoder(REPLACE), chunks)).toBe(whatwg(bytes));
          expect(faultOf(() => feedText(utf8.createUtf8Decoder(), chunks))).toBe(fault);
        }
      }),
      { numRuns: 500 },
    );
  });

  test.each([
    ['be'.repeat(16), 'INVALID_SEQUENCE 0', '\ufffd'.repeat(16)],
    ['41 e282', 'TRUNCATED 1', 'A\ufffd'],
    ['e282 41', 'INVALID_SEQUENCE 0', '\ufffdA'],
    ['eda080', 'INVALID_SEQUENCE 0', '\ufffd'.repeat(3)],
  ])('%s', (hex, fault, replaced) => {
    expect(faultOf(() => utf8.decodeUtf8(fromHex(hex)))).toBe(`SyntaxError ${fault}`);
    expect(utf8.decodeUtf8(fromHex(hex), REPLACE)).toBe(replaced);
  });
});

test('a lone surrogate is refused or replaced', () => {
  for (const [lone, after] of [
    ['\ud800', ''],
    ['\ud800', '😀'],
    ['\udc00', 'a'.repeat(40)],
  ]) {
    for (const before of ['', 'é', '😀'.repeat(200), 'я'.repeat(5119), 'a'.repeat(20000)]) {
      const text = before + lone + after;
      const fault = `SyntaxError INVALID_SEQUENCE ${before.length}`;
      expect(faultOf(() => utf8.encodeUtf8(text))).toBe(fault);
      expect(faultOf(() => utf8.encodeUtf8Into(text, new Uint8Array(70000)))).toBe(fault);
      expect(toHex(utf8.encodeUtf8(text, REPLACE))).toBe(
        `${nodeHex(before)}efbfbd${nodeHex(after)}`,
      );
      for (const chunks of before.length < 9 ? chunkings(text) : []) {
        expect(faultOf(() => feed(utf8.createUtf8Encoder(), chunks))).toBe(fault);
      }
    }
  }
  expect(faultOf(() => utf8.encodeCodePoints([65, 0xd83d, 0xde00]))).toBe(
    'SyntaxError INVALID_SEQUENCE 1',
  );
  expect(faultOf(() => utf8.encodeCodePoints([0x110000]))).toBe('RangeError OUT_OF_RANGE');
});

test('a mark stays unless asked, and then only one goes', () => {
  expect(utf8.decodeUtf8(fromHex('efbbbf 68'))).toBe('\ufeffh');
  expect(utf8.decodeUtf8(fromHex('efbbbf 68'), { bom: 'strip' })).toBe('h');
  for (const chunks of chunkings(fromHex('efbbbf efbbbf 68'))) {
    expect(feedText(utf8.createUtf8Decoder({ bom: 'strip' }), chunks)).toBe('\ufeffh');
  }
  expect(faultOf(() => utf8.decodeUtf8(fromHex(''), { bom: 'drop' }))).toBe('TypeError');
});

test('characters of several bytes, whole and split between chunks', async () => {
  const digits = 'text 1234 ✔ ３ 𝟝'.match(/\p{Nd}/gu).map((digit) => digit.codePointAt(0));
  expect([...new Int8Array(utf8.encodeCodePoints(digits).buffer)]).toEqual([
    49, 50, 51, 52, -17, -68, -109, -16, -99, -97, -99,
  ]);
  expect(utf8.decodeUtf8(fromHex('f09f9c81'))).toBe('\ud83d\udf01');
  expect(
    (await pipeChunks(utf8.utf8DecoderStream(), [fromHex('c3a4c3'), fromHex('b6')])).join(''),
  ).toBe('äö');
  expect(await pipeChunks(utf8.utf8EncoderStream(), ['\ud83d', '\udf01'])).toEqual([
    fromHex('f09f9c81'),
  ]);
});

test('truncateUtf8 keeps the longest start that fits', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'binary' }), fc.nat(40), (text, maxBytes) => {
      const points = [...text];
      while (Buffer.byteLength(points.join('')) > maxBytes) points.pop();
      expect(utf8.truncateUtf8(text, maxBytes)).toBe(points.join(''));
    }),
  );
});
