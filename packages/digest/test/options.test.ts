import { crc32 as zlibCrc32 } from 'node:zlib';
import * as digest from '@x/digest';
import { crc16Modbus } from '@x/digest/crcs';
import { getAlgorithm, listAlgorithms } from '@x/digest/registry';
import { faultOf, fromHex, seededBytes, toHex } from '@x/testing';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

const { blake3, crc32, sha256 } = digest;
const SHA256_OF_ABC = 'ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad';

describe('a name for a secret', () => {
  test.each([
    ...['key', 'secret', 'secretKey', 'hmacKey', 'HMAC_KEY', 'signing-key', 'apiKey', 'keyBytes'],
    ...['webhookSecret', 'password', 'passphrase', 'pepper', 'hmac'],
  ])('%s is refused, with the way to use it', (name) => {
    for (const call of [sha256, sha256.hex, crc32, (_, options) => sha256.create(options)]) {
      expect(() => call('abc', { [name]: 'k' })).toThrow(
        expect.objectContaining({ reason: 'unknown-option', option: name }),
      );
    }
    expect(() => sha256('abc', { [name]: 'k' })).toThrow(/hmac/);
    if (name !== 'key') expect(() => blake3('abc', { [name]: 'k' })).toThrow(/key with BLAKE/);
  });

  test.each(['cacheKey', 'sortKey', 'keyboard', 'keys', 'label'])('%s is none', (name) => {
    expect(sha256.hex('abc', { [name]: 'k' })).toBe(SHA256_OF_ABC);
  });
});

describe('endian', () => {
  // The Modbus specification sends the low byte of a CRC first.
  const frame = fromHex('01030000000a');
  const little = { endian: 'little' };

  test('orders the bytes and the hex of a number, in every form', () => {
    const hasher = (options) => crc16Modbus.create(options).update(frame);
    expect([
      toHex(crc16Modbus.bytes(frame, little)),
      crc16Modbus.hex(frame, little),
      getAlgorithm('CRC-16/MODBUS').hex(frame, little),
      hasher(little).clone().hex(),
      toHex(hasher().bytes(little)),
    ]).toEqual(Array(5).fill('c5cd'));
    expect([crc16Modbus.hex(frame), hasher(little).hex({ endian: 'big' })]).toEqual([
      'cdc5',
      'cdc5',
    ]);
    expect(crc16Modbus(frame, little)).toBe(0xcdc5);
  });

  test('goes with a seed, and with a bigint', () => {
    const expected = new DataView(new ArrayBuffer(4));
    expected.setUint32(0, zlibCrc32('abc', 7), true);
    expect(crc32.bytes('abc', { seed: 7, ...little })).toEqual(new Uint8Array(expected.buffer));
    // XXH64 of "abc" is 44bc2cf5ad770999.
    expect(digest.xxh64.hex('abc', little)).toBe('990977adf52cbc44');
  });

  test.each([
    ['for a digest that is bytes', () => sha256.hex('abc', little)],
    ['for its hasher', () => sha256.create().hex(little)],
    ['in another spelling', () => crc32.bytes('abc', { littleEndian: true })],
    ['with another value', () => crc32.hex('abc', { endian: 'le' })],
  ])('is refused %s', (_, call) => expect(faultOf(call)).toBe('TypeError'));
});

test.each(['digest', 'hex', 'bytes'])('a target for %s is refused', (form) => {
  expect(faultOf(() => sha256.create()[form](new Uint8Array(32)))).toBe('TypeError');
});

test('a list of parts gets the advice to join them', () => {
  expect(() => sha256([fromHex('61'), fromHex('6263')])).toThrow(/: use concatBytes$/);
});

test("a hasher's methods work apart from it", () => {
  const { update, hex } = sha256.create();
  ['a', 'bc'].forEach(update);
  expect(hex()).toBe(SHA256_OF_ABC);
});

describe('a seed', () => {
  test('goes on from the value so far, for every CRC and Adler-32', () => {
    const data = seededBytes(300);
    const resumable = listAlgorithms().filter(({ kind, seedBits }) => kind !== 'fast' && seedBits);
    expect(resumable).toHaveLength(114);
    for (const algorithm of resumable) {
      const seed = algorithm(data.subarray(0, 11));
      const rest = data.subarray(11);
      const whole = algorithm(data);
      expect(
        [algorithm(rest, { seed }), algorithm.create({ seed }).update(rest).digest()],
        algorithm.name,
      ).toEqual([whole, whole]);
    }
  });

  test("means what zlib's second argument means", () => {
    fc.assert(
      fc.property(fc.string({ maxLength: 130, size: 'max' }), fc.nat(0xffff_ffff), (text, seed) => {
        expect(crc32(text, { seed })).toBe(zlibCrc32(text, seed));
      }),
    );
  });
});

test.each([
  ['a key for options', () => digest.blake3.hex('msg', new Uint8Array(32))],
  ['data for create', () => digest.sha256.create(new Uint8Array(1))],
  ['a message for hmac', () => digest.hmac(digest.sha256, 'key', 'message')],
  ['a key for SHA-256', () => digest.sha256('msg', { key: 'key' })],
  ["noble's name for length", () => digest.blake2b('msg', { dkLen: 32 })],
  ['refIn', () => digest.crc({ width: 16, poly: 0x8005, refIn: true })],
  ["node:crypto's input encoding", () => digest.md5.create().update('00', 'hex')],
  ["node:crypto's output encoding", () => digest.md5.create().digest('hex')],
])('%s is refused, not ignored', (_, call) => {
  expect(faultOf(call)).toBe('TypeError');
});
