import { defineConfig } from 'vitest/config';
import { ROOT } from '../build/root.ts';
import { MAIN_TIERS, project, TEST_FOLDERS, TIERS, type Tier, tieredFolders } from './projects.ts';

function suitesOf(tier: Tier): string[] {
  const folders = tier === 'default' ? TEST_FOLDERS : tieredFolders();
  const kinds = MAIN_TIERS.includes(tier) ? '{test,slow}' : 'test';
  return folders.map((folder) => `${folder}/**/*.${kinds}.ts`);
}

/** Every `*.test.ts` in every tier, and every `*.slow.ts` in the main tiers. */
export default defineConfig({
  root: ROOT,
  test: {
    maxWorkers: '100%',
    projects: TIERS.map((tier) => project(tier, suitesOf(tier))),
  },
});
