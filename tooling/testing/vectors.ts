import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { ROOT } from '../build/root.ts';

const VECTORS = resolve(ROOT, process.env.XB_VECTORS ?? '../shared/vectors');

/** For `skipIf`: the public conformance data lives outside the repository. */
export const hasVectors: boolean = existsSync(VECTORS);

export function vectorPath(name: string): string {
  return join(VECTORS, name);
}

/** Call this inside a test, since the body of a skipped `describe` still runs. */
export function readVectors(name: string): string {
  return readFileSync(vectorPath(name), 'utf8');
}
