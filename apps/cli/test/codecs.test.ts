import { chmodSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { SLOW, seededBytes, toHex } from '@x/testing';
import { describe, expect, test } from 'vitest';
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

test('an unpaired digit gets advice that the running command can follow', () => {
  const { stderr } = xb(['hex', '-d', '--text', 'abc']);
  const [flag] = /--odd \S+/.exec(stderr);
  expect(stderr).toContain('Unpaired hex digit at offset 2');
  expect(toHex(xb(['hex', '-d', ...flag.split(' '), '--text', 'abc']).bytes)).toBe('0abc');
  expect(xb(['hash', '--hex', 'abc']).stderr).toBe(
    'xb: --hex: Unpaired hex digit at offset 2: restore the lost digit, or put a 0 where it was dropped\n',
  );
});

test('a value that is split between files is joined', () => {
  const cwd = folder({ p1: 'aGVsbG8gd2', p2: '9ybGQh' });
  expect(xb(['base64', '-d', 'p1', 'p2'], { cwd }).stdout).toBe('hello world!');
});

test('xb base64 --url', () => {
  expect(xb(['base64', '--url', '--hex', 'fb ff']).stdout).toBe('-_8\n');
  expect(toHex(xb(['base64', '--url', '-d', '--text', '-_8']).bytes)).toBe('fbff');
});

describe('failures', () => {
  test('bad data names the file, the place and the fix, and leaves -o as it was', () => {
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
});

test('-o may name the input, and keeps its mode and links', () => {
  const cwd = folder({ real: 'hi' });
  chmodSync(join(cwd, 'real'), 0o600);
  symlinkSync('real', join(cwd, 'link'));
  expect(xb(['hex', 'link', '-o', 'link'], { cwd }).status).toBe(0);
  expect(readFileSync(join(cwd, 'real'), 'utf8')).toBe('6869\n');
  expect(statSync(join(cwd, 'real')).mode & 0o777).toBe(0o600);
});

test.each(['MZX', 'MZX====='])(
  'the advice for the leftover digit of %s can be followed',
  SLOW,
  (text) => {
    const { status, stderr } = xb(['base32', '-d', '--text', text]);
    expect(status).toBe(1);
    const [flag] = /--leftover \w+/.exec(stderr);
    expect(xb(['base32', '-d', ...flag.split(' '), '--text', text]).stdout).toBe('f');
    const convert = ['convert', '--from', 'base32', '--to', 'hex', '--text'];
    expect(xb([...convert, text]).stderr).toContain('remove its last digit and any padding');
    expect(xb([...convert, 'MZ']).stdout).toBe('66\n');
  },
);

test('padding after a whole block of base32 is not blamed on a leftover digit', () => {
  expect(xb(['base32', '-d', '--text', 'MZXW6YTB=']).stderr).toMatch(/: look for a lost digit\n$/);
});

test.each([
  ['MTIz', '=AAAA', '123'],
  ['MTIz', '=AA', '123'],
  ['MTI', '=*', '12'],
  ['MQ', '=AA', '1'],
])(
  'the advice for PGP armour of %s with the checksum %s can be followed',
  SLOW,
  (digits, line, text) => {
    const input = `-----BEGIN PGP MESSAGE-----\n\n${digits}\n${line}\n-----END PGP MESSAGE-----\n`;
    const { status, stderr } = xb(['base64', '-d'], { input });
    expect(status).toBe(1);
    const [flag] = /--ignore-\w+/.exec(stderr);
    expect(xb(['base64', '-d', flag], { input }).stdout).toBe(text);
    const convert = xb(['convert', '--from', 'base64', '--to', 'hex'], { input });
    expect(convert.stderr).toContain('remove this checksum line');
  },
);

test.each([
  'hex -d',
  'hex -d --odd pad-start',
  'base32 -d --alphabet hex',
  'base64 -d',
  'dump -r -p',
])('xb %s does not take the offsets of a dump for data', SLOW, (line) => {
  expect(xb(line.split(' '), { input: '000000 61 62 63\n000003\n' })).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(/A row of a dump.*use xb dump -r/),
  });
});
