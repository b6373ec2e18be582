import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';

function findRoot(directory: string): string {
  if (existsSync(join(directory, 'pnpm-workspace.yaml'))) return directory;
  if (dirname(directory) === directory) throw new Error('Run this inside the xb repository');
  return findRoot(dirname(directory));
}

/** The repository's root. Found from the working directory, since bundlers move config files. */
export const ROOT: string = findRoot(process.cwd());
