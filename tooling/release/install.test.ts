import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { ROOT } from '../build/root.ts';
import { CALLS } from './calls.ts';
import { execute, installInto, LIBRARIES, tarball } from './packages.ts';

const tool = (name) => join(ROOT, 'node_modules/.bin', name);

describe.each(LIBRARIES)('$name', ({ name, shortName, entries, siblings }) => {
  test('works alone, by import and by require, with types', () => {
    const folder = installInto(shortName, [name, ...siblings].map(tarball));
    expect(existsSync(join(folder, 'node_modules', name, 'LICENSE'))).toBe(true);
    // The CJK entry needs its optional peer, so the conformance run loads it.
    const others = entries.slice(1).filter((entry) => entry !== '@x/charset/cjk');
    const [call, answer] = CALLS[name];
    const print = `Promise.resolve(${call}).then((answer) => console.log(String(answer)));`;
    writeFileSync(
      join(folder, 'use.mjs'),
      `import * as x from '${name}'; ${others.map((entry) => `import '${entry}';`).join('')} ${print}`,
    );
    writeFileSync(
      join(folder, 'use.cjs'),
      `const x = require('${name}'); ${others.map((entry) => `require('${entry}');`).join('')} ${print}`,
    );
    for (const words of [
      ['use.mjs'],
      ['use.cjs'],
      ['--no-experimental-require-module', 'use.cjs'],
    ]) {
      expect(execute(process.execPath, words, folder)).toBe(`${answer}\n`);
    }

    const typed = `import * as x from '${name}'; export const answer = ${call};\n${entries.map((entry, index) => `export * as entry${index} from '${entry}';`).join('\n')}`;
    for (const file of ['use.mts', 'use.cts']) writeFileSync(join(folder, file), typed);
    // Alone, a type that needs a package which was not installed would fail. See also types.test.ts.
    const strictly = ['--strict', '--noEmit', '--target', 'es2022', '--skipDefaultLibCheck'];
    execute(tool('tsc'), [...strictly, '--module', 'node16', 'use.mts', 'use.cts'], folder);
  });

  test('passes publint and are-the-types-wrong', () => {
    expect(execute(tool('publint'), ['run', tarball(name), '--strict'], ROOT)).not.toMatch(
      /Warnings|Errors/,
    );
    execute(tool('attw'), [tarball(name), '--profile', 'strict'], ROOT);
  });
});

test.each([
  ['the packed @x/cli', 'cli', () => tarball('@x/cli')],
  ['npm install from git', 'git', () => `git+${pathToFileURL(ROOT)}`],
])('%s gives a working xb', (_, name, specifier) => {
  const folder = installInto(name, [specifier()]);
  const xb = (...words) => execute(join(folder, 'node_modules/.bin/xb'), words, folder);
  expect(xb('hash', '-a', 'md5', '--text', 'abc')).toBe('900150983cd24fb0d6963f7d28e17f72\n');
  expect(xb('text', '-f', 'iso-2022-jp', '-t', 'utf-8', '--hex', '1b2442467c4b5c1b2842')).toBe(
    '日本',
  );
  expect(xb('inspect', '--text', '47494638396101000100')).toMatch(/gif/i);
});
