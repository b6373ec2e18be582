// From a name in a checksum file to the file that it means.
import { statSync } from 'node:fs';
import { type List, type Reading, trimName } from '@x/checksums';
import { argumentBytes, decodeName, toPath } from '../../io/argument.ts';
import { isStandardInput } from '../../io/input.ts';

/** A name from a list's Latin-1 text, in the form that the rest of the command uses. */
export function fromListed(name: string): string {
  return /[\x80-\xff]/.test(name) ? decodeName(Buffer.from(name, 'latin1')) : name;
}

export function toListed(text: string): string {
  return argumentBytes(text).toString('latin1');
}

/** The file that a list is named after: `disk.iso` for `disk.iso.sha256` or `disk.iso.md5.txt`. */
export function subjectOf(listName: string): string | undefined {
  return /^(.*[^\\/])\.[^\\/.]+$/s.exec(
    listName.replace(/(\.(sha|md|b|ck)[\w-]+)\.txt$/i, '$1'),
  )?.[1];
}

/** `a/b/c`, `b/c` and `c` for `C:/a/b/c`. */
function tailsOf(path: string): string[] {
  const parts = path.split('/').filter(Boolean);
  return parts.slice(1).map((_, at) => parts.slice(at + 1).join('/'));
}

/**
 * What else a name may mean, when no file has it: the name before an editor or Windows saved it, or
 * the end of a path from another machine. `subject` is the file that a list of one entry is named after.
 */
export function otherNames(name: string, style: Reading['style'], subject?: string): string[] {
  const trimmed = trimName(toListed(name));
  const slashed = trimmed.replaceAll('\\', '/');
  const isForeignPath = style === 'windows' && /^([a-z]:)?\//i.test(slashed);
  const names = [trimmed, slashed, ...(isForeignPath ? tailsOf(slashed) : [])].map(fromListed);
  // PowerShell cuts a long path short, and OpenSSL names no file for standard input.
  const isUnnamed =
    style === 'windows' ? /(\.{3}|…)$/.test(name) : style === 'bsd' && name === 'stdin';
  // As it stands, `trimmed` is the name read as Latin-1.
  return [...new Set([...names, trimmed, ...(isUnnamed && subject ? [subject] : [])])].filter(
    (other) => other !== name && other !== '-',
  );
}

/** Whether a name is something other than a folder. */
export function mayBeFile(name: string): boolean {
  try {
    return !statSync(toPath(name)).isDirectory();
  } catch (error) {
    // A file that is out of reach may be there, so it has to be checked and to fail.
    return Object(error).code === 'EACCES';
  }
}

/** The same for a name, or what else it may mean. */
function isListedFile(name: string, style: Reading['style']): boolean {
  return [name, ...otherNames(name, style)].some(mayBeFile);
}

/** What the name of a list and the file system say about its lines. */
export function describeList(listName: string): List {
  const subject = subjectOf(listName);
  // `checksums.txt` is not named after a file, though `disk.iso.txt` is.
  const isNamedAfterFile = subject && (!/\.txt$/i.test(listName) || isListedFile(subject, 'bare'));
  return {
    decodeName: fromListed,
    hasFile: isListedFile,
    subject: isNamedAfterFile ? subject : undefined,
    isSfv: /\.sfv$/i.test(listName),
    isPiped: isStandardInput(listName),
  };
}
