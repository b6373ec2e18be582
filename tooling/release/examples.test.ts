// Runs the examples in the docs; examples.ts describes their two forms.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../build/root.ts';
import { examplesIn, runScript, runSession } from './examples.ts';
import { trackedFiles } from './packages.ts';

/** Its scripts also call other libraries, so apps/moving runs them. */
const MOVING_GUIDE = 'docs/moving-from.md';

for (const file of trackedFiles('*.md')) {
  const examples = examplesIn(readFileSync(join(ROOT, file), 'utf8'));
  for (const [index, { language, code }] of examples.entries()) {
    const title = `example ${index + 1} of ${file}`;
    if (language === 'console') {
      test(title, () => expect(runSession(code).trimEnd()).toBe(code.trimEnd()));
    } else if (file !== MOVING_GUIDE) {
      test(title, () => runScript(code));
    }
  }
}
