import { fromBigInt, toBigInt } from '@exodus/bytes/bigint.js';
import { BitReader, bytesToBigInt, intToBytes, xorBytes } from '@x/bits';
import { BitStream } from 'bit-buffer';
import { randomBytes } from '../inputs.ts';
import { KIB, MIB, type Operation, operation } from '../operation.ts';

/** Fields of these widths fill 64 bits. */
const WIDTHS = [1, 3, 12, 5, 24, 7, 12];

export const NUMBERS: Operation[] = [
  operation({
    name: 'intToBytes',
    input: (size) => toBigInt(randomBytes(size)),
    // JavaScriptCore's largest bigint has 128 KiB.
    sizes: [32, KIB, 64 * KIB],
    contestants(length) {
      const options = { length };
      return {
        xb: (value) => intToBytes(value, options),
        '@exodus/bytes': (value) => fromBigInt(value, options),
      };
    },
  }),
  operation({
    name: 'bytesToBigInt',
    input: randomBytes,
    sizes: [32, KIB, 64 * KIB],
    contestants: () => ({ xb: bytesToBigInt, '@exodus/bytes': toBigInt }),
  }),
  operation({
    name: 'xorBytes',
    input: randomBytes,
    sizes: [MIB],
    contestants(size) {
      const other = randomBytes(size).reverse();
      return {
        xb: (bytes) => xorBytes(bytes, other),
        'a byte loop'(bytes) {
          const result = new Uint8Array(bytes.length);
          for (let at = 0; at < bytes.length; at++) result[at] = bytes[at] ^ other[at];
          return result;
        },
      };
    },
  }),
  operation({
    name: 'BitReader',
    input: randomBytes,
    sizes: [32, 64 * KIB],
    contestants: (size) => ({
      xb(bytes) {
        const reader = new BitReader(bytes);
        let sum = 0;
        for (let at = 0; at < size; at += 8)
          for (const width of WIDTHS) sum = (sum + reader.read(width)) | 0;
        return sum;
      },
      'bit-buffer'(bytes) {
        const stream = new BitStream(bytes.buffer);
        stream.bigEndian = true;
        let sum = 0;
        for (let at = 0; at < size; at += 8)
          for (const width of WIDTHS) sum = (sum + stream.readBits(width)) | 0;
        return sum;
      },
    }),
  }),
];
