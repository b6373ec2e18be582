import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './root.ts';

export interface Manifest {
  name: string;
  version: string;
  description: string;
  private?: boolean;
  publishConfig?: Record<string, string>;
  exports: Record<string, unknown>;
  dependencies?: Record<string, string>;
}

export function readManifest(folder: string): Manifest {
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
}

/** The folder of each library that is published. */
export function libraryFolders(): string[] {
  return readdirSync(join(ROOT, 'packages'))
    .map((name) => join(ROOT, 'packages', name))
    .filter((folder) => existsSync(join(folder, 'package.json')) && !readManifest(folder).private);
}

/**
 * A library's source files, by the name of the file that each is built into. The export "." is
 * src/index.ts, and "./name" is src/name/index.ts. "./portable" has no source of its own.
 */
export function entrySources({ exports }: Manifest): Record<string, string> {
  const sources: Record<string, string> = { index: 'src/index.ts' };
  for (const name of Object.keys(exports).map((path) => path.slice(2))) {
    if (!['', 'portable', 'package.json'].includes(name)) sources[name] = `src/${name}/index.ts`;
  }
  return sources;
}

/**
 * Whether an entry's browser build is one file that imports nothing. That of each digest family is,
 * so that a page can load it with no bundler.
 */
export function isStandalone({ name }: Manifest, entry: string): boolean {
  return name === '@x/digest' && !['index', 'compat', 'crcs', 'registry'].includes(entry);
}
