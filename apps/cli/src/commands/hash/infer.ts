import { basename } from 'node:path';
import type { FormatName } from './formats.ts';
import { sizeOf } from './formats.ts';
import type { Job, Jobs } from './job.ts';
import type { ChecksumLine } from './lines.ts';

const FILE_NAMES: Record<string, string> = { b2: 'blake2b', b3: 'blake3' };

/** Says which job checks a line, or else why none does. */
export type Infer = (line: ChecksumLine) => Job | string;

/** The algorithm comes from the line's tag, -a, a name such as `x.sha3-256` or `B3SUMS`, or the length. */
export function createInference(listName: string, jobs: Jobs, format?: FormatName): Infer {
  const made = new Map<string, Job | undefined>();
  function attempt(name: string, length?: number): Job | undefined {
    const key = `${name} ${length}`;
    try {
      if (!made.has(key)) made.set(key, jobs.make(name, length));
    } catch {
      made.set(key, undefined);
    }
    return made.get(key);
  }

  function fromTag(tag: string): Job | string {
    const name = tag.replace(/^HMAC-/i, '');
    if ((name !== tag) !== jobs.hasKey)
      return jobs.hasKey ? 'it is not an HMAC' : 'an HMAC needs --hmac-key-file';
    const [, family, bits] = /^((?:blake|shake)\w+)-(\d+)$/i.exec(name) ?? [];
    const job = attempt(name) ?? (family ? attempt(family, Number(bits) / 8) : undefined);
    if (!job) return `${tag.slice(0, 40)} is no algorithm for these flags`;
    const isWanted =
      jobs.chosen.length === 0 || jobs.chosen.some(({ algorithm }) => algorithm === job.algorithm);
    return isWanted ? job : `it is for ${job.tag}`;
  }

  const hints = basename(listName)
    .toLowerCase()
    .split('.')
    .map((part) => part.replace(/sums?$/, ''));
  const hinted = hints
    .map((hint) => attempt(Object.hasOwn(FILE_NAMES, hint) ? FILE_NAMES[hint] : hint))
    .filter((job) => job !== undefined);

  return ({ tag, value }) => {
    const size = sizeOf(value, format);
    const fits = (job: Job): boolean =>
      format === 'decimal' ? /^\d+$/.test(value) : job.size === size;
    if (tag) {
      const job = fromTag(tag);
      return typeof job === 'string' || fits(job) ? job : `the value is not of ${job.tag}'s length`;
    }
    if (jobs.chosen.length > 0)
      return jobs.chosen.find(fits) ?? `the value is not of ${jobs.chosen[0].tag}'s length`;
    return (
      hinted.findLast(fits) ??
      jobs.guess(size) ??
      'its length does not tell the algorithm, so give -a'
    );
  };
}
