import { execFileSync } from 'node:child_process';
import { createHash, createHmac, getHashes } from 'node:crypto';
import { deflateSync, crc32 as zlibCrc32 } from 'node:zlib';
import * as digest from '@x/digest';
import { cassandraToken, consistentHash, javaHashCode, kafkaPartition } from '@x/digest/compat';
import { getAlgorithm, listAlgorithms } from '@x/digest/registry';
import { faultOf, fromHex, hasProgram, seededBytes, toHex } from '@x/testing';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { naiveCrc, naiveFnv1a, verificationValue } from './references.ts';

// Both sides of every padding rule, tier threshold and kernel window.
const EDGES = [384, 1024, 2048, 4096, 8192, 32640, 32768, 65536].flatMap((edge) => [
  edge - 1,
  edge,
  edge + 1,
]);
const LENGTHS = [...Array(300).keys(), ...EDGES];
const DATA = seededBytes(70000);

const inNode = listAlgorithms()
  .map(({ name }) => [
    name,
    { blake2b: 'blake2b512', blake2s: 'blake2s256' }[name] ?? name.replace('_', '-'),
  ])
  .filter(([, theirs]) => getHashes().includes(theirs));

test.each(inNode)('%s agrees with node:crypto', (name, theirs) => {
  const algorithm = getAlgorithm(name);
  const outputLength = algorithm.bits / 8;
  for (const length of LENGTHS) {
    const bytes = DATA.subarray(1, 1 + length);
    const expected = createHash(theirs, { outputLength }).update(bytes).digest('hex');
    expect([algorithm.hex(bytes), toHex(algorithm(bytes))], `${length}`).toEqual([
      expected,
      expected,
    ]);
  }
  if (name.startsWith('shake')) return;
  for (const length of [0, algorithm.blockSize, algorithm.blockSize + 1, 1024, 1025]) {
    const [key, message] = [DATA.subarray(0, length), DATA.subarray(7, 7 + length)];
    expect(digest.hmac(algorithm, key).hex(message)).toBe(
      createHmac(theirs, key).update(message).digest('hex'),
    );
  }
});

test('crc32 and adler32 agree with zlib', () => {
  for (const source of [DATA, new Uint8Array(DATA.length).fill(255)]) {
    for (const length of LENGTHS) {
      const bytes = source.subarray(1, 1 + length);
      expect(digest.crc32(bytes)).toBe(zlibCrc32(bytes));
      expect(digest.adler32.hex(bytes)).toBe(toHex(deflateSync(bytes, { level: 0 }).subarray(-4)));
    }
  }
});

test('FNV-1a follows its definition', () => {
  fc.assert(
    fc.property(fc.uint8Array({ maxLength: 80 }), (bytes) => {
      expect(digest.fnv1a32(bytes)).toBe(Number(naiveFnv1a(32, bytes)));
      expect(digest.fnv1a64(bytes)).toBe(naiveFnv1a(64, bytes));
    }),
  );
});

test.each([
  ['murmur2', 0x27864c1e],
  ['murmur64a', 0x1f0d3804],
  ['murmur3_32', 0xb0f57ee3],
  ['murmur3_x86_128', 0xb3ece62a],
  ['murmur3_x64_128', 0x6384ba69],
])("%s has SMHasher's verification value", (name, value) => {
  const toBytes = (key, seed) =>
    name.endsWith('128')
      ? digest[name](key, { seed })
      : digest[name].bytes(key, { seed }).reverse();
  expect(verificationValue(toBytes)).toBe(value);
});

describe('any CRC model', () => {
  const modelOf = (width) => {
    const value = fc.bigInt(0n, 2n ** BigInt(width) - 1n);
    return fc.record({
      width: fc.constant(width),
      poly: value,
      init: value,
      refin: fc.boolean(),
      refout: fc.boolean(),
      xorout: value,
    });
  };

  test('agrees with a bit at a time, and combines, at every width', () => {
    for (let width = 3; width <= 82; width++) {
      for (const model of fc.sample(modelOf(width), { numRuns: 2, seed: width })) {
        const algorithm = digest.crc(model);
        for (const length of [0, 9, width % 16 === 0 ? 8300 : 2100, 47]) {
          const bytes = DATA.subarray(width, width + length);
          const expected = naiveCrc(model, bytes);
          expect(algorithm(bytes)).toBe(width > 32 ? expected : Number(expected));
          expect(algorithm.hex(bytes)).toBe(
            expected.toString(16).padStart(Math.ceil(width / 8) * 2, '0'),
          );
          const [first, second] = [bytes.subarray(0, 5), bytes.subarray(5)];
          expect(
            BigInt(
              digest.combineCrc(algorithm, algorithm(first), algorithm(second), second.length),
            ),
          ).toBe(expected);
        }
      }
    }
  });

  test.each([
    { width: 2, poly: 1 },
    { width: 83, poly: 1 },
    { width: 8, poly: 0x107 },
    { width: 8, poly: 7, init: -1 },
    { width: 64, poly: 2 ** 60 },
  ])('is checked: %j', (model) =>
    expect(faultOf(() => digest.crc(model))).toBe('RangeError OUT_OF_RANGE'),
  );
});

test('known answers where signs, byte order and non-ASCII text matter', () => {
  expect([...new Int8Array(digest.md5('abc').buffer)]).toEqual([
    -112, 1, 80, -104, 60, -46, 79, -80, -42, -106, 63, 125, 40, -31, 127, 114,
  ]);
  expect(digest.crc32('123456789')).toBe(3421780262);
  expect(digest.combineCrc(digest.crc32, 0x8c736521, 0x76ff8caa, 3)).toBe(0x9ef61f95);
  expect(digest.murmur3_32('吉 星 高 照')).toBe(3435142074);
  expect(digest.murmur3_x64_128.hex('abc')).toBe('6778ad3f3f3f96b4522dca264174a23b');
  expect(digest.xxh64.hex('7', { seed: 0xabcd })).toBe('0e70518845e4533b');
  expect(kafkaPartition('100:48069', 12)).toBe(9);
  expect(cassandraToken(fromHex('ff'))).toBe(-4442228696663692417n);
  expect([javaHashCode('hello'), javaHashCode('😀')]).toEqual([99162322, 1772899]);
  // Ethereum's hash of no code, from EIP-1052.
  expect(digest.keccak256.hex('')).toBe(
    'c5d2460186f7233c927e7db2dcc703c0e500b653ca82273b7bfad8045d85a470',
  );
  // BLAKE2b-256, from Python's hashlib.
  expect(digest.blake2b.hex('abc', { length: 32 })).toBe(
    'bddd813c634239723171ef3fee98579b94964e3bb1cb3e427262c8c068d52319',
  );
});

test("consistentHash gives Guava 31's buckets, and refuses what is no long", () => {
  expect(consistentHash(42, 10)).toBe(2);
  expect([-1, -1n, 2n ** 64n - 1n].map((hash) => consistentHash(hash, 1000))).toEqual([
    313, 313, 313,
  ]);
  expect(consistentHash(2n ** 63n - 1n, 2 ** 31 - 1)).toBe(213047985);
  expect(consistentHash(digest.murmur3_x64_128('abc'), 100)).toBe(39);
  expect(consistentHash(fromHex('ff'), 1000)).toBe(521);
  for (const hash of [2n ** 64n, -(2n ** 63n) - 1n, 2 ** 53, 0.5]) {
    expect(() => consistentHash(hash, 10)).toThrow(RangeError);
  }
  expect(() => consistentHash(1, 0)).toThrow(RangeError);
  expect(() => consistentHash('key', 10)).toThrow(/murmur3/);
});

test.each([
  [3, 0x3n],
  [12, 0x80fn],
  [16, 0x1020n],
  [32, 0x1edc6f41n],
  [33, 0x1ffffffffn],
  [64, 0x42f0e1eba9ea3693n],
  [64, 0n],
])('a CRC of %i bits is right on both sides of long division', (width, poly) => {
  const bytes = seededBytes(30_000);
  const edge = 4096 + width * 64;
  for (const refin of [false, true]) {
    const model = { width, poly, init: 5n, refin, refout: refin, xorout: 1n };
    const crc = digest.crc(model);
    for (const length of [edge - 1, edge, edge + 63, edge + 8192 + 64, bytes.length]) {
      const part = bytes.subarray(0, length);
      expect(BigInt(crc(part))).toBe(BigInt(naiveCrc(model, part)));
    }
    const halves = crc.create().update(bytes.subarray(0, 15_001)).update(bytes.subarray(15_001));
    expect(halves.digest()).toBe(crc(bytes));
  }
});

test('a key given as text survives data given as text', () => {
  const [key, data] = ['k'.repeat(32), 'other text'];
  for (const hash of [digest.blake2s, digest.blake3]) {
    const expected = hash.hex(fromHex('6f746865722074657874'), { key: fromHex('6b'.repeat(32)) });
    expect(hash.hex(data, { key })).toBe(expected);
    expect(hash.create({ key }).update(data).hex()).toBe(expected);
  }
});

test('short input hashes alike before and after the runtime takes it over', () => {
  const bytes = seededBytes(200);
  const expected = createHash('sha224').update(bytes).digest('hex');
  const results = Array.from({ length: 600 }, () => [
    digest.sha224.hex(bytes),
    toHex(digest.sha224(bytes)),
  ]);
  expect(new Set(results.flat())).toEqual(new Set([expected]));
});

test.each([
  ['', '31d6cfe0d16ae931b73c59d7e0c089c0'],
  ['abc', 'a448017aaf21d8525fc10ae87aa6729d'],
  ['message digest', 'd9130a8164549fe818874806e1c7014b'],
  ['1234567890'.repeat(8), 'e33b4ddc9c38f2199c3e7b164fcc0536'],
])('MD4 of %j is that of RFC 1320', (text, expected) => {
  expect(digest.md4.hex(text)).toBe(expected);
});

test('SM3 agrees with OpenSSL', () => {
  const lengths = [0, 1, 7, 8, 55, 56, 63, 64, 65, 255, 256, 257, 2047, 2048, 70_000];
  for (const bytes of lengths.map((length) => DATA.subarray(0, length))) {
    expect(digest.sm3.hex(bytes)).toBe(createHash('sm3').update(bytes).digest('hex'));
  }
});

describe('SipHash', () => {
  const counting = (length) => Uint8Array.from({ length }, (_, at) => at);

  test('gives the value in the appendix of its paper', () => {
    expect(digest.siphash24(counting(15), { key: counting(16) })).toBe(0xa129ca6149be45e5n);
  });

  test.skipIf(!hasProgram('openssl'))('agrees with OpenSSL', () => {
    const key = seededBytes(16, 1);
    const flags = [
      'mac',
      '-macopt',
      `hexkey:${toHex(key)}`,
      '-macopt',
      'size:8',
      '-binary',
      'SIPHASH',
    ];
    for (const input of [0, 7, 8, 300, 70_000].map((length) => DATA.subarray(0, length))) {
      expect(digest.siphash24(input, { key })).toBe(
        execFileSync('openssl', flags, { input }).readBigUInt64LE(),
      );
    }
  });
});

test.skipIf(!hasProgram('cksum'))('posixCksum agrees with cksum', () => {
  for (const input of [0, 1, 255, 256, 70_000].map((length) => DATA.subarray(0, length))) {
    expect(`${digest.posixCksum(input)} ${input.length}\n`).toBe(
      String(execFileSync('cksum', { input })),
    );
  }
});

test.skipIf(!hasProgram('python3'))("BLAKE2's salt and personalization agree with Python", () => {
  const cases = ['blake2b', 'blake2s'].flatMap((name) => {
    const [salt, personalization] = ['s', 'p'].map((letter) =>
      letter.repeat(name === 'blake2b' ? 16 : 8),
    );
    return [{ salt }, { personalization }, { salt, personalization, key: 'k', length: 20 }].map(
      (options) => [name, options],
    );
  });
  const script = `import hashlib, json, sys
names = {'personalization': 'person', 'length': 'digest_size'}
for name, options in json.loads(sys.argv[1]):
    given = {names.get(k, k): v.encode() if isinstance(v, str) else v for k, v in options.items()}
    print(getattr(hashlib, name)(b'x' * 5000, **given).hexdigest())`;
  const expected = String(execFileSync('python3', ['-c', script, JSON.stringify(cases)]))
    .trim()
    .split('\n');
  const text = 'x'.repeat(5000);
  expect(cases.map(([name, options]) => digest[name].hex(text, options))).toEqual(expected);
  expect(cases.map(([name, options]) => digest[name].create(options).update(text).hex())).toEqual(
    expected,
  );
  expect(faultOf(() => digest.blake2b('', { salt: 'short' }))).toBe('RangeError OUT_OF_RANGE');
});
