import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { defineConfig } from 'vitest/config';
import { project, TIERS } from './tooling/testing/projects.ts';

const tiered = readdirSync('packages')
  .filter((name) => existsSync(`packages/${name}/package.json`))
  .filter((name) => readFileSync(`packages/${name}/package.json`, 'utf8').includes('"./portable"'));

export default defineConfig({
  test: {
    maxWorkers: '100%',
    projects: TIERS.map((tier) =>
      project(
        tier,
        tier === 'default'
          ? ['{packages,apps}/*/test/**/*.test.ts', 'tooling/test/*.test.ts']
          : tiered.map((name) => `packages/${name}/test/**/*.test.ts`),
        // A `.once` suite is one that no tier can change, such as a check of a table.
        tier === 'default' ? [] : ['**/*.once.test.ts'],
      ),
    ),
  },
});
