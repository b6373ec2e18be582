import { FORMATS, type Job, SUM_LINES, withEscapedName } from '@x/checksums';
import { failQuietly } from '../../failure.ts';
import { toJson } from '../../io/terminal.ts';
import type { Digests } from './digest-file.ts';
import type { HashFlags } from './flags.ts';
import type { HashReport } from './report.ts';
import { defaultJob, type Setup } from './setup.ts';
import { digestSources, type Sources } from './sources.ts';

type Print = (name: string, digests: Digests) => void;

function createLinePrinter(
  jobs: Job[],
  sources: Sources,
  flags: HashFlags,
  report: HashReport,
): Print {
  const end = flags.zero ? '\0' : '\n';
  const sumLine = jobs.length === 1 && !flags.format ? SUM_LINES[jobs[0].name] : undefined;
  if (sumLine) {
    // cksum escapes no name, and gives none for standard input unless `-` was typed.
    return (name, { values, size }) => {
      const start = sumLine(FORMATS.decimal.write(values[0]), size);
      report.line(sources.areNamed ? `${start} ${name}` : start, end);
    };
  }

  const format = FORMATS[flags.format ?? 'hex'];
  // Several digests of one file are told apart by their tags.
  const isTagged = flags.tag ?? jobs.length > 1;
  function line({ tag }: Job, value: string, name: string): string {
    if (sources.bytes) return isTagged ? `${tag} = ${value}` : value;
    return isTagged ? `${tag} (${name}) = ${value}` : `${value} ${flags.binary ? '*' : ' '}${name}`;
  }
  return (name, { values }) => {
    for (let at = 0; at < jobs.length; at++) {
      const named = (shown: string): string => line(jobs[at], format.write(values[at]), shown);
      report.line(flags.zero ? named(name) : withEscapedName(name, named), end);
    }
  };
}

/** Writes a line for each input and algorithm. An unreadable input is reported and skipped. */
export async function printDigests(
  sources: Sources,
  setup: Setup,
  flags: HashFlags,
  report: HashReport,
): Promise<void> {
  const jobs = setup.chosen.length > 0 ? setup.chosen : [await defaultJob(setup)];
  const rows: object[] = [];
  const addRows: Print = (input, { values }) => {
    const format = FORMATS[flags.format ?? 'hex'];
    for (const [at, { name }] of jobs.entries())
      rows.push({ input, algorithm: name, value: format.write(values[at]) });
  };
  const printRaw: Print = (_, { values }) => report.write(Buffer.from(values.join(''), 'hex'));
  let print = flags.raw ? printRaw : createLinePrinter(jobs, sources, flags, report);
  if (flags.json) print = addRows;

  await digestSources(sources, jobs, setup, report, (name, outcome) => {
    if ('values' in outcome) return print(name, outcome);
    failQuietly();
    report.warn(`${name}: ${outcome.problem}`);
  });
  if (flags.json) report.write(toJson({ digests: rows }));
}
