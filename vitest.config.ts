import { defineConfig } from 'vitest/config';
import { project, TEST_FOLDERS } from './tooling/testing/projects.ts';

const SUITES = TEST_FOLDERS.map((folder) => `${folder}/**/*.test.ts`);

const LEFT_TO_THE_SLOW_RUN = [
  '**/*fuzz*.test.ts',
  // These run the TypeScript compiler.
  'tooling/test/{*-types,map-callbacks}.test.ts',
  // These replace globals and load the packages anew, so each needs a process of its own.
  'packages/charset/test/polyfill.once.test.ts',
  'packages/digest/test/secrets.once.test.ts',
  'packages/internal/test/runtime.test.ts',
];

/** The quick tests, in the default tier. tooling/testing/vitest.slow.ts runs every test in every tier. */
export default defineConfig({
  test: {
    maxWorkers: '100%',
    projects: [
      project('default', SUITES, {
        exclude: ['**/node_modules/**', ...LEFT_TO_THE_SLOW_RUN],
        tags: [{ name: 'slow', skip: true }],
        // Files share a process, since starting one takes longer than most files do. The slow run
        // gives each its own, and so also reaches the paths that only a first call takes.
        isolate: false,
      }),
    ],
  },
});
