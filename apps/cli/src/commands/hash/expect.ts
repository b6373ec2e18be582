// `xb hash --expect`.
import { fstatSync } from 'node:fs';
import { FORMATS, isExpected, type Job } from '@x/checksums';
import { failQuietly } from '../../failure.ts';
import { visible } from '../../io/terminal.ts';
import type { Digests } from './digest-file.ts';
import { type Expectation, expectationsFor, readExpectations } from './expectations.ts';
import type { HashFlags } from './flags.ts';
import { inferenceFor } from './inference.ts';
import type { HashReport } from './report.ts';
import { findRival } from './rivals.ts';
import type { Setup } from './setup.ts';
import { digestSources, type Sources } from './sources.ts';

/** With no file given and nothing piped in, the file is the one that the pasted line names. */
function sourcesFor(sources: Sources, all: Expectation[]): Sources {
  const names = [...new Set(all.flatMap(({ name }) => name ?? []))];
  if (sources.areNamed || sources.bytes || names.length === 0) return sources;
  return fstatSync(0).isCharacterDevice() ? { names, areNamed: true } : sources;
}

/** The expectations of each claim. */
function byClaim(own: Expectation[]): Expectation[][] {
  const claims = [...new Set(own.map(({ claim }) => claim))];
  return claims.map((claim) => own.filter((each) => each.claim === claim));
}

/** Compares each input with values as they were published. All that are for it must match. */
export async function checkExpected(
  given: Sources,
  values: string[],
  setup: Setup,
  flags: HashFlags,
  report: HashReport,
): Promise<void> {
  const { format } = flags;
  const inference = inferenceFor('', setup, format);
  const lists = values.map((value) => readExpectations(value, inference));
  const sources = sourcesFor(given, lists.flat());
  if (sources.names.length === 0) throw new Error('There is no file to check');
  const jobs = [...new Set(lists.flat().map(({ job }) => job))];
  const claimsFor = (name: string): Expectation[][] =>
    byClaim(lists.flatMap((list) => expectationsFor(name, list)));
  // A file without a line of its own is bad usage, and is refused before any is read.
  for (const name of sources.names) claimsFor(name);

  function rivalFor(name: string, [{ isGuess, reading, job }]: Expectation[]): Job | undefined {
    if (!isGuess || sources.bytes) return undefined;
    return findRival(name, reading, inference.rivals(job), format);
  }

  /** What the input really has, in the form of the value that it was compared with. */
  function actual({ reading, job }: Expectation, { values: digests, size }: Digests): string {
    const hex = digests[jobs.indexOf(job)];
    if (reading.style === 'cksum') return `cksum gives ${FORMATS.decimal.write(hex)} ${size}`;
    return `${job.tag} is ${FORMATS[format ?? 'hex'].write(hex)}`;
  }

  await digestSources(sources, jobs, setup, report, (name, outcome) => {
    if ('problem' in outcome) {
      failQuietly();
      return report.warn(`${name}: ${outcome.problem}`);
    }
    const holds = ({ reading, job }: Expectation): boolean =>
      isExpected(reading, outcome.values[jobs.indexOf(job)], outcome.size, format);
    const doubted = claimsFor(name).filter((claim) => !claim.some(holds));
    const rivals = doubted.map((claim) => rivalFor(name, claim));
    const wrong = doubted.filter((_, at) => !rivals[at]).flat();
    const isRight = wrong.length === 0;
    if (!isRight) failQuietly();
    if (flags.status || (isRight && flags.quiet)) return;
    report.line(`${visible(name)}: ${isRight ? 'OK' : 'FAILED'}`);
    for (const rival of rivals) if (rival) report.warn(`${name}: checked as ${rival.tag}`);
    if (isRight) return;
    const found = [...new Set(wrong.map((each) => actual(each, outcome)))];
    report.warn(`${name}: ${found.join(', ')}. xb explain can search for the cause`);
  });
}
