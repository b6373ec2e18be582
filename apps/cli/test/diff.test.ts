import { hasProgram, SLOW, seededBytes } from '@x/testing';
import { expect, test } from 'vitest';
import { folder, run, XB, xb } from './run.ts';

test('rows that differ stand side by side, up to the end of the shorter file', () => {
  const cwd = folder({ a: 'abcdEFGHij', b: 'abXdEFGHijk and more' });
  const { status, stdout } = xb(['diff', '-c', '4', 'a', 'b'], { cwd });
  expect(status).toBe(1);
  expect(stdout.split('\n')).toEqual([
    '00000000: 61 62 63 64  abcd | 61 62 58 64  abXd',
    '                ^^                  ^^',
    '00000008: 69 6a        ij   | 69 6a 6b 20  ijk',
    '                                    ^^ ^^',
    'a and b differ in 1 byte, first at offset 2 (0x2)',
    'a ends at offset 10 (0xa), and b goes on',
    '',
  ]);
});

test
  .skipIf(!hasProgram('cmp'))
  .each(['a a', 'a b', 'a none', 'none none', 'a missing', 'a .', 'block longer'])(
  'the status for %s is that of cmp',
  SLOW,
  (names) => {
    const cwd = folder({
      a: 'a',
      b: 'b',
      none: '',
      block: new Uint8Array(2 ** 17),
      longer: new Uint8Array(2 ** 17 + 1),
    });
    const { status } = run('cmp', names.split(' '), { cwd });
    const report = xb(['diff', ...names.split(' ')], { cwd });
    expect([report.status, report.stdout !== '']).toEqual([status, status === 1]);
    expect(xb(['diff', '-s', ...names.split(' ')], { cwd })).toMatchObject({ status, stdout: '' });
  },
);

test('--json reports a pipe against a file, and counts past --max-rows', () => {
  const [a, input] = [seededBytes(400_000), seededBytes(400_000)];
  for (const at of [131_071, 131_072, 399_999]) input[at] ^= 1;
  const { stdout } = xb(['diff', '--json', '-c', '3', '--max-rows', '1', 'a', '-'], {
    cwd: folder({ a }),
    input,
  });
  const row = (bytes) => Buffer.from(bytes).toString('hex', 131_070, 131_073);
  expect(JSON.parse(stdout)).toEqual({
    rows: [{ offset: 131_070, a: row(a), b: row(input) }],
    equal: false,
    firstOffset: 131_071,
    differingBytes: 3,
    comparedBytes: 400_000,
    shorter: null,
  });
});

test('equal files give an empty JSON report', () => {
  const { stdout } = xb(['diff', '--json', 'a', 'a'], { cwd: folder({ a: 'a' }) });
  expect(JSON.parse(stdout)).toMatchObject({ rows: [], equal: true, firstOffset: null });
});

test.skipIf(process.platform !== 'linux' || !hasProgram('script')).each(['', '--align'])(
  'a terminal gets the two sides in colour %s',
  (flag) => {
    const line = `"${process.execPath}" "${XB}" diff ${flag} a b`;
    const { stdout } = run('script', ['-qec', line, '/dev/null'], {
      cwd: folder({ a: 'a', b: 'b' }),
      env: { ...process.env, TERM: 'xterm', NO_COLOR: '' },
    });
    expect(stdout.replaceAll('\x1b', '')).toMatch(/\[31m[^[]*61.*\[32m[^[]*62/s);
  },
);
