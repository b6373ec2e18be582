import type { Job, Settings } from '@x/checksums';
import { isPlainSha256, PLAIN_SHA256 } from './plain-sha256.ts';

export type Choice = Pick<Job, 'name' | 'length'>;

/**
 * A function that makes the job for any of these choices. It loads the other algorithms only if one
 * may be needed, since that takes half as long as Node takes to start.
 */
export async function loadJobs(
  choices: readonly Choice[],
  settings: Settings,
): Promise<(choice: Choice) => Job> {
  if (choices.every(({ name, length }) => isPlainSha256(name, length, settings)))
    return () => PLAIN_SHA256;
  const { makeJob } = await import('./make-job.ts');
  return ({ name, length }) => makeJob(name, length, settings);
}
