import { type FormatName, isExpected, type Job, type Reading } from '@x/checksums';
import { fileInput } from '../../io/input.ts';
import { startProgress } from '../../io/progress.ts';
import { digestFile } from './digest-file.ts';

/**
 * b2sum, b3sum and sha3sum write lines like those of sha256sum, and cksum has two CRCs. So when a guess
 * does not match, the file is read once more, to see whether one of these gives the value.
 */
export function findRival(
  name: string,
  reading: Reading,
  rivals: Job[],
  format?: FormatName,
): Job | undefined {
  if (rivals.length === 0 || name === '-' || fileInput(name).size === undefined) return undefined;
  const outcome = digestFile(name, rivals, startProgress);
  if (!('values' in outcome)) return undefined;
  return rivals.find((_, at) => isExpected(reading, outcome.values[at], outcome.size, format));
}
