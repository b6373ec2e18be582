// `xb hash -c`, with the output and exit status of `sha256sum -c`.

import {
  type Entry,
  type Inference,
  isExpected,
  type Method,
  mixesEncodings,
  readRecords,
  resolveEntries,
  withEscapedName,
} from '@x/checksums';
import { failQuietly, InputError, naming } from '../../failure.ts';
import { type Input, readWhole } from '../../io/input.ts';
import { assertFits } from '../../io/memory.ts';
import { readSavedText } from '../../io/notation.ts';
import { startProgress } from '../../io/progress.ts';
import { digestFile, type Outcome } from './digest-file.ts';
import { digestFiles } from './digest-files.ts';
import { describeFault } from './faults.ts';
import type { HashFlags } from './flags.ts';
import { inferenceFor } from './inference.ts';
import { describeList, mayBeFile, otherNames, subjectOf } from './listed-names.ts';
import type { HashReport } from './report.ts';
import { findRival } from './rivals.ts';
import type { Setup } from './setup.ts';

interface Check {
  listName: string;
  inference: Inference;
  setup: Setup;
  flags: HashFlags;
  report: HashReport;
  counts: Record<Verdict, number>;
}

type Verdict = 'OK' | 'FAILED' | 'FAILED open or read';

/** Until a guessed algorithm has matched once, this many files that fail are tried with its rivals. */
const RIVAL_TRIES = 4;

/** Bytes of heap for each line of a list, beyond its text. */
const HEAP_FOR_A_LINE = 900;

const LF = 0x0a;
const CR = 0x0d;

async function readListText(list: Input): Promise<string> {
  const saved = await readWhole({ ...list, chunks: () => readSavedText(list) }, 2);
  const bytes = Buffer.from(saved.buffer, saved.byteOffset, saved.length);
  let lines = 1;
  const end = bytes.at(-1) === 0 ? 0 : bytes.includes(LF) ? LF : CR;
  for (let at = bytes.indexOf(end); at >= 0; at = bytes.indexOf(end, at + 1)) lines++;
  naming(list.name, () =>
    assertFits(bytes.length, 2 + (lines * HEAP_FOR_A_LINE) / (bytes.length + 1)),
  );
  return bytes.toString('latin1');
}

/** For a name that no file has: the first of its other meanings that is not missing too. */
function tryOtherNames(entry: Entry, subject?: string): [string, Outcome] | undefined {
  const name = otherNames(entry.name, entry.reading.style, subject).find(mayBeFile);
  return name === undefined
    ? undefined
    : [name, digestFile(name, entry.method.jobs, startProgress)];
}

function record(name: string, verdict: Verdict, { counts, flags, report }: Check): void {
  counts[verdict]++;
  // The status is set first, since the reader may leave before the report ends.
  if (verdict !== 'OK') failQuietly();
  if (flags.status || (flags.quiet && verdict === 'OK')) return;
  if (name.includes('\n')) report.line(withEscapedName(name, (shown) => `${shown}: ${verdict}`));
  else report.line(`${name}: ${verdict}`);
}

/** Checks the entries in order. If a guessed algorithm proves to be another, it goes on with that. */
async function checkEntries(entries: Entry[], check: Check): Promise<void> {
  const { flags, report, inference } = check;
  const subject = entries.length === 1 ? subjectOf(check.listName) : undefined;
  const triesLeft = new Map<Method, number>();
  let corrected: Entry[] | undefined;

  const tasks = entries.map(({ name, method }) => ({ name, jobs: method.jobs }));
  await digestFiles(tasks, check.setup, report, (first, index) => {
    const entry = entries[index];
    const { reading, method } = entry;
    const isMissing = 'isMissing' in first && first.isMissing;
    const other = isMissing ? tryOtherNames(entry, subject) : undefined;
    if (isMissing && !other && flags.ignoreMissing) return true;
    const name = other?.[0] ?? entry.name;
    const outcome = other?.[1] ?? first;
    if ('problem' in outcome) {
      failQuietly();
      report.warn(`${name}: ${outcome.problem}`);
      record(name, 'FAILED open or read', check);
      return true;
    }

    const isRight = isExpected(reading, outcome.values[0], outcome.size, flags.format);
    const tries = triesLeft.get(method) ?? RIVAL_TRIES;
    const isDoubted = !isRight && method.isGuess && tries > 0;
    if (tries > 0) triesLeft.set(method, isRight ? 0 : tries - 1);
    const rival =
      isDoubted && findRival(name, reading, inference.rivals(method.jobs[0]), flags.format);
    record(name, isRight || rival ? 'OK' : 'FAILED', check);
    if (!rival) return true;
    const found: Method = { jobs: [rival], isGuess: false };
    corrected = entries
      .slice(index + 1)
      .map((each) => (each.method === method ? { ...each, method: found } : each));
    if (!flags.status && !flags.quiet) report.warn(`${check.listName}: checked as ${rival.tag}`);
    return false;
  });
  if (corrected) await checkEntries(corrected, check);
}

function summarise(entries: Entry[], malformed: number, check: Check): void {
  const { counts, flags, report, listName } = check;
  if (counts.OK === 0 || (flags.strict && malformed > 0)) failQuietly();
  if (flags.status) return;
  const warnings: [number, string, string][] = [
    [malformed, 'line is improperly formatted', 'lines are improperly formatted'],
    [
      counts['FAILED open or read'],
      'listed file could not be read',
      'listed files could not be read',
    ],
    [counts.FAILED, 'computed checksum did NOT match', 'computed checksums did NOT match'],
  ];
  for (const [count, one, many] of warnings) {
    if (count > 0) report.warn(`WARNING: ${count} ${count === 1 ? one : many}`);
  }
  if (counts.OK > 0) return;
  if (flags.ignoreMissing) report.warn(`${listName}: no file was verified`);
  const guessed = entries.find(({ method }) => method.isGuess)?.method.jobs[0];
  if (guessed && counts.FAILED > 0)
    report.warn(
      `${listName}: nothing matched as ${guessed.tag}. If it is another algorithm, give -a`,
    );
}

async function checkList(
  list: Input,
  setup: Setup,
  flags: HashFlags,
  report: HashReport,
): Promise<void> {
  const listName = list.name;
  const inference = inferenceFor(listName, setup, flags.format);
  const text = await readListText(list);
  const { entries, malformed } = resolveEntries(
    readRecords(text),
    inference,
    describeList(listName),
  );
  if (malformed.length > 0 && mixesEncodings(text))
    throw new InputError(listName, 'It joins lists in UTF-16 and in UTF-8. Check each by itself');
  for (const { line, fault } of flags.warn ? malformed : [])
    report.warn(
      `${listName}: ${line}: improperly formatted checksum line: ${describeFault(fault)}`,
    );
  if (entries.length === 0) {
    const [first] = malformed;
    const fault = first ? `. Line ${first.line}: ${describeFault(first.fault)}` : '';
    failQuietly();
    report.warn(`${listName}: no properly formatted checksum lines found${fault}`);
    return;
  }
  const counts = { OK: 0, FAILED: 0, 'FAILED open or read': 0 };
  const check = { listName, inference, setup, flags, report, counts };
  await checkEntries(entries, check);
  summarise(entries, malformed.length, check);
}

/** Checks each list. One that cannot be read is reported, and the others are still checked. */
export async function checkLists(
  lists: Input[],
  setup: Setup,
  flags: HashFlags,
  report: HashReport,
): Promise<void> {
  for (const list of lists) {
    try {
      await checkList(list, setup, flags, report);
    } catch (error) {
      if (!(error instanceof InputError) || error.place !== list.name) throw error;
      failQuietly();
      report.warn(error.message);
    }
  }
}
