// `xb hash -r`.
import { fstatSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import { InputError, reportFailure, systemCode, warn } from '../../failure.ts';
import { argumentBytes, decodeName, toPath } from '../../io/argument.ts';
import { tryStat } from '../../io/input.ts';

interface FolderEntry {
  name: string;
  type: { isFile(): boolean; isDirectory(): boolean; isSymbolicLink(): boolean };
}

function readEntries(folder: string): FolderEntry[] {
  const path = toPath(folder);
  const entries = readdirSync(path, { withFileTypes: true });
  if (!entries.some(({ name }) => name.includes('\ufffd')))
    return entries.map((type) => ({ name: type.name, type }));
  // Names as bytes are slower to get, so they are asked for only when one is not UTF-8.
  return readdirSync(path, { withFileTypes: true, encoding: 'buffer' }).map((type) => ({
    name: decodeName(type.name),
    type,
  }));
}

/** Sorts so that the whole paths come in the order of their bytes, whatever the locale. */
function sortEntries(entries: FolderEntry[]): FolderEntry[] {
  const keyed = entries.map((entry) => {
    const path = entry.type.isDirectory() ? `${entry.name}/` : entry.name;
    return { entry, key: /^[ -~]*$/.test(path) ? path : argumentBytes(path).toString('latin1') };
  });
  return keyed.sort((a, b) => (a.key < b.key ? -1 : 1)).map(({ entry }) => entry);
}

/** Recognises the list that is being written, which could never hold its own digest. */
function createOutputTest(output = '-'): (path: string, entry: FolderEntry) => boolean {
  const stats = output === '-' ? fstatSync(1, { bigint: true }) : tryStat(output);
  if (!stats?.isFile()) return () => false;
  // Where its only name is known, the other files need no stat.
  let onlyName: string | undefined;
  if (stats.nlink === 1n && (output !== '-' || process.platform === 'linux')) {
    const path = toPath(output === '-' ? '/dev/stdout' : output);
    try {
      onlyName = basename(decodeName(realpathSync.native(path, 'buffer')));
    } catch {
      // Then each file is compared.
    }
  }
  return (path, { name, type }) => {
    if (onlyName !== undefined && name !== onlyName && type.isFile()) return false;
    const other = tryStat(path);
    return other?.ino === stats.ino && other.dev === stats.dev;
  };
}

/** Why an entry that is not a folder is left out, if it is. */
function reasonToSkip(path: string, { type }: FolderEntry): string | undefined {
  if (type.isFile()) return undefined;
  try {
    const target = statSync(toPath(path));
    if (target.isFile()) return undefined;
    return target.isDirectory() ? 'a link to a folder' : 'not a regular file';
  } catch (error) {
    const isBroken = ['ENOENT', 'ENOTDIR', 'ELOOP'].includes(systemCode(error) ?? '');
    return isBroken ? 'a broken link' : undefined;
  }
}

/** The names, with each folder replaced by the files in it and below it. */
export function walkFolders(names: readonly string[], output: string | undefined): string[] {
  const isOutput = createOutputTest(output);
  const files: string[] = [];

  function walk(folder: string): void {
    let entries: FolderEntry[];
    try {
      entries = sortEntries(readEntries(folder));
    } catch (error) {
      reportFailure(new InputError(folder, error));
      return;
    }
    // `C:` is the current folder of that drive, and `C:/` its root.
    const isDrive = process.platform === 'win32' && /^[a-z]:$/i.test(folder);
    const prefix = isDrive || folder.endsWith('/') ? folder : `${folder}/`;
    for (const entry of entries) {
      const path = prefix + entry.name;
      if (entry.type.isDirectory()) {
        walk(path);
        continue;
      }
      const reason = reasonToSkip(path, entry);
      if (reason) warn(`${path}: skipped, as it is ${reason}`);
      else if (!isOutput(path, entry)) files.push(path);
    }
  }

  for (const name of names) {
    if (name !== '-' && tryStat(name)?.isDirectory()) walk(name);
    else files.push(name);
  }
  return files;
}
