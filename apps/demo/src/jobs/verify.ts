// Checks the input against a published value or list.
import {
  createInference,
  type Entry,
  FORMATS,
  type Inference,
  isExpected,
  isLoose,
  type Job,
  looksLikePath,
  sizeOf,
} from '@x/checksums';
import { assertStreams, hashSource, type Source } from './digest.ts';
import { isFor, readListing } from './listing.ts';
import type { Report } from './protocol.ts';

export interface Check {
  /** The registry's name, where there is one. */
  algorithm: string;
  /** The value as the line has it. */
  expected: string;
  /** Ours, in the same form: hex, base64 or decimal. */
  actual: string;
  isRight: boolean;
  /** Whether only the length suggested the algorithm. */
  isGuess: boolean;
  /** Only in a text of several lines. */
  line?: number;
  /** The file that the line names. */
  name?: string;
}

export type Verification =
  /** `malformed` has the lines that could not be read. */
  | { verdict: 'matches' | 'differs'; checks: Check[]; malformed: number[] }
  /** `names` has the first few of `count` files. `sameAs` is a line for another name that matches. */
  | { verdict: 'unlisted'; names: string[]; count: number; sameAs?: Check }
  /** Files in several folders have the input's name, and none of them matches. */
  | { verdict: 'ambiguous'; names: string[] }
  /** There is a `problem` only for what is clearly a checksum line. */
  | { verdict: 'unread'; problem?: string };

const NAMES_SHOWN = 5;

/** The entries of each listed file. */
function byFile(entries: Entry[]): Map<string, Entry[]> {
  const files = new Map<string, Entry[]>();
  for (const entry of entries) {
    const path = entry.name.replace(/^\.[\\/]/, '');
    if (!files.has(path)) files.set(path, []);
    files.get(path)?.push(entry);
  }
  return files;
}

/** One pass over the input. It gives a way to check an entry with any of these jobs. */
async function hashWith(
  jobs: Job[],
  source: Source,
  report: Report,
): Promise<(entry: Entry, job: Job) => Check> {
  assertStreams(jobs, source.file);
  const hashers = new Map(Array.from(new Set(jobs), (job) => [job.tag, job.create()]));
  const typed = await hashSource(source, [...hashers.values()], report);
  const size = source.file?.size ?? typed?.length ?? 0;
  const digests = new Map(Array.from(hashers, ([tag, hasher]) => [tag, hasher.hex()]));
  return ({ reading, method, line, name }, job) => {
    const hex = digests.get(job.tag) as string;
    const { style, value } = reading;
    const isStandardInput = name === '-' || (style === 'bsd' && name === 'stdin');
    return {
      algorithm: job.name === 'crc32b' ? 'crc32' : job.name,
      expected: value,
      actual: style === 'cksum' ? FORMATS.decimal.write(hex) : writeLike(value, hex),
      isRight: isExpected(reading, hex, size),
      isGuess: method.isGuess && style !== 'cksum',
      line,
      name: name === '' || isStandardInput ? undefined : name,
    };
  };
}

function writeLike(value: string, hex: string): string {
  if (sizeOf(value, 'hex') !== hex.length / 2)
    return FORMATS[value.startsWith('[') ? 'signed-bytes' : 'base64'].write(hex);
  return /[A-F]/.test(value) && !/[a-f]/.test(value) ? hex.toUpperCase() : hex;
}

/** Checks the entries. Unless that settles it, a second pass tries the rivals of guesses that failed. */
async function checkEntries(
  entries: Entry[],
  isSettled: (checks: Map<Entry, Check>) => boolean,
  inference: Inference,
  source: Source,
  report: Report,
): Promise<Map<Entry, Check>> {
  const methods = [...new Set(entries.map(({ method }) => method))];
  const rivals = new Map(
    methods.map((each) => [each, each.isGuess ? inference.rivals(each.jobs[0]) : []]),
  );
  const share = [...rivals.values()].flat().length > 0 ? 0.5 : 1;
  const first = await hashWith(
    methods.flatMap(({ jobs }) => jobs),
    source,
    (done) => report(done * share),
  );
  const checks = new Map(entries.map((entry) => [entry, first(entry, entry.method.jobs[0])]));
  const doubted = isSettled(checks) ? [] : entries.filter((entry) => !checks.get(entry)?.isRight);
  const rivalsOf = ({ method }: Entry): Job[] => rivals.get(method) ?? [];
  const jobs = doubted.flatMap(rivalsOf);
  if (jobs.length > 0) {
    const second = await hashWith(jobs, source, (done) => report(share + done * share));
    for (const entry of doubted) {
      const right = rivalsOf(entry)
        .map((job) => second(entry, job))
        .find(({ isRight }) => isRight);
      if (right) checks.set(entry, right);
    }
  }
  report(1);
  return checks;
}

/** Whether a line has so little form that, unless it matches, it is no checksum: `id 12345678`. */
function mayBeOtherText(entry: Entry, file?: File): boolean {
  const { name, reading } = entry;
  const isLongSum = reading.style === 'cksum' && reading.value.length > 5;
  return isLoose(entry) && !isLongSum && !looksLikePath(name) && !isFor(name, file);
}

export async function verify(
  request: Source & { expected: string },
  report: Report,
): Promise<Verification> {
  const { expected, file } = request;
  const inference = createInference();
  const { entries, malformed, areAlternatives, problem } = readListing(expected, inference, file);
  if (entries.length === 0) return { verdict: 'unread', problem };

  const files = byFile(entries);
  const own = [...files.keys()].filter((name) => files.size === 1 || isFor(name, file));
  const groups = own.length > 0 ? own.map((name) => files.get(name) ?? []) : [...files.values()];
  function findMatch(checks: Map<Entry, Check>): Entry[] | undefined {
    const holds = (entry: Entry): boolean => checks.get(entry)?.isRight === true;
    return groups.find((group) => (areAlternatives ? group.some(holds) : group.every(holds)));
  }
  const isSettled = (checks: Map<Entry, Check>): boolean => findMatch(checks) !== undefined;
  const checks = await checkEntries(groups.flat(), isSettled, inference, request, report);
  const match = findMatch(checks);
  if (!match && entries.every((entry) => mayBeOtherText(entry, file))) return { verdict: 'unread' };

  const hasLines = !areAlternatives && /[\0\r\n]./s.test(expected.trim());
  const shown = (match ?? groups[0])
    .flatMap((entry) => checks.get(entry) ?? [])
    .filter(({ isRight }) => isRight || !match)
    .map((check) => (hasLines ? check : { ...check, line: undefined }));
  if (own.length === 0) {
    const names = [...files.keys()].slice(0, NAMES_SHOWN);
    return { verdict: 'unlisted', names, count: files.size, sameAs: match && shown[0] };
  }
  if (!match && own.length > 1) return { verdict: 'ambiguous', names: own };
  const lines = malformed.map(({ line }) => line);
  return { verdict: match ? 'matches' : 'differs', checks: shown, malformed: lines };
}
