import { closeSync, openSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { hasProgram, SLOW, toHex } from '@x/testing';
import { describe, expect, test } from 'vitest';
import { folder, run, XB, xb } from './run.ts';

const split = (flags) => flags.split(' ').filter(Boolean);

test('a dump saved by Windows reads like a clean one', () => {
  const saved = '\ufeff00000000:\u00a06162 6364  abcd \r\n\r\n00000004: 65         e\r\n';
  for (const input of [Buffer.from(saved), Buffer.from(saved, 'utf16le')]) {
    expect(toHex(xb(['dump', '-r'], { input }).bytes)).toBe('6162636465');
  }
});

test.each([
  ['0000: 61\nffffffffffff: 62\n', /--max-fill/],
  ['0000: 61\n0001: 6x\n', /^xb: dump:2:8: Unexpected "x"/],
  ['48656c6c6f\n', /-r -p/],
])('%j is refused', (dump, message) => {
  const { status, stderr } = xb(['dump', '-r', 'dump'], { cwd: folder({ dump }) });
  expect([status, stderr]).toEqual([1, expect.stringMatching(message)]);
});

test.each(['-c 257', '-b -p', '-r -i', '-s -1', '-l 09', '-C -n 16'])(
  '%s is bad usage',
  (flags) => {
    expect(xb(['dump', ...split(flags)], { input: 'a' }).status).toBe(2);
  },
);

test.skipIf(process.platform !== 'linux' || !hasProgram('script'))(
  'a terminal gets colour, unless NO_COLOR is set',
  () => {
    const show = (NO_COLOR) =>
      run('script', ['-qec', `"${process.execPath}" "${XB}" dump --hex 0041`, '/dev/null'], {
        env: { ...process.env, TERM: 'xterm', NO_COLOR },
      }).stdout;
    expect(show('')).toContain('\x1b[90m00\x1b[39m\x1b[36m41\x1b[39m');
    expect(show('1')).toMatch(/^00000000: 0041 +\.A\s+$/);
  },
);

test("xxd's spellings are left alone in a value and a file's name", () => {
  const cwd = folder({ '-ps': 'a' });
  expect(xb(['dump', '-ps', '--text', '-ps']).stdout).toBe('2d7073\n');
  expect(xb(['dump', '-ps', '--', '-ps'], { cwd }).stdout).toBe('61\n');
});

test('the advice for an excerpt at a high address works', () => {
  const input = '7ffe00001000: 6869  hi\n';
  const [, seek] = /add -s (-\d+)/.exec(xb(['dump', '-r'], { input }).stderr);
  expect(xb(['dump', '-r', '-s', seek], { input }).stdout).toBe('hi');
});

test('a negative seek works on a file given as standard input', () => {
  const file = openSync(join(folder({ f: 'abcdef' }), 'f'), 'r');
  const { stdout } = xb(['dump', '-s', '-2', '-c', '2'], { stdio: [file, 'pipe', 'pipe'] });
  closeSync(file);
  expect(stdout).toBe('00000004: 6566  ef\n');
});

test.each([
  ['4: 58\n1: 59 5a\n', 0, 'aYZdXf'],
  ['7: 21\n', 0, 'abcdef\0!'],
  ['0: 58\n1: 5z\n', 1, 'abcdef'],
  ['0: 58\n7ffe00000000: 58\n', 1, 'abcdef'],
])('the patch %j is applied whole or not at all', (input, status, contents) => {
  const cwd = folder({ f: 'abcdef' });
  expect(xb(['dump', '--patch', 'f'], { cwd, input }).status).toBe(status);
  expect(readFileSync(join(cwd, 'f'), 'latin1')).toBe(contents);
});

describe.skipIf(!hasProgram('xxd'))('a patch made from the output of xxd', () => {
  const old = 'Hello, world. '.repeat(7);
  const xxd = (flags, input = old) => run('xxd', split(flags), { input }).stdout;
  function patch(input, flags = '') {
    const cwd = folder({ f: old });
    const { status, stderr } = xb(['dump', '--patch', 'f', ...split(flags)], { cwd, input });
    expect(readFileSync(join(cwd, 'f'), 'latin1')).toBe(old);
    return status === 0 ? 'applied' : stderr;
  }

  test.each(['-c 1', '-c 2', '-c 8', '-c 10', '-c 32', '-s 32 -l 32'])(
    'needs -d for decimal offsets with %s',
    SLOW,
    (flags) => {
      expect(patch(xxd(`-d ${flags}`))).toContain('add -d');
      expect(patch(xxd(`-d ${flags}`), '-d')).toBe('applied');
    },
  );

  test('may have hex offsets that look decimal', () => {
    const rows = xxd('-c 1').split('\n');
    expect(patch(`0x${rows[9]}\n${rows[16]}`)).toBe('applied');
    expect(patch([...rows.slice(0, 0x1a), ...rows.slice(0x20)].join('\n'))).toBe('applied');
  });

  test.each([
    ['-e -l 12', '6c6c6548', '6c6c654a'],
    ['-e -l 12', '6c6c6548 77202c6f', '00000000 00000000'],
    ['-e -l 4', '48', '00'],
    ['-e -g 2 -l 12', '6548', '654a'],
    ['-e -s 6 -l 8', '77', '57'],
    ['-e -E', '', ''],
    ['-e -E -l 16', '48', '4a'],
  ])('is refused with %s and %j changed to %j', SLOW, (flags, from, to) => {
    expect(patch(xxd(flags).replace(from, to))).toContain('Little-endian words');
  });

  test('is not restored with false gaps', () => {
    expect(xb(['dump', '-r'], { input: xxd('-d -s 32') }).stderr).toContain('add -d');
  });
});
