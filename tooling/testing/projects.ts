import { join } from 'node:path';
import type { TestProjectInlineConfiguration } from 'vitest/config';
import { viteWorkspace } from '../build/plugins.ts';
import { ROOT } from '../build/root.ts';

/** Each suite of a package with tiers runs once in each of these surroundings; see setup.ts. */
export const TIERS = [
  'default',
  'portable',
  'no-natives',
  'no-webassembly',
  'no-buffer',
  'no-textdecoder',
] as const;

export type Tier = (typeof TIERS)[number];

/** The CJK peer's build for Node needs Buffer. A runtime without one gets its plain build. */
const PLAIN_CJK_PEER = {
  find: /^@exodus\/bytes\//,
  replacement: join(ROOT, 'packages/charset/node_modules/@exodus/bytes/'),
};

export function project(
  tier: Tier,
  include: string[],
  exclude: string[] = [],
): TestProjectInlineConfiguration {
  const lacksBuffer = tier.startsWith('no-') && tier !== 'no-webassembly';
  return {
    root: ROOT,
    plugins: [viteWorkspace(tier !== 'portable')],
    resolve: { alias: lacksBuffer ? [PLAIN_CJK_PEER] : [] },
    test: {
      server: { deps: { inline: lacksBuffer ? [/@exodus/] : [] } },
      name: tier,
      include,
      exclude: ['**/node_modules/**', ...exclude],
      env: { XB_TIER: tier },
      setupFiles: [join(ROOT, 'tooling/testing/setup.ts')],
      testTimeout: 120_000,
      hookTimeout: 120_000,
    },
  };
}
