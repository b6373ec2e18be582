import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { hasProgram } from '@x/testing';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { argumentBytes, decodeName } from '../src/io/argument.ts';
import { expandWildcards } from '../src/io/wildcards.ts';
import { sha256 } from './node-digests.ts';
import { folder, run, shell, XB, xb } from './run.ts';

const isLinux = process.platform === 'linux';

describe('a name that is not UTF-8', () => {
  test('keeps its bytes', () => {
    const byte = fc.oneof(fc.nat(255), fc.constantFrom(0xc3, 0xa9, 0xed, 0xb2, 0xf0, 0x9f, 0x92));
    fc.assert(
      fc.property(fc.array(byte), (list) => {
        expect([...argumentBytes(decodeName(Buffer.from(list)))]).toEqual(list);
      }),
    );
    // The second half of this character is in the range that stands for bytes.
    expect([...argumentBytes('\u{1f4a9}')]).toEqual([0xf0, 0x9f, 0x92, 0xa9]);
  });

  test.skipIf(!isLinux)('is its own file, in arguments, flags, walks and lists', () => {
    const script = String.raw`mkdir $'d\xff'; cd $'d\xff'; printf 1 >$'x\xe9'; printf 2 >$'x\xe8'; cd ..
      xb hash -r $'d\xff' --output=$'s\xe9'; cat $'s\xe9'; xb hash -c $'s\xe9'
      cd $'d\xff'; xb hex $'x\xe9' $'x\xe8' $'x\xe7'`;
    const { bytes, stderr } = shell(script, { cwd: folder() });
    expect(bytes.toString('latin1')).toBe(
      `${sha256('2')}  dÿ/xè\n${sha256('1')}  dÿ/xé\ndÿ/xè: OK\ndÿ/xé: OK\n3132`,
    );
    expect(stderr).toBe('xb: x\\xe7: No such file or directory\n');
  });
});

describe('standard input', () => {
  test.each([
    'hash --hmac-key-file -',
    'hash --hmac-key-file /dev/stdin',
    'hash --hmac-key-file - -c',
    'hash - -',
    'hex - -',
    'base64 -d - -',
    'bits xor --key-file -',
  ])('cannot be read twice: xb %s', (line) => {
    const { status, stderr } = shell(`printf a2V5 | xb ${line}`);
    expect([status, stderr]).toEqual([2, expect.stringMatching(/standard input/i)]);
  });

  test.skipIf(!isLinux)('goes on from where a script left it, and leaves nothing to read', () => {
    const cwd = folder({ f: 'skip\n68\n6z\n' });
    expect(shell('{ read; xb hex; cat; } <f', { cwd }).stdout).toBe('36380a367a0a\n');
    expect(shell('{ read; xb hex -d; } <f', { cwd }).stderr).toMatch(/^xb: -:2:2: /);
  });
});

test.skipIf(!hasProgram('script') || !isLinux)('a name is escaped only on a terminal', () => {
  const cwd = folder({ 't\tx': 'abc' });
  const hash = `"${process.execPath}" "${XB}" hash t?x`;
  const line = `${hash} -o S; ${hash}; ${hash} -o /dev/tty`;
  const { stdout } = run('script', ['-qec', line, '/dev/null'], { cwd });
  expect(stdout).toBe(`${sha256('abc')}  t\\x09x\r\n`.repeat(2));
  expect(xb(['hash', '-c', 'S'], { cwd })).toMatchObject({ status: 0, stdout: 't\tx: OK\n' });
});

test('an input that would fill the heap is refused', () => {
  const cwd = folder({ S: 'x\n'.repeat(2_000_000) });
  const words = ['--max-old-space-size=64', XB, 'hash', '-c', 'S'];
  expect(run(process.execPath, words, { cwd })).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^xb: S: Too large: .*--max-old-space-size.*\n$/),
  });
});

test.each([
  ['*.iso', ['B.ISO', 'a.iso']],
  ['?.i*', ['B.ISO', 'a.iso']],
  ['d/*.*', ['d/[1].txt', 'd/plain']],
  ['d/[1]*', ['d/[1].txt']],
  ['*/plain', ['d/plain']],
  ['*/p*', ['d/plain']],
  ['*.zip', ['*.zip']],
  ['gone', ['gone']],
])('on Windows, %s stands for %j', (word, names) => {
  const cwd = folder({ 'a.iso': '', 'B.ISO': '', 'ab.iso.txt': '' });
  mkdirSync(join(cwd, 'd'));
  for (const name of ['plain', '[1].txt']) writeFileSync(join(cwd, 'd', name), '');
  const found = expandWildcards(`${cwd}/${word}`);
  expect(found).toEqual(names.map((name) => `${cwd}/${name}`));
});

test('wildcards are expanded only where Node says that it runs on Windows', () => {
  const preload = "Object.defineProperty(process, 'platform', { value: 'win32' });";
  const cwd = folder({ 'a.iso': '1', 'b.iso': '2', 'windows.cjs': preload });
  const words = ['-r', './windows.cjs', XB, 'hash', '*.iso'];
  expect(run(process.execPath, words, { cwd }).stdout).toBe(
    `${sha256('1')}  a.iso\n${sha256('2')}  b.iso\n`,
  );
  expect(xb(['hash', '*.iso'], { cwd }).status).toBe(process.platform === 'win32' ? 0 : 1);
});
