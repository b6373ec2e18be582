import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { ROOT } from '../build/root.ts';
import { execute, installInto, LIBRARIES, scratch, tarball } from './packages.ts';

const tool = (name) => join(ROOT, 'node_modules/.bin', name);

/** A call for each library, and its answer from the cases or a specification. */
const CALLS = {
  '@x/base32': ['x.encodeBase32(Uint8Array.of(102))', 'MY======'],
  '@x/base64': ['x.encodeBase64(Uint8Array.of(104, 105))', 'aGk='],
  '@x/bits': ["x.intToBytes(16900, { endian: 'little' }).join()", '4,66'],
  '@x/charset': ['x.decodeText(Uint8Array.of(0x92), x.windows1252)', '’'],
  '@x/digest': ["x.md5.hex('abc')", '900150983cd24fb0d6963f7d28e17f72'],
  '@x/hex': ['x.encodeHex(Uint8Array.of(0, 255))', '00ff'],
  '@x/inspect': [
    "x.inspect('47494638396101000100').then((found) => /image\\/gif/.test(JSON.stringify(found)))",
    'true',
  ],
  '@x/literal': ["x.parseLiteral('[-112, 1]').join()", '144,1'],
  '@x/radix': ['x.encodeBase58(Uint8Array.of(0x61))', '2g'],
  '@x/sms': ["x.encodeGsm7('Hello world!').bytes.length", '11'],
  '@x/utf8': ["x.encodeUtf8('é').join()", '195,169'],
};

describe.each(LIBRARIES)('$name', ({ name, entries, siblings }) => {
  test('works alone, by import and by require, with types', () => {
    const folder = installInto(name.slice(3), [name, ...siblings].map(tarball));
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
    const check = (...words) =>
      execute(
        tool('tsc'),
        ['--strict', '--noEmit', '--target', 'es2022', '--skipDefaultLibCheck', ...words],
        folder,
      );
    check('--module', 'node16', 'use.mts', 'use.cts');
    check('--module', 'esnext', '--moduleResolution', 'bundler', 'use.mts');
  });

  test('passes publint and are-the-types-wrong', () => {
    expect(execute(tool('publint'), ['run', tarball(name), '--strict'], ROOT)).not.toMatch(
      /Warnings|Errors/,
    );
    // That profile leaves out Node 10, which does not read `exports`.
    execute(tool('attw'), [tarball(name), '--profile', 'node16'], ROOT);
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

test("the README's way of putting xb on the PATH works", () => {
  const [, line] = /`npm (install -g .+?)`/.exec(readFileSync(join(ROOT, 'README.md'), 'utf8'));
  const prefix = scratch('global');
  execute('npm', [...line.split(' '), '--prefix', prefix, '--no-audit', '--no-fund'], ROOT);
  expect(execute(join(prefix, 'bin/xb'), ['hex', '--text', 'hi'], prefix)).toBe('6869\n');
});

test('changeset version and a dry run of publishing work', () => {
  const clone = scratch('clone');
  execute('git', ['clone', '--quiet', ROOT, clone], ROOT);
  execute('git', ['checkout', '--quiet', '-B', 'main'], clone);
  execute('pnpm', ['install', '--frozen-lockfile', '--prefer-offline'], clone);
  const versionOf = (name) =>
    JSON.parse(readFileSync(join(clone, 'packages', name, 'package.json'), 'utf8')).version;
  const before = [versionOf('hex'), versionOf('inspect')];
  writeFileSync(join(clone, '.changeset/trial.md'), "---\n'@x/hex': major\n---\n\nA trial.\n");
  execute('pnpm', ['changeset', 'version'], clone);
  expect(versionOf('hex')).toBe(`${Number.parseInt(before[0], 10) + 1}.0.0`);
  expect(versionOf('inspect')).not.toBe(before[1]);
  expect(readdirSync(join(clone, '.changeset'))).not.toContain('trial.md');

  const published = execute(
    'pnpm',
    ['publish', '--recursive', '--dry-run', '--no-git-checks', '--force'],
    ROOT,
  );
  expect(published.match(/(?<=^\+ )@x\/\w+/gm).sort()).toEqual(
    [...LIBRARIES.map(({ name }) => name), '@x/cli'].sort(),
  );
});
