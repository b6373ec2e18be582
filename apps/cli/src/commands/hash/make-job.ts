import { createJob, type Job, type Settings } from '@x/checksums';
import { isPlainSha256, PLAIN_SHA256 } from './plain-sha256.ts';

/** `createJob`, with the command's own SHA-256. */
export function makeJob(name: string, length: number | undefined, settings: Settings): Job {
  return isPlainSha256(name, length, settings) ? PLAIN_SHA256 : createJob(name, length, settings);
}
