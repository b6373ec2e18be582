// Checks the input against a published value or list, with the readers of `xb hash -c` and `--expect`.
import {
  type ChecksumRecord,
  createInference,
  type Entry,
  type Fault,
  FORMATS,
  fromListText,
  type Inference,
  isExpected,
  isLoose,
  type Job,
  looksLikePath,
  type Malformed,
  mixesEncodings,
  readPasted,
  readRecords,
  resolveEntries,
  sizeOf,
  splitLines,
  toListText,
  trimName,
  withEscapedName,
} from '@x/checksums';
import { createSavedReader } from '@x/notation/saved';
import { hashSource, type Source } from './digest.ts';
import { MAX_HELD, readWhole } from './files.ts';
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

interface Listing {
  entries: Entry[];
  malformed: Malformed[];
  /** Whether one entry that matches is enough. */
  areAlternatives: boolean;
  problem?: string;
}

const NAMES_SHOWN = 5;

/** The most that an algorithm which cannot stream is given. */
const MAX_UNSTREAMED = 2 ** 28;

const MIXED = 'The list joins text in UTF-16 and in UTF-8. Check each part by itself.';

function describe({ reason, tag }: Fault): string | undefined {
  const problems: Partial<Record<Fault['reason'], string>> = {
    'cut-short': 'PowerShell cut the digest short. Add | Format-List to Get-FileHash.',
    'unknown-algorithm': `${tag} is not an algorithm that this page knows.`,
    'wrong-length': `The value is not of ${tag}'s length. Part of it may be missing.`,
    'needs-key': 'The line is an HMAC, which needs a key.',
  };
  return problems[reason];
}

/** Whether a listed path ends in the file's name. A browser does not tell the file's folder. */
function isFor(path: string | undefined, file?: File): boolean {
  if (!path || !file) return false;
  const [theirs, ours] = [path, file.name].map((name) =>
    `/${name.trim()}`.replaceAll('\\', '/').normalize(),
  );
  return theirs.endsWith(ours);
}

function resolve(records: ChecksumRecord[], inference: Inference, file?: File): Listing {
  const { entries, malformed } = resolveEntries(records, inference, {
    decodeName: (name) => fromListText(trimName(name)),
    hasFile: (name) => isFor(name, file),
    subject: '',
  });
  const listing = { entries, malformed, areAlternatives: false };
  if (entries.some(({ name }) => isFor(name, file))) return listing;
  // Where the file's own line is broken, the line of another file must not stand in for it.
  const firstReadings = new Map(records.map(({ line, readings }) => [line, readings[0]]));
  for (const { line, fault } of malformed) {
    const { name, style = 'bare' } = firstReadings.get(line) ?? {};
    const isOwn = isFor(name && fromListText(name), file);
    const isTagged = style === 'bsd' || style === 'windows';
    if (isTagged && (isOwn || entries.length === 0) && describe(fault))
      return { ...listing, entries: [], problem: describe(fault) };
    if (isOwn && /^[\da-f]{16}/i.test(firstReadings.get(line)?.value ?? ''))
      return {
        ...listing,
        entries: [],
        problem: `The value on line ${line} has the length of no usual digest. Part of it may be missing.`,
      };
  }
  return listing;
}

/** As a list, if that has a line for the file, and else in any form that people paste. */
function readListing(expected: string, inference: Inference, file?: File): Listing {
  const listed = resolve(readRecords(toListText(expected)), inference, file);
  if (listed.entries.some(({ name }) => isFor(name, file))) return listed;
  const { records, areAlternatives } = readPasted(expected, inference, toListText);
  const skipped = expected.slice(0, expected.search(/\S/)).split(/\r\n?|\n/).length - 1;
  const numbered = records.map((record) => ({ ...record, line: record.line + skipped }));
  return { ...resolve(numbered, inference, file), areAlternatives };
}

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
  const holder = jobs.find(({ streams }) => !streams);
  if (holder && source.file && source.file.size > MAX_UNSTREAMED)
    throw new RangeError(`${holder.name} holds all of its input, up to 256 MiB.`);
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

/** The text of a checksum file as people save it, with a line feed between its lines. */
export async function readList({ file }: { file: File }): Promise<string> {
  const noList = (why: string): Error => new Error(`This file is not a checksum list: ${why}.`);
  if (file.size > MAX_HELD) throw noList('it is over 4 MiB');
  const bytes = await readWhole(file);
  const reader = createSavedReader({ spaces: 'keep' });
  let saved: string;
  try {
    saved = toListText(reader.write(bytes)) + toListText(reader.end());
  } catch {
    throw noList('it is not text, or it is cut short');
  }
  if (mixesEncodings(saved)) throw new Error(MIXED);
  // A list with NUL after each line has no escapes, though its names may have line ends.
  const escaped = (line: string): string =>
    saved.endsWith('\0') ? withEscapedName(line, (each) => each) : line;
  const text = splitLines(saved)
    .map((line) => fromListText(escaped(line)))
    .join('\n');
  const controls = text.replace(/[\t\n\r -~\xa0-\uffff]+/g, '').length;
  if (controls > 8 + text.length / 20) throw noList('it is not text');
  const { entries, problem } = readListing(text, createInference());
  // One line may still be a value for `explain`.
  if (entries.length > 0 || problem || /^[ -~]{1,4096}$/.test(text.trim())) return text;
  throw noList('none of its lines has a checksum');
}
