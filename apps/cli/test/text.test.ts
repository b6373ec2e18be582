import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fromHex, hasProgram, SLOW, toHex } from '@x/testing';
import { expect, test } from 'vitest';
import { folder, run, xb } from './run.ts';

test
  .skipIf(!hasProgram('iconv'))
  .each([
    ['windows-1251', 'Съешь же ещё этих булок, 1.\n'],
    ['UTF-16', 'a Ж 日 😀\n'],
    ['UTF-32BE', 'a Ж 日 😀\n'],
    ...['SHIFT_JIS', 'EUC-JP', 'ISO-2022-JP', 'GBK', 'GB18030', 'BIG5', 'EUC-KR'].map((name) => [
      name,
      '日本人 abc\n',
    ]),
  ])('several chunks to and from %s match iconv', SLOW, (name, line) => {
  const input = Buffer.from(line.repeat(30_000));
  const expected = run('iconv', ['-f', 'utf-8', '-t', name], { input }).bytes;
  const cwd = folder({ plain: input, coded: expected });
  expect(xb(['text', '-f', 'utf-8', '-t', name, 'plain'], { cwd }).bytes.equals(expected)).toBe(
    true,
  );
  expect(xb(['text', '-f', name, 'coded'], { cwd }).bytes.equals(input)).toBe(true);
});

test.each([
  ['-t ascii -c', '61c3a9ff62', '6162'],
  ['-t ascii//IGNORE', '61c3a962', '6162'],
  ['-t ascii --replace', '61c3a9ff62', '613f3f62'],
  ['-t utf-8', 'feff00e9', 'c3a9'],
  ['-t utf-8', 'efbbbf', ''],
  ['-f utf-8 -t latin1', 'efbbbfc3a9', 'e9'],
  ['-f utf-16le', 'fffe6100', 'efbbbf61'],
  ['-f utf-16le --bom strip', 'fffe6100', '61'],
  ['-t ascii//TRANSLIT', 'c3a9e282ace697a5', '654555523f'],
  ['--from-code=utf8// --to-code ASCII//translit,ignore', 'c3a9ff', '65'],
  ['-t ucs-2', '61', '6100'],
  ['-f ucs-2', 'feff0061', '61'],
  ['-t big5-hkscs', 'e59885', '9def'],
  ['-s -f latin1 -t latin1', 'fffe', 'fffe'],
  ['--bom add', '61', 'efbbbf61'],
])('%s turns %s into %j', (flags, input, expected) => {
  const { status, bytes, stderr } = xb(['text', ...flags.split(' ')], { input: fromHex(input) });
  expect([status, toHex(bytes), stderr]).toEqual([0, expected, '']);
});

test('joined files get one mark', () => {
  const cwd = folder({ a: 'a', b: '\ufeffb' });
  expect(toHex(xb(['text', '-t', 'utf-16', 'a', 'b'], { cwd }).bytes)).toBe('fffe61006200');
});

test('an error names the character, its line and its offset, and keeps the old output', () => {
  const input = `${'line\n'.repeat(100_000)}Ж`;
  const cwd = folder({ out: 'old' });
  const { status, stderr } = xb(['text', '-t', 'latin1', '-o', 'out'], { input, cwd });
  expect(stderr).toMatch(/^xb: -:100001: No iso-8859-1 for U\+0416 "Ж" at offset 500000: .* -c /);
  expect([status, readFileSync(join(cwd, 'out'), 'utf8')]).toEqual([1, 'old']);
});

test('a mark that contradicts -f is pointed out', () => {
  expect(xb(['text', '-f', 'cp1252', '--hex', 'fffe6100']).stderr).toMatch(/mark of utf-16le/);
});

test('-l lists labels', () => {
  expect(xb(['text', '-l']).stdout).toMatch(/^iso-8859-1 latin1 .*^shift_jis sjis /ms);
});

test.each(['-f klingon', '-t ascii//FOLD', '-c --replace', '-t latin1 --bom add'])(
  '%s is bad usage',
  (flags) => {
    expect(xb(['text', '--text', 'a', ...flags.split(' ')]).status).toBe(2);
  },
);
