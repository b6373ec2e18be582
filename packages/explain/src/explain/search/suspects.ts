// Which algorithms could have given the expected value, and how likely each is to be in use.

import { listAlgorithms } from '@x/digest/registry';
import { reflect } from '../../find-crc/polynomial.ts';
import type { Target } from '../expected/targets.ts';
import { type Algorithm, isKeyable, NONE, S3_ETAG } from '../graph/algorithms.ts';
import { bitsOf, type Keying, type Method } from '../graph/method.ts';
import type { Clues } from './clues.ts';

export interface Suspect {
  method: Method;
  cost: number;
  /** 0 for the algorithms met most often, up to 3. */
  rarity: number;
  /** 1 if the method is itself a mistake, such as hashing twice. */
  mistakes: number;
  /** Cheapest first, and never empty. */
  targets: Target[];
  /** The largest crowd of candidates that it is tried with. */
  crowd: number;
}

/** The more candidates of one kind there are, the fewer algorithms each is tried with. */
export const RARE_STEPS = 1;
export const CROWDED_STEPS = 2;
export const UNUSUAL_JOINS = 3;
export const CROWDED = 4;

const EVERYDAY = ['md5', 'sha1', 'sha256', 'sha512', 'CRC-32/ISO-HDLC'];
const COMMON = [
  ...['sha224', 'sha384', 'sha3_256', 'murmur3_32', 'murmur3_x64_128', 'xxh64', 'adler32'],
  ...['CRC-32/ISCSI', 'CRC-16/MODBUS', 'CRC-16/XMODEM', 'CRC-16/IBM-3740', 'CRC-16/ARC'],
  ...['CRC-16/KERMIT', 'CRC-16/IBM-SDLC', 'CRC-8/SMBUS', 'CRC-8/MAXIM-DOW'],
];

/** Favourites of examples, then those of Kafka, Hive, Redis, libstdc++ and the common Java Murmur2. */
const SEEDS = [
  1, 42, 123, 1234, 0xdeadbeef, 0x9747b28c, 104729, 0xadc83b19, 0xc70f6907, 0xe17a1465,
];

/** BLAKE2 at a shorter length is another hash, not a cut of the long one. */
const LENGTHS: Record<string, number[]> = {
  blake2b: [16, 20, 28, 32, 48],
  blake2s: [16, 20, 28],
  shake128: [32, 64],
  shake256: [64],
};

/** The counts of rounds that are tried for a digest of its own digest, besides two and a given one. */
const ROUNDS = [3, 4, 5, 10, 100, 1000, 1024];

/** A cut shorter than this is put down only to an everyday algorithm. */
const SHORT_CUT_BITS = 24;

const MEBIBYTE = 2 ** 20;

/** The part sizes of well-known uploaders, in MiB, the likeliest first. */
const USUAL_PARTS = [8, 5, 16, 15, 10, 64, 100, 32, 50, 128, 20, 25, 256, 512, 1024];
const MAX_PART_SIZES = 16;

function rarityOf({ name, kind }: Algorithm): number {
  if (EVERYDAY.includes(name)) return 0;
  if (COMMON.includes(name)) return 1;
  return kind === 'crc' ? 3 : 2;
}

type Usage = [method: Omit<Method, 'algorithm'>, cost: number, mistakes: number];

/** zlib takes a CRC's value so far. Other libraries take its register, or a model's unreflected `init`. */
function otherSeeds({ model }: Algorithm, seed: bigint): bigint[] {
  if (!model) return [];
  const registers = new Set([seed, model.refout ? reflect(seed, model.width) : seed]);
  return [...registers].map((each) => each ^ model.xorout).filter((each) => each !== seed);
}

function usagesOf(algorithm: Algorithm, seed: bigint | undefined, given?: number): Usage[] {
  const usages: Usage[] = [[{}, 0, 0]];
  if (algorithm.kind === 'cryptographic')
    usages.push(
      [{ repeat: 'twice' }, 3, 1],
      [{ repeat: 'twice-hex' }, 3, 1],
      [{ repeat: 'twice-upper-hex' }, 5, 1],
    );
  if (algorithm.kind === 'cryptographic' && rarityOf(algorithm) === 0)
    for (const rounds of given ? [given] : ROUNDS)
      for (const repeat of ['twice', 'twice-hex'])
        usages.push([{ repeat, rounds }, given ? 3 : 8, 2]);
  for (const length of LENGTHS[algorithm.name] ?? []) usages.push([{ length }, 1, 0]);
  if (algorithm.seedBits === undefined) return usages;
  if (seed !== undefined && seed >> BigInt(algorithm.seedBits) === 0n) {
    usages.push([{ seed }, 0, 0]);
    for (const other of otherSeeds(algorithm, seed)) usages.push([{ seed: other }, 1, 1]);
  }
  // The seed of a CRC or a checksum is a value so far, so no number is a well-known one.
  for (const each of algorithm.kind === 'fast' ? SEEDS : [])
    if (BigInt(each) !== seed) usages.push([{ seed: BigInt(each) }, 4, 1]);
  return usages;
}

/** The part sizes that cut an input of this size into this many parts. */
function partSizes(count: number, size: number | undefined): number[] {
  const usual = USUAL_PARTS.map((each) => each * MEBIBYTE);
  if (size === undefined) return usual.slice(0, 8);
  const least = Math.ceil(size / count / MEBIBYTE);
  const sizes = [
    ...usual,
    ...USUAL_PARTS.map((each) => each * 1e6),
    Math.ceil(size / count),
    ...Array.from({ length: MAX_PART_SIZES }, (_, at) => (least + at) * MEBIBYTE),
  ];
  const fitting = [...new Set(sizes)].filter(
    (each) => each > 0 && Math.max(1, Math.ceil(size / each)) === count,
  );
  return fitting.slice(0, count === 1 ? 1 : MAX_PART_SIZES);
}

export function toSuspect(method: Method, cost: number, targets: Target[], mistakes = 0): Suspect {
  const rarity = method.algorithm.bits === 0 ? 0 : rarityOf(method.algorithm);
  return { method, cost, rarity, mistakes, targets, crowd: 0 };
}

export function floorOf({ cost, targets }: Suspect): number {
  return cost + targets[0].cost;
}

export function isSameMethod(a: Method, b: Method): boolean {
  return (['algorithm', 'seed', 'length', 'repeat', 'rounds'] as const).every(
    (key) => a[key] === b[key],
  );
}

/** Those that can be used with this keying, and are. */
export function withKeying(suspects: Suspect[], keying: Keying | undefined): Suspect[] {
  const suits = ({ method: { algorithm, length } }: Suspect): boolean =>
    keying === 'keyed'
      ? algorithm.options.includes('key')
      : isKeyable(algorithm) && length === undefined && keying !== 'pbkdf2';
  if (!keying) return suspects;
  return suspects.filter(suits).map((each) => ({ ...each, method: { ...each.method, keying } }));
}

function mayCut({ keptBits }: Target, { algorithm, length, rounds }: Method): boolean {
  if (keptBits === undefined) return true;
  if (rounds || rarityOf(algorithm) === 0) return !rounds;
  const isLong =
    algorithm.bits >= 64
      ? algorithm.kind !== 'crc'
      : keptBits > algorithm.bits - 2 && keptBits >= 30;
  return keptBits >= SHORT_CUT_BITS && length === undefined && isLong;
}

/** The methods whose width the expected value allows. Nothing else is ever computed. */
export function listSuspects(
  { expected, rounds, isQuoted }: Clues,
  seed: bigint | undefined,
  size: number | undefined,
): Suspect[] {
  if (expected.partCount !== undefined) {
    const targets = expected
      .targetsFor(S3_ETAG.bits)
      .filter(({ presentation }) => presentation.notation === 'etag');
    return partSizes(expected.partCount, size).map((partSize, at) =>
      toSuspect({ algorithm: S3_ETAG, partSize }, at < 2 ? 0 : 1, targets),
    );
  }
  const digests = listAlgorithms().flatMap((algorithm: Algorithm) =>
    usagesOf(algorithm, seed, rounds).flatMap(([usage, cost, mistakes]) => {
      const method = { ...usage, algorithm };
      const targets = expected.targetsFor(bitsOf(method)).filter((each) => mayCut(each, method));
      return targets.length > 0
        ? toSuspect(method, cost + rarityOf(algorithm), targets, mistakes)
        : [];
    }),
  );
  const lowest = Math.min(...digests.map(floorOf));
  for (const suspect of digests.filter(({ mistakes }) => mistakes === 0)) {
    const { rarity, targets } = suspect;
    const ofWhole = [UNUSUAL_JOINS, CROWDED_STEPS, RARE_STEPS, CROWDED_STEPS][rarity];
    const ofCut = rarity === 0 ? RARE_STEPS : 0;
    suspect.crowd = floorOf(suspect) === lowest ? CROWDED : targets[0].keptBits ? ofCut : ofWhole;
  }
  // A value that only spells a join of parts is no digest, or is text in some notation.
  const spellsText = expected.plainTargets.some(
    ({ hex = '', presentation }) => presentation.notation !== 'text' && /^([2-7].)+$/.test(hex),
  );
  const crowd = spellsText || digests.length === 0 ? UNUSUAL_JOINS : RARE_STEPS;
  const plain = { ...toSuspect({ algorithm: NONE }, 1, expected.plainTargets), crowd };
  return plain.targets.length > 0 && !isQuoted ? [...digests, plain] : digests;
}
