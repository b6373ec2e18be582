import * as exodus32 from '@exodus/bytes/base32.js';
import * as exodus58 from '@exodus/bytes/base58.js';
import * as exodus64 from '@exodus/bytes/base64.js';
import * as exodusHex from '@exodus/bytes/hex.js';
import * as noble from '@noble/hashes/utils.js';
import * as scure from '@scure/base';
import { decodeBase32, encodeBase32 } from '@x/base32';
import { decodeBase64, encodeBase64 } from '@x/base64';
import { decodeHex, encodeHex, encodeHexInto } from '@x/hex';
import { decodeBase58, encodeBase58 } from '@x/radix';
import bs58 from 'bs58';
import { flat, randomBytes } from '../inputs.ts';
import { type Contestants, MIB, type Operation, operation } from '../operation.ts';
import { type EngineBytes, engineBytes, nodeBuffer } from './platform.ts';

const { fromHex, fromBase64 } = engineBytes;
const RADIX_SIZES = [32, 20_000];

/** Buffer is given a Buffer, made beforehand. */
function bufferToString(size: number, encoding: BufferEncoding): Contestants<Uint8Array> {
  const buffer = nodeBuffer?.Buffer.from(randomBytes(size));
  return { Buffer: buffer && (() => buffer.toString(encoding)) };
}

function hexRivals(size: number): Contestants<Uint8Array> {
  return {
    ...bufferToString(size, 'hex'),
    native: fromHex && ((bytes) => (bytes as EngineBytes).toHex()),
    '@exodus/bytes': exodusHex.toHex,
    '@scure/base': scure.hex.encode,
    '@noble/hashes': noble.bytesToHex,
  };
}

export const CODECS: Operation[] = [
  operation({
    name: 'encodeHex',
    input: randomBytes,
    contestants: (size) => ({ xb: encodeHex, ...hexRivals(size) }),
  }),
  operation({
    name: 'encodeHexInto',
    // No rival has this form, so they make a string, and ours is read as one for the check alone.
    sizes: [MIB],
    input: randomBytes,
    contestants(size) {
      const target = new Uint8Array(size * 2);
      const digits = { toString: () => new TextDecoder().decode(target) };
      return { xb: (bytes) => encodeHexInto(bytes, target) && digits, ...hexRivals(size) };
    },
  }),
  operation({
    name: 'decodeHex',
    input: (size) => flat(scure.hex.encode(randomBytes(size))),
    bad: ['abxx', 'abc'],
    contestants: () => ({
      xb: decodeHex,
      Buffer: nodeBuffer && ((text) => Buffer.from(text, 'hex')),
      native: fromHex,
      '@exodus/bytes': exodusHex.fromHex,
      '@scure/base': scure.hex.decode,
      '@noble/hashes': noble.hexToBytes,
    }),
  }),
  operation({
    name: 'encodeBase64',
    input: randomBytes,
    contestants: (size) => ({
      xb: encodeBase64,
      ...bufferToString(size, 'base64'),
      native: fromBase64 && ((bytes) => (bytes as EngineBytes).toBase64()),
      '@exodus/bytes': exodus64.toBase64,
      '@scure/base': scure.base64.encode,
    }),
  }),
  operation({
    name: 'decodeBase64',
    input: (size) => flat(scure.base64.encode(randomBytes(size))),
    bad: ['aG$k'],
    contestants() {
      const strict = { lastChunkHandling: 'strict' };
      return {
        xb: decodeBase64,
        Buffer: nodeBuffer && ((text) => Buffer.from(text, 'base64')),
        native: fromBase64 && ((text) => fromBase64(text, strict)),
        '@exodus/bytes': exodus64.fromBase64,
        '@scure/base': scure.base64.decode,
      };
    },
  }),
  operation({
    name: 'encodeBase32',
    input: randomBytes,
    contestants() {
      const padded = { padding: true };
      return {
        xb: encodeBase32,
        '@exodus/bytes': (bytes) => exodus32.toBase32(bytes, padded),
        '@scure/base': scure.base32.encode,
      };
    },
  }),
  operation({
    name: 'decodeBase32',
    input: (size) => flat(scure.base32.encode(randomBytes(size))),
    bad: ['MZXW6YT$'],
    contestants: () => ({
      xb: decodeBase32,
      '@exodus/bytes': exodus32.fromBase32,
      '@scure/base': scure.base32.decode,
    }),
  }),
  operation({
    name: 'encodeBase58',
    sizes: RADIX_SIZES,
    input: randomBytes,
    contestants: () => ({
      xb: encodeBase58,
      '@exodus/bytes': exodus58.toBase58,
      '@scure/base': scure.base58.encode,
      bs58: bs58.encode,
    }),
  }),
  operation({
    name: 'decodeBase58',
    sizes: RADIX_SIZES,
    input: (size) => flat(exodus58.toBase58(randomBytes(size))),
    bad: ['0OIl'],
    contestants: () => ({
      xb: decodeBase58,
      '@exodus/bytes': exodus58.fromBase58,
      '@scure/base': scure.base58.decode,
      bs58: bs58.decode,
    }),
  }),
];
