import { failQuietly, reportFailure, UsageError, warn } from '../../failure.ts';
import type { Input } from '../../io/input.ts';
import type { Write } from '../../io/output.ts';
import { visible } from '../../io/terminal.ts';
import type { HashFlags } from './flags.ts';
import { FORMATS, matches, sizeOf } from './formats.ts';
import { digestInput, type Jobs } from './job.ts';

/** Compares each input with one value. With several algorithms, any of them may give it. */
export async function checkExpected(
  inputs: Input[],
  given: string,
  { chosen, guess }: Jobs,
  flags: HashFlags,
  write: Write,
): Promise<void> {
  const expected = given.trim();
  const jobs =
    chosen.length > 0
      ? chosen
      : [guess(sizeOf(expected, flags.format))].filter((job) => job !== undefined);
  if (jobs.length === 0)
    throw new UsageError(
      '--expect: its length does not tell the algorithm. Give -a, or try xb explain',
    );

  for (const input of inputs) {
    const digests = await digestInput(input, jobs).catch(reportFailure);
    if (!digests) continue;
    const isRight = digests.some((digest) => matches(digest, expected, flags.format));
    if (!isRight) failQuietly();
    if (flags.status || (isRight && flags.quiet)) continue;
    write(`${visible(input.name)}: ${isRight ? 'OK' : 'FAILED'}\n`);
    if (isRight) continue;
    const values = digests.map(
      (digest, index) => `${jobs[index].tag} is ${FORMATS[flags.format ?? 'hex'].write(digest)}`,
    );
    warn(`${input.name}: ${values.join(', ')}. xb explain can search for the cause`);
  }
}
