import { crc32 as exodusCrc32 } from '@exodus/bytes/crc.js';
import * as blake2 from '@noble/hashes/blake2.js';
import { blake3 } from '@noble/hashes/blake3.js';
import * as legacy from '@noble/hashes/legacy.js';
import * as sha2 from '@noble/hashes/sha2.js';
import * as sha3 from '@noble/hashes/sha3.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import * as x from '@x/digest';
import * as crcs from '@x/digest/crcs';
import sheetCrc32 from 'crc-32';
import sheetCrc32c from 'crc-32/crc32c.js';
import * as wasm from 'hash-wasm';
import jsCrc from 'js-crc/models';
import revisited from 'murmurhash3js-revisited';
import { randomBytes } from '../inputs.ts';
import { type Contestants, type Operation, operation } from '../operation.ts';
import { nodeCrypto, nodeZlib } from './platform.ts';

type Hash = (bytes: Uint8Array) => unknown;

interface Rivals {
  /** OpenSSL's name. */
  node?: string;
  /** hash-wasm's hasher is made once and reused, which is its fastest use. */
  wasm?(): Promise<wasm.IHasher>;
  others?: Contestants<Uint8Array>;
  as?: 'hex';
}

function digest(name: string, xb: Hash, { node, wasm: create, others, as }: Rivals): Operation {
  return operation({
    name,
    input: randomBytes,
    async contestants() {
      const crypto = nodeCrypto;
      const hasher = await create?.();
      const form = (as ?? 'buffer') as 'hex';
      return {
        xb,
        'node:crypto createHash':
          !!node &&
          crypto &&
          ((bytes) =>
            crypto
              .createHash(node)
              .update(bytes)
              .digest(as as 'hex')),
        'node:crypto hash': !!node && crypto && ((bytes) => crypto.hash(node, bytes, form)),
        'hash-wasm':
          hasher &&
          ((bytes) =>
            hasher
              .init()
              .update(bytes)
              .digest((as ?? 'binary') as 'hex')),
        ...others,
      };
    },
  });
}

const noble = (hash: Hash): Contestants<Uint8Array> => ({ '@noble/hashes': hash });

/** The library prints each word as a number, so its answer is turned round for the check alone. */
function littleEndian(hash: (bytes: Uint8Array) => string, wordDigits: number): Hash {
  const word = new RegExp(`.{${wordDigits}}`, 'g');
  const answer = {
    text: '',
    toString: (): string =>
      answer.text.replace(word, (digits) => digits.match(/../g)?.reverse().join('') ?? ''),
  };
  return (bytes) => {
    answer.text = hash(bytes);
    return answer;
  };
}

export const DIGESTS: Operation[] = [
  digest('md5', x.md5, { node: 'md5', wasm: wasm.createMD5, others: noble(legacy.md5) }),
  digest('sha1', x.sha1, { node: 'sha1', wasm: wasm.createSHA1, others: noble(legacy.sha1) }),
  digest('sha256', x.sha256, {
    node: 'sha256',
    wasm: wasm.createSHA256,
    others: noble(sha2.sha256),
  }),
  digest('sha256.hex', x.sha256.hex, {
    node: 'sha256',
    wasm: wasm.createSHA256,
    others: noble((bytes) => bytesToHex(sha2.sha256(bytes))),
    as: 'hex',
  }),
  digest('sha512', x.sha512, {
    node: 'sha512',
    wasm: wasm.createSHA512,
    others: noble(sha2.sha512),
  }),
  digest('sha3_256', x.sha3_256, {
    node: 'sha3-256',
    wasm: () => wasm.createSHA3(256),
    others: noble(sha3.sha3_256),
  }),
  digest('keccak256', x.keccak256, {
    wasm: () => wasm.createKeccak(256),
    others: noble(sha3.keccak_256),
  }),
  digest('ripemd160', x.ripemd160, {
    node: 'ripemd160',
    wasm: wasm.createRIPEMD160,
    others: noble(legacy.ripemd160),
  }),
  digest('blake2b', x.blake2b, {
    node: 'blake2b512',
    wasm: wasm.createBLAKE2b,
    others: noble(blake2.blake2b),
  }),
  digest('blake2s', x.blake2s, {
    node: 'blake2s256',
    wasm: wasm.createBLAKE2s,
    others: noble(blake2.blake2s),
  }),
  digest('blake3', x.blake3, { wasm: wasm.createBLAKE3, others: noble(blake3) }),
  digest('crc32', x.crc32, {
    wasm: wasm.createCRC32,
    others: {
      'node:zlib': nodeZlib?.crc32,
      'crc-32': sheetCrc32.buf,
      '@exodus/bytes': exodusCrc32,
      'js-crc': jsCrc.crc_32_iso_hdlc,
    },
  }),
  digest('crc32c', x.crc32c, {
    wasm: () => wasm.createCRC32(0x82f63b78),
    others: { 'crc-32': sheetCrc32c.buf, 'js-crc': jsCrc.crc_32_iscsi },
  }),
  digest('CRC-16/XMODEM', crcs.crc16Xmodem, { others: { 'js-crc': jsCrc.crc_16_xmodem } }),
  digest('CRC-64/XZ', crcs.crc64Xz, {
    wasm: wasm.createCRC64,
    others: { 'js-crc': jsCrc.crc_64_xz },
  }),
  digest('CRC-82/DARC', crcs.crc82Darc, { others: { 'js-crc': jsCrc.crc_82_darc } }),
  digest('adler32', x.adler32, { wasm: wasm.createAdler32 }),
  digest('murmur3_32', x.murmur3_32, {
    others: { 'murmurhash3js-revisited': revisited.x86.hash32 },
  }),
  digest('murmur3_x86_128', x.murmur3_x86_128, {
    others: { 'murmurhash3js-revisited': littleEndian(revisited.x86.hash128, 8) },
  }),
  digest('murmur3_x64_128', x.murmur3_x64_128, {
    others: { 'murmurhash3js-revisited': littleEndian(revisited.x64.hash128, 16) },
  }),
  digest('xxh32', x.xxh32, { wasm: wasm.createXXHash32 }),
  digest('xxh64', x.xxh64, { wasm: wasm.createXXHash64 }),
  digest('xxh3_64', x.xxh3_64, { wasm: wasm.createXXHash3 }),
  digest('xxh3_128', x.xxh3_128, { wasm: wasm.createXXHash128 }),
];
