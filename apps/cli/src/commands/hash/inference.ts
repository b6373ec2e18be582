import { basename } from 'node:path';
import { createInference, type FormatName, type Inference } from '@x/checksums';
import { asUsage } from '../../failure.ts';
import { makeJob } from './make-job.ts';
import { CHOOSE_ONE, type Setup } from './setup.ts';

/** Tells the algorithms of a list's values, under the flags. */
export function inferenceFor(listName: string, setup: Setup, format?: FormatName): Inference {
  return createInference({
    ...setup,
    listName: basename(listName),
    format,
    makeJob,
    makeGuess: (...choice) => asUsage(CHOOSE_ONE, () => makeJob(...choice)),
  });
}
