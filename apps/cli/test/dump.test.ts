import { hasProgram, seededBytes, toHex } from '@x/testing';
import { expect, test } from 'vitest';
import { folder, run, XB, xb } from './run.ts';

const NAME = '1é.bin';
const DATA = Buffer.concat([seededBytes(21), new Uint8Array(70), seededBytes(6)]);
const split = (flags) => flags.split(' ').filter(Boolean);

test
  .skipIf(!hasProgram('xxd'))
  .each([
    ...['', '-c 7 -g 3 -u', '-c0', '-s 0x11 -l 17', '-s -5', '-s +3 -l 010', '-s 200', '-l 0'],
    ...['-b', '-p', '-p -c 0', '-i', '-i -u -c 5', '-i -l 0'],
    ...['-ps', '-cols 5 -len 9 -seek 2 -groupsize 1', '-include -name key'],
  ])('xxd %s', (flags) => {
  const cwd = folder({ [NAME]: DATA });
  const words = [...split(flags), NAME];
  expect(xb(['dump', ...words], { cwd })).toEqual(run('xxd', words, { cwd }));
});

test.skipIf(!hasProgram('xxd')).each(['', '-i', '-p', '-s 70000 -l 300001'])(
  'a long pipe through xxd %s',
  (flags) => {
    const input = seededBytes(400_003);
    expect(
      xb(['dump', ...split(flags)], { input }).bytes.equals(
        run('xxd', split(flags), { input }).bytes,
      ),
    ).toBe(true);
  },
);

test.skipIf(!hasProgram('hexdump')).each(['', '-v', '-s 3 -l 80', '-s 200', '-s 3 -l 0'])(
  'hexdump -C %s',
  (flags) => {
    const cwd = folder({ [NAME]: DATA });
    const expected = run('hexdump', ['-C', ...split(flags.replace('-l', '-n')), NAME], { cwd });
    expect(xb(['dump', '-C', ...split(flags), NAME], { cwd })).toEqual(expected);
  },
);

test.skipIf(!hasProgram('xxd')).each([
  ['', ''],
  ['-p', '-p'],
  ['-ps', '-ps'],
  ['-s 5', ''],
  ['-s 5', '-s -5'],
  ['', '-s 3'],
])('a dump made with %j is restored with %j as by xxd', (made, restored) => {
  const input = run('xxd', split(made), { input: DATA }).bytes;
  const words = ['-r', ...split(restored)];
  expect(xb(['dump', ...words], { input })).toEqual(run('xxd', words, { input }));
});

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

test('the mend for an excerpt at a high address works', () => {
  const input = '7ffe00001000: 6869  hi\n';
  const [, seek] = /add -s (-\d+)/.exec(xb(['dump', '-r'], { input }).stderr);
  expect(xb(['dump', '-r', '-s', seek], { input }).stdout).toBe('hi');
});
