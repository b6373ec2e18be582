import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PACKAGES } from '../publish/packages.ts';
import { execute, installInto, scratch, TEXT_POLYFILLS, tarball } from './packages.ts';
import { writeChecks } from './suite.ts';

/** Packs everything, and installs it together for the suites that need it all. */
export async function setup(): Promise<void> {
  process.env.XB_SCRATCH = mkdtempSync(join(tmpdir(), 'xb-release-'));
  for (const { name, folder } of PACKAGES)
    execute('pnpm', ['pack', '--out', tarball(name)], folder);
  installInto('site', [
    ...PACKAGES.map(({ name }) => tarball(name)),
    '@exodus/bytes@1',
    'jsdom@26',
    'buffer@6',
    ...TEXT_POLYFILLS,
  ]);
  await writeChecks();
}

export function teardown(): void {
  rmSync(scratch(), { recursive: true });
}
