import { defineConfig } from 'vitest/config';
import { ROOT } from '../build/root.ts';
import { project } from './projects.ts';

/** The suites that push gigabytes through: `*.slow.ts`. */
export default defineConfig({
  root: ROOT,
  test: {
    maxWorkers: 2,
    projects: (['default', 'no-natives', 'portable'] as const).map((tier) =>
      project(tier, [`${tier === 'default' ? '{packages,apps}' : 'packages'}/*/test/**/*.slow.ts`]),
    ),
  },
});
