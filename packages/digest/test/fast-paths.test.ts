// Each fast path against its plain twin: the one-shot call on bytes, which the vectors check.
import { Buffer } from 'node:buffer';
import { createHash, createHmac } from 'node:crypto';
import { crc32 } from 'node:zlib';
import * as digest from '@x/digest';
import { listAlgorithms } from '@x/digest/registry';
import { faultOf, seededBytes, toHex } from '@x/testing';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

const ALGORITHMS = listAlgorithms().filter(
  ({ kind, name }) => kind !== 'crc' || /ISO-HDLC|ISCSI|MODBUS/.test(name),
);

/** Both sides of each length at which a string takes another path. */
const LENGTHS = [0, 1, 2, 3, 4, 47, 48, 64, 65, 95, 96, 97, 128, 129, 4096, 4097, 10_922, 10_923];

test.each(ALGORITHMS.map((algorithm) => [algorithm.name, algorithm]))(
  '%s of a string is that of its bytes',
  (_, algorithm) => {
    for (const length of LENGTHS) {
      const ascii = toHex(seededBytes(length)).slice(0, length);
      for (const text of length > 129
        ? [`${ascii.slice(1)}é`]
        : [ascii, `é${ascii.slice(1)}`, `${ascii.slice(2)}😀`]) {
        const expected = toHex(algorithm.bytes(Buffer.from(text)));
        expect([algorithm.hex(text), toHex(algorithm.bytes(text))]).toEqual([expected, expected]);
      }
      expect(faultOf(() => algorithm.hex(`${ascii}\udc00`))).toBe(
        `SyntaxError INVALID_SEQUENCE ${length}`,
      );
    }
  },
);

test.each(['md5', 'sha256'])(
  '%s stays right once it has been called often enough to load node:crypto',
  (name) => {
    for (let call = 0; call < 1100; call++) digest[name](Buffer.alloc(2100));
    for (const text of LENGTHS.map((length) => 'é'.repeat(length))) {
      const expected = createHash(name).update(text).digest('hex');
      expect([digest[name].hex(text), toHex(digest[name](text))]).toEqual([expected, expected]);
      expect(faultOf(() => digest[name].hex(`${text}\ud800`))).toBe(
        `SyntaxError INVALID_SEQUENCE ${text.length}`,
      );
    }
  },
);

test('hashers that collect short updates do not disturb one another', () => {
  const chunk = fc.oneof(
    fc.string({ unit: 'binary', maxLength: 70, size: 'max' }),
    fc.nat(1100).map((length) => seededBytes(length)),
  );
  const step = fc.record({
    pick: fc.nat(),
    action: fc.constantFrom('update', 'update', 'clone', 'create'),
    chunk,
  });
  fc.assert(
    fc.property(fc.array(step, { maxLength: 30, size: 'max' }), (steps) => {
      const pairs = [[digest.sha256.create(), createHash('sha256')]];
      for (const { pick, action, chunk } of steps) {
        const [ours, theirs] = pairs[pick % 2 ? pairs.length - 1 : pick % pairs.length];
        if (action === 'create') pairs.push([digest.sha256.create(), createHash('sha256')]);
        if (action === 'clone') pairs.push([ours.clone(), theirs.copy()]);
        for (const hasher of [ours, theirs]) hasher.update(chunk);
      }
      for (const [ours, theirs] of pairs) expect(ours.hex()).toBe(theirs.digest('hex'));
    }),
  );
});

describe('HMAC', () => {
  test.each(['md5', 'sha256', 'sha512', 'sha3_224'])(
    'with %s agrees with OpenSSL in every form',
    (name) => {
      for (const key of ['', 'clé', seededBytes(64), seededBytes(145)]) {
        const mac = digest.hmac(digest[name], key);
        for (const message of [
          '',
          'é'.repeat(5461),
          'é'.repeat(5462),
          seededBytes(16_384),
          seededBytes(16_385),
        ]) {
          const expected = createHmac(name.replace('_', '-'), key).update(message).digest('hex');
          expect([
            mac.hex(message),
            toHex(mac(message)),
            mac.create().update(message).hex(),
          ]).toEqual(Array(3).fill(expected));
        }
      }
    },
  );

  test("takes a hash of the caller's own", () => {
    const own = Object.assign((bytes) => digest.sha1(bytes), {
      blockSize: 64,
      create: () => digest.sha1.create(),
    });
    for (const message of ['short', seededBytes(20_000)]) {
      expect(digest.hmac(own, 'key').hex(message)).toBe(
        createHmac('sha1', 'key').update(message).digest('hex'),
      );
    }
  });
});

test('a getter that hashes does not change the message', () => {
  const options = {
    get key() {
      return digest.sha256('secret');
    },
  };
  const key = createHash('sha256').update('secret').digest();
  for (const algorithm of [digest.blake3, digest.blake2s]) {
    expect(algorithm.hex('pay 10', options)).toBe(algorithm.hex(Buffer.from('pay 10'), { key }));
  }
});

test('CRC-32 agrees with zlib on both sides of each place where its division starts or stops', () => {
  const data = seededBytes(140_000);
  for (const around of [512, 65_536, 65_536 + 512, 131_072]) {
    for (let length = around - 5; length <= around + 5; length++) {
      const bytes = data.subarray(1, length + 1);
      expect(digest.crc32(bytes, { seed: 0xfedcba98 })).toBe(crc32(bytes, 0xfedcba98));
    }
  }
});
