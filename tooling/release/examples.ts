// The examples in a Markdown page. In a `js` block, `expression; // => literal` is an assertion, and so
// is `expression; // throws reason`. In a `console` block, each `$ ` line is run by bash, and must print
// the lines after it.
import { mkdtempSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { execute, scratch } from './packages.ts';

export function examplesIn(page: string): { language: string; code: string }[] {
  const blocks = page.matchAll(/^```(js|console)\n([\s\S]*?)^```/gm);
  return Array.from(blocks, ([, language, code]) => ({ language, code }));
}

/**
 * Runs a `js` block with the packages of `site`, and any that the folder `others` has installed. It
 * throws if an assertion fails.
 */
export function runScript(code: string, others?: string, site = scratch('site')): void {
  const asserting = code
    .replace(/^( *)(.+); \/\/ => (.+)$/gm, '$1assertEqual($2, $3);')
    // Another library's error has no reason.
    .replace(/^(.+); \/\/ throws$/gm, 'assertThrows(() => $1);')
    .replace(/^(.+); \/\/ throws ([\w-]+)$/gm, "assertThrows(() => $1, { reason: '$2' });");
  if (asserting.includes('// =>'))
    throw new Error('Write an assertion as `expression; // => value`');
  const folder = mkdtempSync(join(site, 'example-'));
  if (others) symlinkSync(join(others, 'node_modules'), join(folder, 'node_modules'));
  writeFileSync(
    join(folder, 'example.mjs'),
    `import { deepStrictEqual as assertEqual, throws as assertThrows } from 'node:assert';\n${asserting}`,
  );
  execute(process.execPath, ['example.mjs'], folder);
}

/** Runs the commands of a `console` block in an empty folder, and returns the block as it is today. */
export function runSession(session: string): string {
  const steps = (session.match(/(?<=^\$ ).*/gm) ?? []).map(
    (line) => `printf '$ %s\\n' '${line.replaceAll("'", "'\\''")}'; (exit $last); ${line}\nlast=$?`,
  );
  const script = [
    `PATH="${scratch('site/node_modules/.bin')}:$PATH"; last=0; exec 2>&1`,
    ...steps,
  ].join('\n');
  return execute('bash', ['-c', script], mkdtempSync(scratch('session-')));
}

/** The first `sh` block of a page that has the given text. These are run by tests of their own. */
export function shellBlock(page: string, text: string): string {
  const blocks = Array.from(page.matchAll(/^```sh\n([\s\S]*?)^```/gm), ([, code]) => code);
  const block = blocks.find((code) => code.includes(text));
  if (!block) throw new Error(`No sh block has "${text}"`);
  return block;
}
