import { type CryptographicAlgorithm, hmac } from '@x/digest';
import { getAlgorithm, type NamedAlgorithm } from '@x/digest/registry';
import { wrongArgument } from '@x/internal';
import type { Job, Settings } from './job.ts';
import { findUnixSum } from './unix-sums.ts';

/** As GNU coreutils and the BSDs spell it. */
function tagOf({ name, bits }: NamedAlgorithm, length?: number): string {
  const tag = name
    .toUpperCase()
    .replace(/^(SHA3|SHA512)_/, '$1-')
    .replace(/^BLAKE2./, (blake) => `BLAKE${blake.slice(5).toLowerCase()}`);
  return length && length * 8 !== bits ? `${tag}-${length * 8}` : tag;
}

function keyedJob(algorithm: NamedAlgorithm, key: Uint8Array, plain: Job): Job {
  if (algorithm.kind !== 'cryptographic')
    throw wrongArgument({
      reason: 'not-cryptographic',
      problem: `An HMAC needs a cryptographic hash, and ${algorithm.name} is not one`,
    });
  const keyed = hmac(algorithm as CryptographicAlgorithm<never>, key);
  return { ...plain, tag: `HMAC-${plain.tag}`, hex: keyed.hex, create: keyed.create };
}

/** Throws if the name is unknown, or if a setting does not apply to the algorithm. */
export function createJob(name: string, length: number | undefined, settings: Settings): Job {
  const { seed, key } = settings;
  const sum = findUnixSum(name);
  if (sum && (key || seed !== undefined || length))
    throw wrongArgument({
      reason: 'takes-no-settings',
      problem: `${name} takes no key, seed or length`,
    });
  if (sum) return sum;

  // These are the two CRCs of GNU cksum. The second keeps its name, since its lines have their own form.
  if (name === 'crc') return createJob('posixCksum', length, settings);
  if (name === 'crc32b') return { ...createJob('crc32', length, settings), name };
  const algorithm = getAlgorithm(name);
  const options = seed === undefined && length === undefined ? undefined : { seed, length };
  // This refuses a seed or a length that does not apply, before any input is read.
  if (options) algorithm.create(options);
  const job: Job = {
    name: algorithm.name,
    length,
    tag: tagOf(algorithm, length),
    size: length ?? Math.ceil(algorithm.bits / 8),
    streams: algorithm.streams,
    hex: (bytes) => algorithm.hex(bytes, options),
    create: () => algorithm.create(options),
  };
  return key ? keyedJob(algorithm, key, job) : job;
}
