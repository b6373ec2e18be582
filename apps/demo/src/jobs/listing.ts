// Reads a pasted or opened checksum list for one file, with the readers of `xb hash -c` and `--expect`.
import {
  type ChecksumRecord,
  createInference,
  type Entry,
  type Fault,
  fromListText,
  type Inference,
  type Malformed,
  mixesEncodings,
  readPasted,
  readRecords,
  resolveEntries,
  splitLines,
  toListText,
  trimName,
  withEscapedName,
} from '@x/checksums';
import { createSavedReader } from '@x/notation/saved';
import { MAX_HELD, readWhole } from './files.ts';

interface Listing {
  entries: Entry[];
  malformed: Malformed[];
  /** Whether one entry that matches is enough. */
  areAlternatives: boolean;
  problem?: string;
}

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
export function isFor(path: string | undefined, file?: File): boolean {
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
export function readListing(expected: string, inference: Inference, file?: File): Listing {
  const listed = resolve(readRecords(toListText(expected)), inference, file);
  if (listed.entries.some(({ name }) => isFor(name, file))) return listed;
  const { records, areAlternatives } = readPasted(expected, inference, toListText);
  const skipped = expected.slice(0, expected.search(/\S/)).split(/\r\n?|\n/).length - 1;
  const numbered = records.map((record) => ({ ...record, line: record.line + skipped }));
  return { ...resolve(numbered, inference, file), areAlternatives };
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
