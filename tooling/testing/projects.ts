import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { TestProjectInlineConfiguration } from 'vitest/config';
import { viteWorkspace } from '../build/plugins.ts';
import { ROOT } from '../build/root.ts';

/**
 * Each suite of a package with tiers runs once in each of these. Two are builds. The others are the
 * Node build, as it is or with something taken away: see setup.ts.
 */
export const TIERS = [
  'default',
  'browser',
  'portable',
  'no-natives',
  'no-webassembly',
  'no-buffer',
  'no-textdecoder',
] as const;

export type Tier = (typeof TIERS)[number];

/** Between them these reach the native functions, the kernels and the portable loops. */
export const MAIN_TIERS: readonly Tier[] = ['default', 'browser', 'portable'];

/** The CJK peer's build for Node needs Buffer. A runtime without one gets its plain build. */
const PLAIN_CJK_PEER = {
  find: /^@exodus\/bytes\//,
  replacement: join(ROOT, 'packages/charset/node_modules/@exodus/bytes/'),
};

export const TEST_FOLDERS = ['{packages,apps}/*/test', 'tooling/test'];

/** The project that runs some suites in a tier. `options` replace its own. */
export function project(
  tier: Tier,
  include: string[],
  options?: TestProjectInlineConfiguration['test'],
): TestProjectInlineConfiguration {
  const lacksBuffer = tier.startsWith('no-') && tier !== 'no-webassembly';
  return {
    root: ROOT,
    plugins: [viteWorkspace(tier === 'browser' || tier === 'portable' ? tier : 'node')],
    resolve: { alias: lacksBuffer ? [PLAIN_CJK_PEER] : [] },
    test: {
      server: { deps: { inline: lacksBuffer ? [/@exodus/] : [] } },
      name: tier,
      include,
      // A `.once` suite is one that no tier can change, such as a check of a table.
      exclude: ['**/node_modules/**', ...(tier === 'default' ? [] : ['**/*.once.*'])],
      env: { XB_TIER: tier },
      setupFiles: [join(ROOT, 'tooling/testing/setup.ts')],
      testTimeout: 120_000,
      hookTimeout: 120_000,
      expect: { poll: { timeout: 30_000 } },
      tags: [{ name: 'slow' }],
      ...options,
    },
  };
}

/** The packages that have tiers, which are those with a `/portable` entry. */
function tieredPackages(): string[] {
  return readdirSync(join(ROOT, 'packages')).filter((name) => {
    const manifest = join(ROOT, 'packages', name, 'package.json');
    return existsSync(manifest) && readFileSync(manifest, 'utf8').includes('"./portable"');
  });
}

/** The test folders whose suites run again in each tier. */
export function tieredFolders(): string[] {
  return tieredPackages().map((name) => `packages/${name}/test`);
}
