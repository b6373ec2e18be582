// Runs the examples in the docs; examples.ts describes their two forms.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { ROOT } from '../build/root.ts';
import { examplesIn, runScript, runSession } from './examples.ts';
import { trackedFiles } from './packages.ts';

/** Its scripts also call other libraries, so apps/moving runs them. */
const MOVING_GUIDE = 'docs/moving-from.md';

describe.each(trackedFiles('*.md'))('%s', (file) => {
  const text = readFileSync(join(ROOT, file), 'utf8');
  for (const [index, { language, code }] of examplesIn(text).entries()) {
    if (language === 'console') {
      test(`example ${index + 1}`, () => expect(runSession(code).trimEnd()).toBe(code.trimEnd()));
    } else if (file !== MOVING_GUIDE) {
      test(`example ${index + 1}`, () => runScript(code));
    }
  }
});
