import { createHash } from 'node:crypto';
import * as digest from '@x/digest';
import { getAlgorithm, listAlgorithms } from '@x/digest/registry';
import { toHex } from '@x/testing';
import { describe, expect, test } from 'vitest';

const { digestChunks, digestEach, sha256 } = digest;

const BYTES = Uint8Array.from({ length: 200_000 }, (_, at) => Math.imul(at + 1, 0x9e3779b1) >>> 23);
const ofLength = (length, seed = length) => BYTES.subarray(seed % 97, (seed % 97) + length);
const upTo = (count) => Array.from({ length: count }, (_, at) => at);
const byNode = (name, inputs, options) =>
  inputs.map((input) => createHash(name, options).update(input).digest('hex')).join('');
const byLoop = (algorithm, inputs, options) =>
  inputs.map((input) => algorithm.hex(input, options)).join('');
const piecesOf = (bytes, size) =>
  upTo(Math.ceil(bytes.length / size)).map((at) => bytes.subarray(at * size, (at + 1) * size));

/** Every length across two blocks, out of order, with text and long messages among them. */
const MIXED = [
  ...upTo(340).map((at) => ofLength((at * 37) % 340)),
  ...['', 'a', 'é', 'ÿ'.repeat(40), '😀', 'k'.repeat(96), 'k'.repeat(97), '語'.repeat(700)],
  ...[1023, 1024, 2047, 2048, 2049, 7].map((length) => ofLength(length)),
];

describe('equals node:crypto', () => {
  const inputs = [...MIXED, ...[65_536, 65_537, 65_535, 65_000, 64_000, 3].map((n) => ofLength(n))];
  test.each([
    ...['md5', 'sha1', 'sha224', 'sha256', 'sha384', 'sha512'],
    ...['sha3-224', 'sha3-256', 'sha3-384', 'sha3-512'],
  ])('%s', (name) => {
    const algorithm = digest[name.replace('-', '_')];
    expect(toHex(digestEach(algorithm, inputs))).toBe(byNode(name, inputs));
    for (const size of [1, 55, 56, 64, 136, 1000, 3000]) {
      const bytes = ofLength(size * (size > 100 ? 29 : 259) + (size >> 1));
      expect(toHex(digestChunks(algorithm, bytes, size))).toBe(byNode(name, piecesOf(bytes, size)));
    }
  });

  test.each([5, 16, 20, 64, 65])('SHAKE of %i bytes', (length) => {
    for (const name of ['shake128', 'shake256']) {
      expect(toHex(digestEach(digest[name], MIXED, { length }))).toBe(
        byNode(name, MIXED, { outputLength: length }),
      );
    }
  });
});

describe('equals a loop', () => {
  test.each(listAlgorithms().map((algorithm) => [algorithm.name, algorithm]))(
    '%s',
    (_, algorithm) => {
      const inputs = algorithm.kind === 'crc' ? MIXED.slice(310) : MIXED;
      expect(toHex(digestEach(algorithm, inputs))).toBe(byLoop(algorithm, inputs));
      const bytes = ofLength(150);
      const options = algorithm.seedBits ? { seed: 5 } : undefined;
      expect(toHex(digestChunks(algorithm, bytes, 17, options))).toBe(
        byLoop(algorithm, piecesOf(bytes, 17), options),
      );
    },
  );

  test.each([
    ['xxh3_128', { seed: 2n ** 63n, endian: 'little' }],
    ['murmur3_32', { seed: 0xffffffff, endian: 'little' }],
    ['CRC-16/MODBUS', { endian: 'little' }],
    ['blake2b', { key: 'secret', length: 21, salt: ofLength(16) }],
    ['blake2s', { key: 'secret' }],
    ['blake3', { key: ofLength(32), length: 64 }],
    ['blake3', { context: 'app', length: 100 }],
    ['siphash24', { key: ofLength(16) }],
  ])('%s with %o', (name, options) => {
    const algorithm = getAlgorithm(name);
    expect(toHex(digestEach(algorithm, MIXED, options))).toBe(byLoop(algorithm, MIXED, options));
  });

  test('for HMAC, and for a caller’s hash that only looks like SHA-256', () => {
    const trimmed = { blockSize: 64, bytes: (data) => sha256(data.trim?.() ?? data) };
    expect(toHex(digestEach(trimmed, [' a', 'b ', 'c', ' d']))).toBe(byNode('sha256', [...'abcd']));
    const signer = digest.hmac(sha256, 'key');
    expect(toHex(digestEach(signer, MIXED))).toBe(byLoop(signer, MIXED));
  });

  test('when the messages fill the memory of a kernel several times', () => {
    const inputs = upTo(300).map((at) => (at % 2 ? '語'.repeat(1000 + at) : ofLength(1700 + at)));
    for (const algorithm of [digest.md5, digest.xxh64]) {
      expect(toHex(digestEach(algorithm, inputs))).toBe(byLoop(algorithm, inputs));
    }
  });

  test('when a getter among the inputs hashes something else', () => {
    const inputs = [...'abcdefgh'];
    const get = () => digestEach(digest.sha512, MIXED) && digestEach(sha256, MIXED) && 'f';
    Object.defineProperty(inputs, 5, { get });
    for (const name of ['sha256', 'sha512']) {
      expect(toHex(digestEach(digest[name], inputs))).toBe(byNode(name, [...'abcdefgh']));
    }
  });
});

test('no input gives no digest, and a result owns its buffer', () => {
  expect(digestEach(sha256, [])).toStrictEqual(new Uint8Array(0));
  expect(digestChunks(sha256, new Uint8Array(0), 64)).toStrictEqual(new Uint8Array(0));
  expect(digestEach(sha256, MIXED).buffer.byteLength).toBe(MIXED.length * 32);
});

describe('the into option', () => {
  test('is written from its start, and no further', () => {
    const into = new Uint8Array(200).fill(7);
    const written = digestEach(digest.sha1, [...'abcde'], { into: into.subarray(3) });
    expect(toHex(written)).toBe(byNode('sha1', [...'abcde']));
    expect(toHex(into)).toBe(`070707${toHex(written)}${'07'.repeat(97)}`);
  });

  test('is left alone if it is too short, or if an input has the wrong type', () => {
    const into = new Uint8Array(300 * 32 - 1);
    const tooSmall = expect.objectContaining({ reason: 'target-too-small', needed: 300 * 32 });
    expect(() => digestEach(sha256, MIXED.slice(0, 300), { into })).toThrow(tooSmall);
    expect(() => digestChunks(sha256, ofLength(300), 1, { into })).toThrow(tooSmall);
    expect(() => digestEach(sha256, [...MIXED.slice(0, 280), 1], { into })).toThrow(TypeError);
    expect(into.some(Boolean)).toBe(false);
  });

  test('may be the input, for a level of a Merkle tree', () => {
    const expected = byNode('sha256', piecesOf(ofLength(64_000), 64));
    const [first, second] = [ofLength(64_000).slice(), ofLength(64_000).slice()];
    expect(toHex(digestChunks(sha256, first, 64, { into: first }))).toBe(expected);
    expect(toHex(digestEach(sha256, piecesOf(second, 64), { into: second }))).toBe(expected);
  });

  test.each([16, 32, 40, 2100])('in the input, with pieces of %i, is right or refused', (size) => {
    const outcomes = new Set();
    const count = size > 100 ? 5 : 270;
    for (const start of [0, 8968, 8999, 9000, 9001, 9008, 9009, 9040, 9000 + size * count]) {
      for (const isList of [false, true]) {
        const memory = BYTES.slice(0, 30_000);
        const input = memory.subarray(9000, 9000 + size * count);
        const options = { into: memory.subarray(start) };
        const expected = byNode('sha256', piecesOf(input, size));
        let result;
        try {
          result = isList
            ? digestEach(sha256, piecesOf(input, size), options)
            : digestChunks(sha256, input, size, options);
        } catch (error) {
          expect(error.reason).toBe('overlapping-target');
          expect(toHex(memory)).toBe(toHex(BYTES.subarray(0, 30_000)));
        }
        if (result) expect(toHex(result)).toBe(expected);
        outcomes.add(!!result);
      }
    }
    expect(outcomes.size).toBe(size > 100 ? 1 : 2);
  });
});

describe('refuses', () => {
  test.each([
    [5, { name: 'TypeError', reason: 'wrong-type' }],
    [undefined, { name: 'TypeError', reason: 'wrong-type' }],
    [new Uint16Array(2), { name: 'TypeError', reason: 'wrong-type' }],
    ['ab\ud800', { name: 'SyntaxError', reason: 'lone-surrogate', offset: 2 }],
    [`${'a'.repeat(3000)}\udc00`, { name: 'SyntaxError', reason: 'lone-surrogate', offset: 3000 }],
  ])('bad input %#, with its index', (bad, fault) => {
    for (const algorithm of [sha256, digest.crc32, digest.xxh32, digest.fnv1a32]) {
      const call = () => digestEach(algorithm, MIXED.toSpliced(300, 0, bad));
      expect(call).toThrow(expect.objectContaining({ ...fault, index: 300 }));
      expect(call).toThrow(/^Input 300: /);
    }
  });

  test.each([
    ['a name for the algorithm', () => digestEach('sha256', []), 'wrong-type'],
    ['a string for the list', () => digestEach(sha256, 'abc'), 'wrong-type'],
    ['bytes for the list', () => digestEach(sha256, BYTES), 'wrong-type'],
    ['a string for the bytes', () => digestChunks(sha256, 'abc', 1), 'wrong-type'],
    ['a size of 0', () => digestChunks(sha256, BYTES, 0), 'number-out-of-range'],
    ['a target for the options', () => digestEach(sha256, [], BYTES), 'wrong-type'],
    ['another name for into', () => digestEach(sha256, [], { out: BYTES }), 'unknown-option'],
    [
      'an option that the algorithm lacks',
      () => digestEach(sha256, [], { key: 'k' }),
      'unknown-option',
    ],
  ])('%s', (_, call, reason) => {
    expect(call).toThrow(expect.objectContaining({ reason }));
  });
});
