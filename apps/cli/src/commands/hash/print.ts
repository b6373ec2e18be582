import { reportFailure } from '../../failure.ts';
import { argumentBytes } from '../../io/argument.ts';
import type { Input } from '../../io/input.ts';
import type { Write } from '../../io/output.ts';
import { toJson } from '../../io/terminal.ts';
import type { HashFlags } from './flags.ts';
import { FORMATS } from './formats.ts';
import { digestInput, type Job, type Jobs } from './job.ts';
import { forOutput, withEscapedName } from './lines.ts';

/** Writes a line for each input and algorithm. An unreadable input is reported and passed over. */
export async function printDigests(
  inputs: Input[],
  { chosen, guess }: Jobs,
  flags: HashFlags,
  write: Write,
): Promise<void> {
  const jobs = chosen.length > 0 ? chosen : [guess(32) as Job];
  const isNamed = flags.text === undefined && flags.hex === undefined;
  const report: object[] = [];

  function line({ tag }: Job, value: string, name: string): string {
    // Several digests of one file are told apart by their tags.
    if (flags.tag || jobs.length > 1)
      return isNamed ? `${tag} (${name}) = ${value}` : `${tag} = ${value}`;
    return isNamed ? `${value} ${flags.binary ? '*' : ' '}${name}` : value;
  }

  for (const input of inputs) {
    const digests = await digestInput(input, jobs).catch(reportFailure);
    const name = argumentBytes(input.name).toString('latin1');
    for (const [index, digest] of (digests ?? []).entries()) {
      const job = jobs[index];
      const value = FORMATS[flags.format ?? 'hex'].write(digest);
      if (flags.json) report.push({ input: input.name, algorithm: job.algorithm.name, value });
      else if (flags.zero) write(forOutput(line(job, value, name), '\0'));
      else
        write(
          forOutput(
            withEscapedName(name, (escaped) => line(job, value, escaped)),
            '\n',
          ),
        );
    }
  }
  if (flags.json) write(toJson({ digests: report }));
}
