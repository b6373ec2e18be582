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

export function project(
  tier: Tier,
  include: string[],
  exclude: string[] = [],
): TestProjectInlineConfiguration {
  return {
    root: ROOT,
    plugins: [viteWorkspace(tier !== 'portable')],
    test: {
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
