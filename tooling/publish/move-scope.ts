// `pnpm move-scope @acme` renames every package, in each file that git tracks.
import { execFileSync, execSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../build/root.ts';
import { renameScope, SCOPE } from './packages.ts';

const git = (...words: string[]): string =>
  execFileSync('git', words, { cwd: ROOT, encoding: 'utf8' });

function fail(message: string): never {
  console.error(message);
  process.exit(2);
}

const [scope = '', ...others] = process.argv.slice(2);
if (!/^@[a-z\d][a-z\d_-]*$/.test(scope) || others.length > 0) {
  fail('Usage: pnpm move-scope @SCOPE, in lower-case letters, digits, "-" and "_".');
}
if (scope === SCOPE) fail(`The packages are in ${scope} already.`);
if (readFileSync(join(ROOT, 'pnpm-lock.yaml'), 'utf8').includes(`'${scope}/`)) {
  fail(`Packages that xb depends on are in ${scope}. Choose another scope.`);
}
if (git('status', '--porcelain')) fail('Commit your changes first, so that git can undo the move.');

for (const file of git('grep', '-Ilz', '--fixed-strings', SCOPE).split('\0').filter(Boolean)) {
  const path = join(ROOT, file);
  writeFileSync(path, renameScope(readFileSync(path, 'utf8'), SCOPE, scope));
}
// Imports are sorted by name, and lines are wrapped by length.
for (const task of ['install --no-frozen-lockfile', 'format']) {
  execSync(`pnpm ${task}`, { cwd: ROOT, stdio: 'inherit' });
}
console.log(`Moved the packages from ${SCOPE} to ${scope}. Review the change, and commit it.`);
