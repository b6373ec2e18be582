// Moving the packages to another scope, by the line of docs/releasing.md.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { ROOT } from '../build/root.ts';
import { SCOPE } from '../publish/packages.ts';
import { shellBlock } from './examples.ts';
import { cloneInto, execute, installInto, scratch, writeFiles } from './packages.ts';

const LINE = shellBlock(readFileSync(join(ROOT, 'docs/releasing.md'), 'utf8'), 'move-scope');
const [MOVED] = /@\S+/.exec(LINE);

let clone;

beforeAll(() => {
  clone = cloneInto('moved');
  execute('pnpm', ['install', '--frozen-lockfile', '--prefer-offline'], clone);
});

test.each([
  ['acme', /Usage/],
  ['@Acme', /Usage/],
  [SCOPE, /already/],
  ['@noble', /Choose another scope/],
])('%s is refused', (scope, why) => {
  expect(() => execute('pnpm', ['move-scope', scope], clone)).toThrow(why);
  expect(execute('git', ['status', '--porcelain'], clone)).toBe('');
});

test('changes that are not committed are refused', () => {
  writeFiles(clone, { 'README.md': 'Changed' });
  expect(() => execute('pnpm', ['move-scope', MOVED], clone)).toThrow(/Commit your changes/);
  execute('git', ['checkout', '--quiet', '.'], clone);
});

test('one step leaves nothing in the old scope, and the packages work in the new one', () => {
  execute('bash', ['-ec', LINE], clone);
  expect(spawnSync('git', ['grep', '-IE', `${SCOPE}\\\\?/`], { cwd: clone }).status).toBe(1);
  execute('pnpm', ['install', '--frozen-lockfile'], clone);
  execute('pnpm', ['lint'], clone);

  execute('pnpm', ['tarball', 'notation', '..'], clone);
  const project = installInto('moved-project', [scratch('xb-notation.tgz')]);
  const script = `require('${MOVED}/notation').getNotation('base64').parse('aGk=').join()`;
  expect(execute(process.execPath, ['--print', script], project)).toBe('104,105\n');
});
