// Runs the examples in the docs. In a `js` block, `expression; // => literal` is an assertion. In a
// `console` block, each `$ ` line is run by bash, and must print the lines after it.
import { existsSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { ROOT } from '../build/root.ts';
import { execute, scratch, trackedFiles } from './packages.ts';

function runScript(code) {
  const asserting = code.replace(/^( *)(.+); \/\/ => (.+)$/gm, '$1assertEqual($2, $3);');
  expect(asserting).not.toContain('// =>');
  const folder = mkdtempSync(scratch('site/example-'));
  writeFileSync(
    join(folder, 'example.mjs'),
    `import { deepStrictEqual as assertEqual } from 'node:assert';\n${asserting}`,
  );
  execute(process.execPath, ['example.mjs'], folder);
}

function runSession(session) {
  const steps = session
    .match(/(?<=^\$ ).*/gm)
    .map(
      (line) =>
        `printf '$ %s\\n' '${line.replaceAll("'", "'\\''")}'; (exit $last); ${line}\nlast=$?`,
    );
  const script = [
    `PATH="${scratch('site/node_modules/.bin')}:$PATH"; last=0; exec 2>&1`,
    ...steps,
  ].join('\n');
  expect(execute('bash', ['-c', script], mkdtempSync(scratch('session-'))).trimEnd()).toBe(
    session.trimEnd(),
  );
}

describe.each(trackedFiles('*.md'))('%s', (file) => {
  const text = readFileSync(join(ROOT, file), 'utf8');
  for (const [index, [, language, code]] of [
    ...text.matchAll(/^```(js|console)\n([\s\S]*?)^```/gm),
  ].entries()) {
    test(`example ${index + 1}`, () => (language === 'js' ? runScript : runSession)(code));
  }

  test('links to files that exist', () => {
    const targets =
      text.replace(/```[\s\S]*?```|`.*?`/g, '').match(/(?<=\]\()[^):#]+(?=[)#])/g) ?? [];
    expect(targets.filter((target) => !existsSync(join(ROOT, dirname(file), target)))).toEqual([]);
  });
});
