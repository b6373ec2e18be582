import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { hasProgram, seededBytes, toHex } from '@x/testing';
import { describe, expect, test, vi } from 'vitest';
import { folder, run, XB, xb } from './run.ts';

const DATA = seededBytes(700_001);

test('xb hex prints one line, and reads it back', () => {
  const { stdout } = xb(['hex'], { input: DATA });
  expect(stdout).toBe(`${toHex(DATA)}\n`);
  expect(xb(['hex', '-d'], { input: stdout }).bytes.equals(DATA)).toBe(true);
  expect(xb(['hex', '-u', '--text', 'é']).stdout).toBe('C3A9\n');
  expect(xb(['hex', '-d', '--odd', 'pad-last', '--text', '132']).bytes).toEqual(
    Buffer.from([0x13, 2]),
  );
});

test.each([
  'hex -d --text abc',
  'hash --hex abc',
  'bits xor --key-hex abc --text a',
  'find-crc abc:12',
  'sms unpack --text abc',
])('xb %s mends an unpaired digit with a command that works', (line) => {
  const [, mend] = /Unpaired hex digit at offset 2: .* xb (.+)\n$/.exec(xb(line.split(' ')).stderr);
  expect(xb(mend.split(' '), { input: 'abc' }).bytes).toEqual(Buffer.from([0x0a, 0xbc]));
});

describe.each(['base64', 'base32'])('xb %s', (name) => {
  test.skipIf(!hasProgram(name))('writes what GNU writes, and reads it', () => {
    for (const [length, flags] of [
      [0, []],
      [57, []],
      [58, ['-w', '1']],
      [100, ['-w0']],
      [700_001, []],
      [700_001, ['--wrap=63']],
    ]) {
      const cwd = folder({ data: DATA.subarray(0, length) });
      const { stdout } = run(name, [...flags, 'data'], { cwd });
      expect(xb([name, ...flags, 'data'], { cwd }).stdout).toBe(stdout);
      expect(xb([name, '-d'], { input: stdout }).bytes.equals(DATA.subarray(0, length))).toBe(true);
    }
  });

  test.skipIf(!hasProgram(name))('reads joined values and garbage as GNU does', () => {
    const one = run(name, [], { input: 'hi' }).stdout;
    for (const [flags, input] of [
      ['-d', one + one],
      ['-di', `-_*${one[0]}\xff #${one.slice(1)}!`],
    ]) {
      const options = { input: Buffer.from(input, 'latin1') };
      const gnu = run(name, [flags], options);
      expect(xb([name, flags], options)).toMatchObject({ status: 0, stdout: gnu.stdout });
      expect(gnu.status).toBe(0);
    }
  });
});

test('xb base64 --url', () => {
  expect(xb(['base64', '--url', '--hex', 'fb ff']).stdout).toBe('-_8\n');
  expect(toHex(xb(['base64', '--url', '-d', '--text', '-_8']).bytes)).toBe('fbff');
});

describe('failures', () => {
  test('bad data names the file, the place and the mend, and leaves -o as it was', () => {
    const cwd = folder({ 'in.hex': '6869\n68zz\n', out: 'old' });
    expect(xb(['hex', '-d', 'in.hex', '-o', 'out'], { cwd })).toMatchObject({
      status: 1,
      stderr: 'xb: in.hex:2:3: Unexpected "z" at offset 7: hex digits are 0-9 and a-f\n',
    });
    expect(readFileSync(join(cwd, 'out'), 'utf8')).toBe('old');
    expect(readdirSync(cwd).sort()).toEqual(['in.hex', 'out']);
  });

  test('a missing file exits 1, with no raw control character', () => {
    expect(xb(['hex', 'no\x1b[2Jfile'])).toMatchObject({
      status: 1,
      stderr: 'xb: no\\x1b[2Jfile: No such file or directory\n',
    });
  });

  test.each([
    [['hex', '--nope']],
    [['hex', '-w', 'x']],
    [['hex', 'a', '--text', 'b']],
    [['hex', '--hex', 'z']],
    [[]],
  ])('bad usage %j exits 2', (words) => expect(xb(words)).toMatchObject({ status: 2, stdout: '' }));

  test('a mistyped command gets a suggestion', () => {
    expect(xb(['bas64']).stderr).toMatch(/Did you mean base64/);
  });

  test('a closed pipe ends it quietly', () => {
    const script = `"$0" "$1" hex < /dev/zero | head -c 4; echo " \${PIPESTATUS[0]}"`;
    expect(run('bash', ['-c', script, process.execPath, XB])).toMatchObject({
      stdout: '0000 0\n',
      stderr: '',
    });
  });

  test('an interrupt leaves no draft behind', async () => {
    const cwd = folder({ out: 'old' });
    const child = spawn(process.execPath, [XB, 'hex', '-o', 'out'], { cwd });
    child.stdin.write('a');
    await vi.waitFor(
      () =>
        expect(
          readdirSync(cwd)
            .map((name) => statSync(join(cwd, name)).size)
            .sort(),
        ).toEqual([2, 3]),
      30_000,
    );
    child.kill('SIGINT');
    expect(await once(child, 'exit')).toEqual([null, 'SIGINT']);
    expect(readdirSync(cwd)).toEqual(['out']);
  });
});

test('-o may name the input, and keeps its mode and links', () => {
  const cwd = folder({ real: 'hi' });
  chmodSync(join(cwd, 'real'), 0o600);
  symlinkSync('real', join(cwd, 'link'));
  expect(xb(['hex', 'link', '-o', 'link'], { cwd }).status).toBe(0);
  expect(readFileSync(join(cwd, 'real'), 'utf8')).toBe('6869\n');
  expect(statSync(join(cwd, 'real')).mode & 0o777).toBe(0o600);
});
