// Decides what each record of a checksum file asks to check.
import { type Fault, UNKNOWN_FORM } from './fault.ts';
import type { Inference, Method } from './infer.ts';
import type { Reading } from './lines.ts';
import type { ChecksumRecord } from './records.ts';

export interface Entry {
  line: number;
  name: string;
  reading: Reading;
  method: Method;
}

export interface Malformed {
  line: number;
  fault: Fault;
}

/** What an app knows of a list, and of the files around it. */
export interface List {
  /** A name from the list's Latin-1 text, in the app's own form. */
  decodeName(name: string): string;
  hasFile(name: string, style: Reading['style']): boolean;
  /** The file that the values are for, if no line names one. */
  subject?: string;
  /** Whether it is known to be SFV, and so has no headings. */
  isSfv?: boolean;
  /** Whether it is standard input. */
  isPiped?: boolean;
}

/** A record whose algorithm is known. It may still lack a name, or be a heading. */
type Candidate = Omit<Entry, 'name'> & { name: string | undefined };

/** The first reading that has an algorithm, or why there is none. */
export function resolveRecord(
  { line, readings }: ChecksumRecord,
  { infer }: Inference,
  decodeName: List['decodeName'],
): Candidate | Malformed {
  let fault: Fault | undefined;
  for (const reading of readings) {
    const method = infer(reading);
    if ('jobs' in method)
      return { line, name: reading.name && decodeName(reading.name), reading, method };
    fault ??= method;
  }
  return { line, fault: fault ?? UNKNOWN_FORM };
}

/** SFV and cksum lines have so little form that `Release 20240115` and `2024 01 notes` fit them. */
export function isLoose({ reading }: Candidate): boolean {
  return reading.style === 'sfv' || reading.style === 'cksum';
}

/** Whether a record is an entry whatever the rest of its list holds. */
function isBeyondDoubt(each: Candidate | Malformed): each is Entry {
  return 'method' in each && each.name !== undefined && each.name !== '-' && !isLoose(each);
}

export function looksLikePath(name: string): boolean {
  return /^\S*[\\/]|\.[a-z]\w*$/i.test(name);
}

/** Whether a loose line, in a list of another style, names no file and does not look as if it did. */
function isHeading({ name, reading }: Candidate, list: List): boolean {
  if (name === undefined) return true;
  const isDate = /^(19|20)\d\d[01]\d[0-3]\d$/.test(reading.value);
  return (isDate || !looksLikePath(name)) && !list.hasFile(name, reading.style);
}

/** The loose lines that are likelier to be headings than checksums of missing files. */
function findHeadings(candidates: Candidate[], list: List): Candidate[] {
  const loose = candidates.filter(isLoose);
  const styles = new Set(loose.map(({ reading }) => reading.style));
  if (loose.length === candidates.length && styles.size < 2) return [];
  const doubtful = new Set(loose.filter((each) => isHeading(each, list)));
  const sure = candidates.filter((each) => !doubtful.has(each));
  // Beside a sure line of its own style, a line is a checksum whatever its name.
  const sureStyles = new Set(sure.map(({ reading }) => reading.style));
  return [...doubtful].filter(({ reading }) => sure.length > 0 && !sureStyles.has(reading.style));
}

/** Sorts the records of a list into those that can be checked and those that cannot. */
export function resolveEntries(
  records: ChecksumRecord[],
  inference: Inference,
  list: List,
): { entries: Entry[]; malformed: Malformed[] } {
  const { decodeName, subject, isSfv, isPiped } = list;
  const resolved = records.map((record) => resolveRecord(record, inference, decodeName));
  if (resolved.every(isBeyondDoubt)) return { entries: resolved, malformed: [] };
  const candidates = resolved.filter((each) => 'method' in each);
  const headings = new Set(isSfv ? [] : findHeadings(candidates, list));
  const isStray = (each: Candidate): boolean => headings.has(each);
  const hasNames = candidates.some((each) => each.name !== undefined && !isStray(each));

  function faultOf(candidate: Candidate): Fault | undefined {
    if (isStray(candidate)) return { reason: 'heading' };
    if (candidate.name === '-' && isPiped) return { reason: 'names-the-list' };
    if (candidate.name !== undefined) return undefined;
    if (hasNames) return { reason: 'no-name' };
    return subject === undefined ? { reason: 'no-subject' } : undefined;
  }

  const entries: Entry[] = [];
  const malformed: Malformed[] = [];
  for (const each of resolved) {
    const fault = 'fault' in each ? each.fault : faultOf(each);
    if (fault) malformed.push({ line: each.line, fault });
    else if ('method' in each)
      entries.push(Object.assign(each, { name: each.name ?? (subject as string) }));
  }
  return { entries, malformed };
}
