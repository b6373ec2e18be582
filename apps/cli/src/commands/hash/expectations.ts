// What the value of `--expect` asks of each file.
import { resolve } from 'node:path';
import {
  type Inference,
  type Job,
  type Reading,
  readPasted,
  resolveRecord,
  sizeOf,
} from '@x/checksums';
import { UsageError } from '../../failure.ts';
import { describeFault } from './faults.ts';
import { fromListed, toListed } from './listed-names.ts';

/** A value that a file may have. */
export interface Expectation {
  /** Expectations with the same claim are alternatives. Every claim must hold. */
  claim: object;
  reading: Reading;
  job: Job;
  /** The file that the pasted line names. */
  name?: string;
  isGuess?: boolean;
}

export function readExpectations(given: string, inference: Inference): Expectation[] {
  const { chosen } = inference;
  const { whole, records, areAlternatives } = readPasted(given, inference, toListed);
  const resolved = records.map((record) => resolveRecord(record, inference, fromListed));
  const usable = resolved.filter((each) => 'method' in each);
  const strict = usable.filter(({ reading }) => reading.style !== 'sfv');
  const found = (strict.length > 0 ? strict : usable).flatMap(({ reading, method, name }) => {
    // With several algorithms from -a, any of them may give a value that names none.
    const jobs = new Set([...method.jobs, ...(reading.tag ? [] : chosen)]);
    const claim = areAlternatives ? records : reading;
    return [...jobs].map((job) => ({ claim, reading, job, name, isGuess: method.isGuess }));
  });
  if (found.length > 0) return found;

  // With -a, the value may also be decimal, or just wrong.
  const hasTag = records.some(({ readings }) => readings[0]?.tag && readings[0].style !== 'sfv');
  if (chosen.length > 0 && (!hasTag || sizeOf(whole.value) !== undefined))
    return chosen.map((job) => ({ claim: whole, reading: whole, job }));
  const fault = resolved.find((each) => 'fault' in each)?.fault;
  throw new UsageError(
    hasTag && fault
      ? `--expect: ${describeFault(fault)}`
      : '--expect: its length does not tell the algorithm. Give -a, or try xb explain',
  );
}

/** How many parts a listed path shares with the end of a file's whole path. */
function sharedParts(listed: string, file: string): number {
  if (resolve(listed) === resolve(file)) return Number.POSITIVE_INFINITY;
  const [theirs, ours] = [listed, resolve(file)].map((path) => path.split(/[\\/]/).reverse());
  const differs = theirs.findIndex((part, at) => part !== ours[at]);
  return differs < 0 ? theirs.length : differs;
}

/** Where lines for several files were pasted, a file is compared with its own. */
export function expectationsFor(name: string, all: Expectation[]): Expectation[] {
  if (all.every((each) => each.name === all[0].name)) return all;
  const shares = all.map((each) => (each.name === undefined ? 0 : sharedParts(each.name, name)));
  const most = shares.reduce((left, right) => Math.max(left, right));
  if (most === 0) throw new UsageError(`--expect: none of its lines is for ${name}`);
  const own = all.filter((_, at) => shares[at] === most);
  const other = own.find((each) => resolve(each.name ?? '') !== resolve(own[0].name ?? ''));
  if (!other) return own;
  throw new UsageError(
    `--expect: the lines for ${own[0].name} and ${other.name} could both be for ${name}. Paste only one`,
  );
}
