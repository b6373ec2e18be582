import type { Job, Settings } from '@x/checksums';
import { asUsage, UsageError } from '../../failure.ts';
import { fileInput, readWhole } from '../../io/input.ts';
import type { HashFlags } from './flags.ts';
import { type Choice, loadJobs } from './load-jobs.ts';

/** What the flags say about the digests to compute. */
export interface Setup {
  /** The jobs named with -a. */
  chosen: Job[];
  settings: Settings;
  /** Bytes of output, from --length or -l. */
  length?: number;
  /** From -j. */
  threads?: number;
}

/** GNU cksum names a family, and picks its member by the length. */
const FAMILIES = new Map([
  ['sha2', 'sha'],
  ['sha3', 'sha3-'],
]);
const FAMILY_BITS = [224, 256, 384, 512];

/** The algorithms that a name stands for. A check takes a family's length from each value. */
function expand(name: string, length: number | undefined, isCheck: boolean): Choice[] {
  const family = FAMILIES.get(name);
  if (!family) return [{ name, length }];
  const sizes = FAMILY_BITS.filter((bits) => (length ? bits === length * 8 : isCheck));
  if (sizes.length === 0) throw new UsageError(`-a ${name} needs -l 224, 256, 384 or 512`);
  return sizes.map((bits) => ({ name: family + bits }));
}

export async function readSetup(flags: HashFlags): Promise<Setup> {
  const { seed, hmacKeyFile } = flags;
  // As in b2sum, -l 0 is the default length.
  const given = flags.bits ? flags.bits / 8 : flags.length;
  const key = hmacKeyFile === undefined ? undefined : await readWhole(fileInput(hmacKeyFile));
  const names = flags.algorithm?.flatMap((list) => list.split(',')) ?? [];
  const isCheck = flags.check || flags.expect !== undefined;
  const choices = names.flatMap((name) => expand(name, given, isCheck));
  const length = names.length === 0 || choices.some((each) => each.length) ? given : undefined;
  if (key && (seed !== undefined || length))
    throw new UsageError('An HMAC takes neither --seed nor --length');
  const settings = { seed, key };
  const jobFor = await loadJobs(choices, settings);
  const chosen = choices.map((choice) => asUsage('-a', () => jobFor(choice)));
  return { chosen, settings, length, threads: flags.jobs };
}

/** The advice for flags that do not go with an algorithm that the user did not name. */
export const CHOOSE_ONE = 'Choose an algorithm with -a';

/** The job for a user who named no algorithm. */
export async function defaultJob({ length, settings }: Setup): Promise<Job> {
  const choice = { name: 'sha256', length };
  const jobFor = await loadJobs([choice], settings);
  return asUsage(CHOOSE_ONE, () => jobFor(choice));
}
