// What every algorithm offers: the call, `hex`, `bytes`, and a hasher that can be cloned.
import { Buffer } from 'node:buffer';
import * as digest from '@x/digest';
import { getAlgorithm, listAlgorithms } from '@x/digest/registry';
import { byteViews, chunkings, expectOwnBuffer, faultOf, seededBytes, toHex } from '@x/testing';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

const DATA = seededBytes(80000);
const SOME_CRCS = [
  'CRC-5/USB',
  'CRC-12/UMTS',
  'CRC-32/ISO-HDLC',
  'CRC-32/ISCSI',
  'CRC-40/GSM',
  'CRC-64/XZ',
  'CRC-82/DARC',
];
const NAMES = [
  ...listAlgorithms()
    .filter(({ kind }) => kind !== 'crc')
    .map(({ name }) => name),
  ...SOME_CRCS,
];

describe.each(NAMES)('%s', (name) => {
  const algorithm = getAlgorithm(name);
  const options = algorithm.seedBits ? { seed: 2n ** BigInt(algorithm.seedBits) - 3n } : undefined;
  const hexOf = (end) => algorithm.hex(DATA.subarray(0, end), options);

  test('gives one value in three forms, for every kind of Uint8Array', () => {
    for (const length of [3, 4100]) {
      for (const view of Object.values(byteViews(DATA.subarray(0, length)))) {
        const value = algorithm(view, options);
        const bytes = algorithm.bytes(view, options);
        expectOwnBuffer(bytes);
        expect(bytes).toHaveLength(Math.ceil(algorithm.bits / 8));
        expect([toHex(bytes), algorithm.create(options).update(view).hex()]).toEqual([
          hexOf(length),
          hexOf(length),
        ]);
        const isBytes = algorithm.kind === 'cryptographic' || /^murmur3.*128/.test(name);
        expect(value).toEqual(
          isBytes ? bytes : (algorithm.bits > 32 ? BigInt : Number)(`0x${toHex(bytes)}`),
        );
      }
    }
  });

  test('does not depend on the split', () => {
    const expected = hexOf(260);
    const differing = chunkings(DATA.subarray(0, 260)).filter(
      (chunks) =>
        chunks.reduce((hasher, chunk) => hasher.update(chunk), algorithm.create(options)).hex() !==
        expected,
    );
    expect(differing).toEqual([]);
  });

  test('keeps interleaved hashers and clones apart', () => {
    const size = fc.oneof(fc.nat(130), fc.constantFrom(1024, 4096, 8192, 12288), fc.nat(5000));
    fc.assert(
      fc.property(fc.array(fc.tuple(fc.nat(), size), { minLength: 4, maxLength: 7 }), (steps) => {
        const runs = [{ hasher: algorithm.create(options), end: 0 }];
        for (const [pick, length] of steps) {
          const run = runs[pick % runs.length];
          runs.push({ hasher: run.hasher.clone(), end: run.end });
          const chunk = DATA.slice(run.end, run.end + length);
          run.hasher.update(chunk);
          run.end += chunk.length;
          chunk.fill(0);
          expect(run.hasher.hex()).toBe(hexOf(run.end));
        }
        for (const { hasher, end } of runs) expect(hasher.hex()).toBe(hexOf(end));
      }),
      { numRuns: 6 },
    );
    expect(
      algorithm.create(options).update(DATA.subarray(0, 5000)).update(DATA.subarray(5000)).hex(),
    ).toBe(hexOf(DATA.length));
  });
});

describe('strings', () => {
  test.each([1, 100])('are UTF-8, split anywhere (%i times over)', (times) => {
    const text = 'aé✔😀'.repeat(times);
    const expected = digest.sha256.hex(Buffer.from(text));
    expect(digest.sha256.hex(text)).toBe(expected);
    for (const chunks of chunkings(text)) {
      expect(
        chunks.reduce((hasher, chunk) => hasher.update(chunk), digest.sha256.create()).hex(),
      ).toBe(expected);
    }
  });

  test('with a lone surrogate are refused', () => {
    expect(faultOf(() => digest.crc32(`${'a'.repeat(300)}\udc00`))).toBe(
      'SyntaxError INVALID_SEQUENCE 300',
    );
    const hasher = () => digest.md5.create().update('ab').update('c\ud83d');
    expect(faultOf(() => hasher().hex())).toBe('SyntaxError INVALID_SEQUENCE 3');
    expect(faultOf(() => hasher().update(new Uint8Array(1)))).toBe(
      'SyntaxError INVALID_SEQUENCE 3',
    );
  });
});

test.each([
  ['xxh32', { seed: 2 ** 32 }],
  ['murmur3_32', { seed: -1 }],
  ['murmur2', { seed: 1.5 }],
  ['xxh64', { seed: 2n ** 64n }],
  ['xxh3_64', { seed: 2 ** 53 }],
  ['blake2s', { length: 33 }],
  ['blake2b', { key: new Uint8Array(65) }],
  ['blake3', { key: 'short' }],
  ['shake128', { length: 0 }],
])('%s refuses an option that does not fit (%#)', (name, options) => {
  expect(faultOf(() => digest[name]('', options))).toBe('RangeError OUT_OF_RANGE');
  expect(faultOf(() => digest[name].create(options))).toBe('RangeError OUT_OF_RANGE');
});

test('refuses the wrong kind of argument', () => {
  for (const call of [
    () => digest.sha256([1]),
    () => digest.crc32('a', 5),
    () => digest.xxh32('a', { seed: '1' }),
    () => digest.md5.create().update(new Uint16Array(1)),
    () => digest.hmac(digest.crc32, 'key'),
    () => digest.blake3('', { key: new Uint8Array(32), context: 'x' }),
  ]) {
    expect(faultOf(call)).toBe('TypeError');
  }
});

test('size is the length of the digest', () => {
  for (const algorithm of [...listAlgorithms(), digest.hmac(digest.sha384, 'key')]) {
    expect(algorithm.size).toBe(algorithm.bytes('').length);
  }
});
