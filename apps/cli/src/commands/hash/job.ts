import { type CryptographicAlgorithm, type Hasher, hmac } from '@x/digest';
import { getAlgorithm, type NamedAlgorithm } from '@x/digest/registry';
import { asUsage, UsageError } from '../../failure.ts';
import { assertHoldable, fileInput, type Input, readWhole, withInput } from '../../io/input.ts';
import { startProgress } from '../../io/progress.ts';
import type { HashFlags } from './flags.ts';

/** An algorithm with the flags applied. */
export interface Job {
  algorithm: NamedAlgorithm;
  /** Its name in a BSD-style line. */
  tag: string;
  /** Bytes in its digest. */
  size: number;
  create(): Hasher<unknown>;
}

export interface Jobs {
  /** Those named with -a. */
  chosen: Job[];
  hasKey: boolean;
  make(name: string, length?: number): Job;
  /** The usual algorithm for a digest of this size, if there is one. */
  guess(size: number | undefined): Job | undefined;
}

const USUAL: Record<number, string> = {
  16: 'md5',
  20: 'sha1',
  28: 'sha224',
  32: 'sha256',
  48: 'sha384',
  64: 'sha512',
};

/** As GNU coreutils and the BSDs spell it. */
function tagOf({ name, bits }: NamedAlgorithm, length?: number): string {
  const tag = name
    .toUpperCase()
    .replace(/^(SHA3|SHA512)_/, '$1-')
    .replace(/^BLAKE2./, (blake) => `BLAKE${blake.slice(5).toLowerCase()}`);
  return length && length * 8 !== bits ? `${tag}-${length * 8}` : tag;
}

export async function createJobs(flags: HashFlags): Promise<Jobs> {
  const { seed, hmacKeyFile } = flags;
  const key = hmacKeyFile === undefined ? undefined : await readWhole(fileInput(hmacKeyFile));
  if (key && (seed !== undefined || flags.length))
    throw new UsageError('An HMAC takes neither --seed nor --length');

  function make(name: string, length = flags.length): Job {
    const algorithm = getAlgorithm(name);
    const tag = tagOf(algorithm, length);
    const size = length ?? Math.ceil(algorithm.bits / 8);
    const job = key
      ? {
          algorithm,
          size,
          tag: `HMAC-${tag}`,
          create: hmac(algorithm as CryptographicAlgorithm<never>, key).create,
        }
      : { algorithm, size, tag, create: () => algorithm.create({ seed, length }) };
    // Refuse a flag that does not apply before any input is read.
    job.create();
    return job;
  }

  const names = flags.algorithm?.flatMap((list) => list.split(',')) ?? [];
  return {
    chosen: names.map((name) => asUsage('-a', () => make(name))),
    hasKey: key !== undefined,
    make,
    guess: (size) =>
      size && USUAL[size]
        ? asUsage('Choose an algorithm with -a', () => make(USUAL[size]))
        : undefined,
  };
}

/** Reads the input once, for all of the jobs. */
export function digestInput(input: Input, jobs: Job[]): Promise<Uint8Array[]> {
  return withInput(input, async () => {
    const hashers = jobs.map((job) => job.create());
    const streams = jobs.every((job) => job.algorithm.streams);
    const progress = startProgress(input.name, input.size);
    try {
      let length = 0;
      for await (const chunk of input.chunks()) {
        length += chunk.length;
        if (!streams) assertHoldable(input, length);
        for (const hasher of hashers) hasher.update(chunk);
        progress.advance(chunk.length);
      }
    } finally {
      progress.finish();
    }
    return hashers.map((hasher) => hasher.bytes());
  });
}
