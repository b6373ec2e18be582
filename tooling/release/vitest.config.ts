import { defineConfig } from 'vitest/config';
import { ROOT } from '../build/root.ts';

/** Checks of what ships: the packed packages, installed outside the checkout. */
export default defineConfig({
  root: ROOT,
  test: {
    maxWorkers: 2,
    include: ['tooling/release/*.test.ts'],
    globalSetup: 'tooling/release/install.ts',
    testTimeout: 900_000,
    hookTimeout: 900_000,
  },
});
