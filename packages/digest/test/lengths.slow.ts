// Lengths at which a count of bits or bytes passes 32 bits. The input is zeros, so that the answers
// can be had from `head -c LENGTH /dev/zero` and the program named beside them.
import { sha256 } from '@x/digest';
import { getAlgorithm } from '@x/digest/registry';
import { hasVectors, readVectors } from '@x/testing';
import { expect, test } from 'vitest';
import { sweepRow } from './vector-readers.ts';

const LENGTHS = [2 ** 29 + 5, 2 ** 31 + 5, 2 ** 32 + 5];
const HOUR = 3_600_000;

const ANSWERS = {
  // Python's hashlib and zlib
  md5: [
    '53f83c490b7435d7e205466bfd984882',
    '27a58ac472069b6055c9ec7c843be6ff',
    '968a8809aa0886d87f385d88733a98d2',
  ],
  sha1: [
    '8e9aff269b0100da94e05015243e0a65c1399752',
    'bde035efd86418539c2831f2d75010c4d867a04e',
    '7ce9d83c5eacca17b354408ce637473229a7d5e2',
  ],
  sha256: [
    '067afeb284bda066154edc29030dbfdb883432345edbb83b37c54f87fb33931e',
    '68bdfcb656af3067b8110b5cc839b4e12b180ef11e86011b8df4a709fe2c2f67',
    '709fc0b74f7c916cedccb212d681c035f36ffbb31ebfe806eb40c31592744eb5',
  ],
  sha512: [
    '8e60a2d821629b5ba8aaccf1f4851910898531d4bea5c853d6749384cd3caee728fdfc6391cf6f1fdd7edb0f5b593220a4cbb83c4853b2298063d42f3012f50b',
    '146ba85c14f96a6434b7231878fdc9de1dd40a87f7a4f382a2d64427410fd4ea7a30b31beb54eeac5e8c16471d494fa693c83a0c455ea54a132fd55335eb3478',
    '3fb5450b9f919ab250736c2aadf529f4bb334d6aa6a68f767472caff38b269cb3a8c306b58b6402f8eb39210fee37035146450c339688d34fddb998dbfa1f070',
  ],
  sha3_256: [
    '91747fb0a61f6baeb9ab027a82c41d9dc76a221fc42b285b5c290fdb9fafb3fd',
    'f21aa97878b0c462c3cab64d7429d37491a90665b46ed5a915b29c29050df2cf',
    'c49fe80fabce10b69ceaa426e8e75064aff765b240c6b096325d68a38b8f706d',
  ],
  ripemd160: [
    '3f74a62c82845df8575f2a425f6e59af1c7cdc11',
    '9d0852cea70c43754004b85aafee2dcadd588e53',
    '2da30c05a09f35cd5d2c72ed3eae7966e88572d2',
  ],
  blake2b: [
    '3055dbb49d4ba82e6092bf0c6881b459d3f814303fe0d12655e0950dcf30b2fa37e6078a249be9eb6b01bee13a822f50e74f853c3cc1cdc37b72179b33005e6e',
    'f6112015e79ca52de2d7d8d963d8184d77db7cccdf22a79d55187a3a16e32bb18e8968ea5c1ff2898096494ad6d1a0e09a37d09ac7497af3ac24a09ecbf5a7de',
    'db5a2f000711618d990d4d0ea29b721137fa63255f9dad157414070e547d4da187404e8b6662b9b52acb55221f9bebb7e02d729a175bd2a55af55bb70b824a34',
  ],
  blake2s: [
    '5093acde7e386064f7b9f9168055277e30f923e4af69903f055d84059a4d6a31',
    'd2475c5d885dad519834ee16ca70eb81047c746839e98b249be960c811f1a92f',
    'b20808217468beccc6c3c3a85a0b5fde7ca4a252688933e01e8b1a2f9674e863',
  ],
  crc32: ['e3117b8e', 'c70c0fb9', 'b1c2a1a3'],
  adler32: ['e0140001', '806e0001', '00e60001'],
  // b3sum and xxhsum
  blake3: [
    '6016adad9e54ca85c6df53e22d0049339d4bf82af0be51cae0321d588cb5732b',
    '71e161e3f28949c41ab34c461c24216511b46f41b5eea3a3b4da7c9240d34c09',
    'ca4e7bf82892f2e1fc0c82c3cf14c86c09c4fedec61d5b7c2792c29ab93dcafb',
  ],
  xxh32: ['9b656038', '847b4837', '8ea3cb21'],
  xxh64: ['cbae335a9b7f9193', 'bc66e8af483bac55', '2826822ce14bd84a'],
  xxh3_64: ['f8e4911b6ffb2ad1', '056843db547d2bda', '198b2827eb4f7361'],
  xxh3_128: [
    '6b28cbd66339447ff8e4911b6ffb2ad1',
    '687dac021ff81cf2056843db547d2bda',
    '597948f20f0f9a75198b2827eb4f7361',
  ],
};

// The portable tier needs minutes for each of the others: it computes 64-bit words as bigints or pairs.
const PORTABLE = ['md5', 'sha1', 'sha256', 'crc32', 'adler32', 'xxh32'];

for (const [name, answers] of Object.entries(ANSWERS)) {
  test.skipIf(!NATIVES && !PORTABLE.includes(name))(name, { timeout: HOUR }, () => {
    const zeros = new Uint8Array(2 ** 24 + 1);
    const hasher = getAlgorithm(name).create();
    let fed = 0;
    for (const [index, length] of LENGTHS.entries()) {
      for (; length - fed > zeros.length; fed += zeros.length) hasher.update(zeros);
      expect(hasher.update(zeros.subarray(0, length - fed)).hex()).toBe(answers[index]);
      fed = length;
    }
  });
}

test.each(['md5', 'crc32', 'xxh32'])('%s of one array of over 2 GiB', { timeout: HOUR }, (name) => {
  expect(getAlgorithm(name).hex(new Uint8Array(LENGTHS[1]))).toBe(ANSWERS[name][1]);
});

test('SHA-256 of 2^29 zeros', { timeout: HOUR }, () => {
  expect(sha256.hex(new Uint8Array(2 ** 29))).toBe(
    '9acca8e8c22201155389f65abbf6bc9723edc7384ead80503839f49dcc56d767',
  );
});

test.skipIf(!hasVectors || !NATIVES).each([32, 128])(
  'Murmur3 %i of 2 GiB',
  { timeout: HOUR },
  (bits) => {
    const row = readVectors(`murmur3-sweep/Murmur3 ${bits}.txt`).trim().split('\n').at(-1);
    const { checksum, expected } = sweepRow(row, bits);
    expect(checksum).toBe(expected);
  },
);
