import { existsSync } from 'node:fs';
import { failQuietly, InputError, reportFailure, warn } from '../../failure.ts';
import { fileInput, type Input, readWhole } from '../../io/input.ts';
import { readSavedText } from '../../io/notation.ts';
import type { Write } from '../../io/output.ts';
import type { HashFlags } from './flags.ts';
import { matches } from './formats.ts';
import { createInference, type Infer } from './infer.ts';
import { digestInput, type Job, type Jobs } from './job.ts';
import {
  type ChecksumLine,
  forOutput,
  isRemark,
  readLine,
  splitLines,
  trimName,
  withEscapedName,
} from './lines.ts';

type Outcome = 'OK' | 'FAILED' | 'FAILED open or read' | 'missing' | 'malformed';

/** The name as written, or else as it may have been before an editor or Windows saved it. */
function findFile(name: string): string | undefined {
  const trimmed = trimName(name);
  const fromLatin1 = Buffer.from(trimmed).toString('latin1');
  return [name, trimmed, trimmed.replaceAll('\\', '/'), fromLatin1].find(
    (candidate) => candidate === '-' || existsSync(Buffer.from(candidate, 'latin1')),
  );
}

/** The first reading of a line that has an algorithm, or why there is none. */
function resolveLine(text: string, infer: Infer): [ChecksumLine, Job] | string {
  let reason: string | undefined;
  for (const line of readLine(text)) {
    const job = infer(line);
    if (typeof job !== 'string') return [line, job];
    reason ??= job;
  }
  return reason ?? 'it is not a GNU, BSD or SFV line';
}

async function checkLine(
  line: ChecksumLine,
  job: Job,
  flags: HashFlags,
  write: Write,
): Promise<Outcome> {
  const found = findFile(line.name);
  if (found === undefined && flags.ignoreMissing) return 'missing';
  const name = found ?? line.name;
  const digests = await digestInput(fileInput(Buffer.from(name, 'latin1')), [job]).catch(
    reportFailure,
  );
  const outcome = !digests
    ? 'FAILED open or read'
    : matches(digests[0], line.value, flags.format)
      ? 'OK'
      : 'FAILED';
  if (!flags.status && !(flags.quiet && outcome === 'OK')) {
    const report = (shown: string): string => `${shown}: ${outcome}`;
    write(forOutput(name.includes('\n') ? withEscapedName(name, report) : report(name), '\n'));
  }
  return outcome;
}

function summarise(listName: string, outcomes: Outcome[], flags: HashFlags): void {
  const count = (outcome: Outcome): number => outcomes.filter((each) => each === outcome).length;
  const warnings: [Outcome, string, string][] = [
    ['malformed', 'line is improperly formatted', 'lines are improperly formatted'],
    ['FAILED open or read', 'listed file could not be read', 'listed files could not be read'],
    ['FAILED', 'computed checksum did NOT match', 'computed checksums did NOT match'],
  ];
  if (count('FAILED') > 0 || count('OK') === 0 || (flags.strict && count('malformed') > 0))
    failQuietly();
  if (flags.status) return;
  for (const [outcome, one, many] of warnings) {
    if (count(outcome) > 0) warn(`WARNING: ${count(outcome)} ${count(outcome) === 1 ? one : many}`);
  }
  if (flags.ignoreMissing && count('OK') === 0) warn(`${listName}: no file was verified`);
}

async function checkFile(list: Input, jobs: Jobs, flags: HashFlags, write: Write): Promise<void> {
  const saved = await readWhole({ ...list, chunks: () => readSavedText(list) });
  const infer = createInference(list.name, jobs, flags.format);
  const outcomes: Outcome[] = [];
  let firstFault = '';
  let assumed: Job | undefined;
  for (const [index, text] of splitLines(Buffer.from(saved).toString('latin1')).entries()) {
    if (isRemark(text)) continue;
    const resolved = resolveLine(text, infer);
    if (typeof resolved === 'string') {
      outcomes.push('malformed');
      firstFault ||= `. Line ${index + 1}: ${resolved}`;
      if (flags.warn)
        warn(`${list.name}: ${index + 1}: improperly formatted checksum line: ${resolved}`);
      continue;
    }
    const [line, job] = resolved;
    outcomes.push(await checkLine(line, job, flags, write));
    if (!line.tag && jobs.chosen.length === 0 && outcomes.at(-1) === 'FAILED') assumed = job;
  }
  if (outcomes.every((outcome) => outcome === 'malformed')) {
    warn(`${list.name}: no properly formatted checksum lines found${firstFault}`);
    failQuietly();
    return;
  }
  summarise(list.name, outcomes, flags);
  if (assumed && !flags.status && !outcomes.includes('OK')) {
    warn(`${list.name}: nothing matched as ${assumed.tag}. If it is another algorithm, give -a`);
  }
}

/** `xb hash -c`, with the output and exit status of `sha256sum -c`. */
export async function checkFiles(
  lists: Input[],
  jobs: Jobs,
  flags: HashFlags,
  write: Write,
): Promise<void> {
  for (const list of lists) {
    try {
      await checkFile(list, jobs, flags, write);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      reportFailure(error);
    }
  }
}
