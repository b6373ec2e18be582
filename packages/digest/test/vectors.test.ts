import { Buffer } from 'node:buffer';
import * as digest from '@x/digest';
import { getAlgorithm } from '@x/digest/registry';
import { fromHex, hasVectors, readVectors, toHex } from '@x/testing';
import { describe, expect, test } from 'vitest';
import { readCatalogue } from './vector-readers.ts';

/** The blocks of `Name = value` lines that hold an answer. */
function records(file) {
  const found = readVectors(file)
    .split(/\r?\n\s*\r?\n/)
    .map((block) =>
      Object.fromEntries(
        [...block.matchAll(/^(\w+)(?: =|:)[ \t]*(\w*)/gm)].map(([, name, value]) => [name, value]),
      ),
    )
    .filter((record) => record.MD || record.Output || record.hash);
  expect(found.length).toBeGreaterThan(5);
  return found;
}

const message = (record) => fromHex(record.Len === '0' ? '' : record.Msg);

describe.skipIf(!hasVectors)('public vectors', () => {
  test.each([
    ...[
      'SHA1',
      'SHA224',
      'SHA256',
      'SHA384',
      'SHA512',
      'SHA512_256',
      'SHA3_224',
      'SHA3_256',
      'SHA3_384',
      'SHA3_512',
    ].map((name) => [name, `${name}ShortMsg.rsp`]),
    ['sha256', 'SHA256LongMsg.rsp'],
    ['md5', 'MD5/rfc-1321.txt'],
    ['ripemd160', 'ripemd160/ripevectors.txt'],
  ])('%s: %s', (name, file) => {
    for (const record of records(`nist/${file}`))
      expect(getAlgorithm(name).hex(message(record))).toBe(record.MD);
  });

  test.each(['SHAKE128ShortMsg', 'SHAKE256ShortMsg', 'SHAKE128VariableOut', 'SHAKE256VariableOut'])(
    '%s',
    (file) => {
      const shake = getAlgorithm(file.slice(0, 8));
      for (const record of records(`nist/${file}.rsp`)) {
        expect(shake.hex(message(record), { length: record.Output.length / 2 })).toBe(
          record.Output,
        );
      }
    },
  );

  test.each(['SHA1', 'SHA256', 'SHA512', 'SHA3_256'])('%s Monte Carlo', (name) => {
    const file = `nist/${name}Monte.rsp`;
    const algorithm = getAlgorithm(name);
    let last = fromHex(/Seed = (\w+)/.exec(readVectors(file))[1]);
    const window = new Uint8Array(last.length * (name.startsWith('SHA3_') ? 1 : 3));
    for (const { MD } of records(file)) {
      for (let at = 0; at < window.length; at += last.length) window.set(last, at);
      for (let step = 0; step < 1000; step++) {
        last = algorithm(window);
        window.copyWithin(0, last.length).set(last, window.length - last.length);
      }
      expect(toHex(last)).toBe(MD);
    }
  });

  test.each([
    '2202-md5',
    '2202-sha1',
    '2286-ripemd160',
    '4231-sha224',
    '4231-sha256',
    '4231-sha384',
    '4231-sha512',
  ])('HMAC, RFC %s', (file) => {
    for (const record of records(`nist/HMAC/rfc-${file}.txt`)) {
      const mac = digest.hmac(digest[file.slice(5)], fromHex(record.Key));
      expect(mac.hex(message(record))).toBe(record.MD);
      expect(mac.create().update(message(record)).hex()).toBe(record.MD);
    }
  });

  test.each(['blake2b', 'blake2s'])('keyed %s', (name) => {
    for (const record of records(`blake2/${name}-kat.txt`)) {
      const options = { key: fromHex(record.key) };
      expect(digest[name].hex(fromHex(record.in), options)).toBe(record.hash);
      expect(digest[name].create(options).update(fromHex(record.in)).hex()).toBe(record.hash);
    }
  });

  test('BLAKE3 in its three modes', () => {
    const {
      key,
      context_string: context,
      cases,
    } = JSON.parse(readVectors('blake3/test_vectors.json'));
    expect(cases).toHaveLength(35);
    for (const each of cases) {
      const input = new Uint8Array(each.input_len).map((_, at) => at % 251);
      expect(digest.blake3.hex(input)).toBe(each.hash.slice(0, 64));
      expect(digest.blake3.hex(input, { length: 131 })).toBe(each.hash);
      expect(digest.blake3.hex(input, { length: 131, key })).toBe(each.keyed_hash);
      expect(digest.blake3.create({ length: 131, context }).update(input).hex()).toBe(
        each.derive_key,
      );
    }
  });

  test('the 113 catalogue CRCs', () => {
    const catalogue = readCatalogue();
    expect(catalogue).toHaveLength(113);
    for (const { name, check, model } of catalogue) {
      expect(getAlgorithm(name)).toHaveProperty('model', model);
      expect(getAlgorithm(name)('123456789'), name).toBe(model.width > 32 ? check : Number(check));
    }
  });

  test.each([
    ['xxh32', 'xxh32'],
    ['xxh64', 'xxh64'],
    ['xxh3_64', 'xxh3'],
    ['xxh3_128', 'xxh128'],
  ])('%s', (name, file) => {
    let generator = 2654435761n;
    const buffer = new Uint8Array(4200).map(() => {
      const byte = Number(generator >> 56n);
      generator = BigInt.asUintN(64, generator * 11400714785074694797n);
      return byte;
    });
    const { vectors } = JSON.parse(readVectors(`xxhash/vendor_vectors_${file}.json`));
    expect(vectors.length).toBeGreaterThan(8000);
    const wrong = vectors.filter(({ len, seed, result, high, low }) => {
      const expected = result ? BigInt(result) : (BigInt(high) << 64n) | BigInt(low);
      return BigInt(digest[name](buffer.subarray(0, len), { seed: BigInt(seed) })) !== expected;
    });
    expect(wrong.slice(0, 3)).toEqual([]);
  });

  test('Murmur3', () => {
    const cases = JSON.parse(readVectors('murmur3/tests.json'));
    const asWords = (bytes) => Buffer.from(bytes).swap32().toString('hex');
    expect(cases).toHaveLength(19);
    for (const { text, seed, x86_32, x86_128, x64_128 } of cases) {
      expect(digest.murmur3_32.hex(text, { seed })).toBe(x86_32);
      expect(asWords(digest.murmur3_x86_128(text, { seed }))).toBe(x86_128);
      expect(asWords(digest.murmur3_x64_128(text, { seed }))).toBe(x64_128);
    }
  });
});
