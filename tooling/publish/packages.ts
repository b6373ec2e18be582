import { join } from 'node:path';
import { libraryFolders, type Manifest, readManifest } from '../build/manifests.ts';
import { ROOT } from '../build/root.ts';

export interface Package extends Manifest {
  folder: string;
  /** The name without its scope, such as `hex`. */
  shortName: string;
}

export function withoutScope(name: string): string {
  return name.slice(name.indexOf('/') + 1);
}

/** Every package that is published: the libraries, and then the command. */
export const PACKAGES: Package[] = [...libraryFolders(), join(ROOT, 'apps/cli')].map((folder) => {
  const manifest = readManifest(folder);
  return { ...manifest, folder, shortName: withoutScope(manifest.name) };
});

/** The scope that they share, with its `@`. */
export const SCOPE: string = PACKAGES[0].name.split('/')[0];

/** The packages of ours that one depends on, directly or not. */
export function siblingsOf({ dependencies = {} }: Manifest): Package[] {
  const direct = PACKAGES.filter(({ name }) => name in dependencies);
  return [...new Set([...direct, ...direct.flatMap(siblingsOf)])];
}

/** Renames a scope wherever a slash follows it, the escaped one of a regular expression too. */
export function renameScope(text: string, from: string, to: string): string {
  return text.replace(new RegExp(`${from}(?=\\\\?/)`, 'g'), to);
}
