// The command's main jobs on Node for Windows, under Wine.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { hasProgram, seededBytes, toHex } from '@x/testing';
import { describe, expect, test } from 'vitest';
import { runOnWindows, toWindowsPath } from '../../../tooling/runtimes.ts';
import { sha256 } from './node-digests.ts';
import { folder, XB } from './run.ts';

const PROGRAM = toWindowsPath(XB);
const xb = (line, cwd, input?) => runOnWindows([PROGRAM, ...line.split(' ')], cwd, input);
const LONG = seededBytes(700_000);

describe.skipIf(!hasProgram('wine'))('on Windows', { timeout: 300_000 }, () => {
  test('this is Windows', () => {
    expect(runOnWindows(['-p', 'process.platform'], folder()).stdout).toBe('win32\n');
  });

  test.each([
    ['hex', 'a\r\n\x1ab', '610d0a1a62\n'],
    ['base64 -d', 'YQ0KGmI=\r\n', 'a\r\n\x1ab'],
    ['dump', 'abc', `00000000: 6162 63${' '.repeat(34)}abc\n`],
    ['text -f utf-16le -t utf-8', Buffer.from('é€', 'utf16le'), 'é€'],
    ['convert --from hex --to base64', '616263', 'YWJj\n'],
    ['find-crc', '01030000000ac5cd\r\n010300000001840a\r\n', 'CRC-16/MODBUS'],
    [`explain ${sha256('abc\r\n')}`, 'abc', 'CRLF'],
    ['inspect', 'eyJhIjoxfQ==', '{"a":1}'],
  ])('xb %s reads and writes exact bytes', (line, input, shown) => {
    expect(xb(line, folder(), input)).toMatchObject({
      status: 0,
      stdout: expect.stringContaining(shown),
      stderr: '',
    });
  });

  test('a folder is listed with one kind of separator, in threads, and checks', () => {
    const cwd = folder();
    mkdirSync(join(cwd, 'site/css'), { recursive: true });
    writeFileSync(join(cwd, 'site/é.txt'), 'abc');
    writeFileSync(join(cwd, 'site/css/a'), LONG);
    expect(xb('hash -j 2 -r .\\site\\ -o SUMS', cwd).status).toBe(0);
    expect(readFileSync(join(cwd, 'SUMS'), 'utf8')).toBe(
      `${sha256(LONG)}  ./site/css/a\n${sha256('abc')}  ./site/é.txt\n`,
    );
    writeFileSync(join(cwd, 'site/é.txt'), 'abd');
    expect(xb('hash -c SUMS', cwd)).toMatchObject({
      status: 1,
      stdout: './site/css/a: OK\n./site/é.txt: FAILED\n',
    });
  });

  test('wildcards are expanded, wherever a file is named', () => {
    const cwd = folder({ 'a.txt': 'abc', 'b.TXT': 'abd', 'c.bin': 'x' });
    expect(xb('hash *.txt', cwd).stdout).toBe(`${sha256('abc')}  a.txt\n${sha256('abd')}  b.TXT\n`);
    expect(xb('diff -l *.txt', cwd)).toMatchObject({ status: 1, stdout: '3 143 144\n' });
    expect(xb('dump -p *.bin', cwd).stdout).toBe('78\n');
    expect(xb('diff *', cwd)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('3 files'),
    });
  });

  test.each(['NUL', 'nul:'])('-o %s makes no file', (name) => {
    const cwd = folder({ a: 'abc' });
    expect(xb(`hex a -o ${name}`, cwd)).toMatchObject({ status: 0, stdout: '', stderr: '' });
    expect(readdirSync(cwd)).toEqual(['a']);
  });

  test('-o replaces its own input with a long output, and --patch changes it in place', () => {
    const cwd = folder({ a: LONG });
    expect(xb('hex a -o a', cwd).status).toBe(0);
    expect(xb('dump --patch a', cwd, '0: 7878\r\n').status).toBe(0);
    expect(readFileSync(join(cwd, 'a'), 'latin1') === `xx${toHex(LONG).slice(2)}\n`).toBe(true);
    expect(readdirSync(cwd)).toEqual(['a']);
  });

  test('a reader that leaves is no error', () => {
    const reader = `const { spawn } = require('node:child_process');
      const child = spawn(process.execPath, [process.argv[2], 'hex', 'a']);
      child.stdout.once('data', () => child.stdout.destroy());
      child.stderr.pipe(process.stderr);
      child.on('exit', (status) => console.log(status));`;
    const cwd = folder({ a: LONG, 'reader.cjs': reader });
    expect(runOnWindows(['reader.cjs', PROGRAM], cwd)).toMatchObject({ stdout: '0\n', stderr: '' });
  });
});
