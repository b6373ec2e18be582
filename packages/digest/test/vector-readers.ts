// Readers for the vectors that more than one suite uses.
import { createHash } from 'node:crypto';
import { murmur3_32, murmur3_x64_128 } from '@x/digest';
import { readVectors } from '@x/testing';

export function readCatalogue() {
  return readVectors('crc/allcrcs.txt')
    .trim()
    .split('\n')
    .map((line) => {
      const field = Object.fromEntries(
        [...line.matchAll(/(\w+)="?([^\s"]+)/g)].map(([, name, value]) => [name, value]),
      );
      const [poly, init, xorout, check] = [field.poly, field.init, field.xorout, field.check].map(
        BigInt,
      );
      const model = {
        width: Number(field.width),
        poly,
        init,
        refin: field.refin === 'true',
        refout: field.refout === 'true',
        xorout,
      };
      return { name: field.name, check, model };
    });
}

/** Fills `words` from SplitMix64. The state lives in an array, where engines keep it unboxed. */
function splitMix(state, words) {
  for (let at = 0; at < words.length; at++) {
    state[0] += 0x9e3779b97f4a7c15n;
    words[at] = (state[0] ^ (state[0] >> 30n)) * 0xbf58476d1ce4e5b9n;
    words[at] = (words[at] ^ (words[at] >> 27n)) * 0x94d049bb133111ebn;
    words[at] ^= words[at] >> 31n;
  }
}

/** Runs one row of the Murmur3 sweep, as the vectors' README describes it. */
export function sweepRow(row, bits) {
  const checksum = createHash('sha256');
  const [length, cycles, start, expected] = row.trim().split(',');
  const state = BigUint64Array.of(BigInt(`0x${start}`));
  const words = new BigUint64Array(1 + Math.ceil(length / 8));
  const input = new Uint8Array(words.buffer, 8, Number(length));
  for (let cycle = 0; cycle < cycles; cycle++) {
    splitMix(state, words);
    for (const seed of [0n, BigInt.asUintN(32, words[0])]) {
      checksum.update(
        bits === 32
          ? murmur3_32.bytes(input, { seed }).reverse()
          : murmur3_x64_128(input, { seed }),
      );
    }
  }
  return { checksum: checksum.digest('hex'), expected };
}
