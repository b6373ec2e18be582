import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { crc32 } from 'node:zlib';
import { isRemark, readLine, splitLines } from '@x/checksums';
import { hasProgram, seededBytes } from '@x/testing';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { hash } from './node-digests.ts';
import { folder, run, XB, xb } from './run.ts';

const ODD = [
  'plain',
  'two  spaces ',
  ' lead',
  'back\\slash',
  'new\nline',
  'cr\r',
  '*star',
  'café (1) = x',
  'x deadbeef',
  'à',
];
const oddFolder = (more) =>
  folder({
    ...Object.fromEntries(ODD.map((name, index) => [name, seededBytes(index * 40000)])),
    ...more,
  });

describe.skipIf(!hasProgram('sha256sum'))('beside sha256sum', () => {
  test.each([[[]], [['--tag']], [['-b']], [['-b', '-t']], [['-z']], [['--tag', '-z']]])(
    'writes the same with %j',
    (flags) => {
      const cwd = oddFolder();
      const ours = xb(['hash', ...flags, ...ODD], { cwd });
      expect(ours.stdout).toBe(run('sha256sum', [...flags, ...ODD], { cwd }).stdout);
      writeFileSync(join(cwd, 'sums'), ours.bytes);
      const checked = xb(['hash', '-c', '--strict', 'sums'], { cwd });
      expect(checked).toMatchObject({ status: 0, stderr: '' });
      if (!flags.includes('-z'))
        expect(run('sha256sum', ['-c', '--strict', 'sums'], { cwd })).toEqual(checked);
    },
  );

  const good = `${hash('sha256', 'a')}  a\n`;
  const lists = {
    wrong: `${good}${hash('sha256', 'x')}  a\n`,
    missing: `${good}${hash('sha256', 'x')}  gone\n`,
    'all missing': `${hash('sha256', 'x')}  gone\n`,
    malformed: `# remark\n${good}not a line\n`,
    empty: '',
  };
  test.each(Object.keys(lists))('checks a list that is %s alike', (name) => {
    const cwd = folder({ a: 'a', sums: lists[name] });
    for (const flags of [[], ['--quiet'], ['--status'], ['--strict', '-w'], ['--ignore-missing']]) {
      const gnu = run('sha256sum', ['-c', ...flags, 'sums'], { cwd });
      const ours = xb(['hash', '-c', ...flags, 'sums'], { cwd });
      expect([ours.status, ours.stdout]).toEqual([gnu.status, gnu.stdout]);
      for (const line of gnu.stderr.match(/WARNING.*/g) ?? []) expect(ours.stderr).toContain(line);
    }
  });

  test.skipIf(process.platform !== 'linux')('takes a name that is not UTF-8', () => {
    const script = `printf a > $'\\xe9'; "$0" "$1" hash $'\\xe9' | tee sums | sha256sum -c && "$0" "$1" hash -c sums`;
    const { status, bytes } = run('bash', ['-c', script, process.execPath, XB], { cwd: folder() });
    expect([status, bytes.toString('latin1')]).toEqual([0, 'é: OK\né: OK\n']);
  });
});

describe('-c reads', () => {
  const sha = hash('sha256', 'a');
  const crc = crc32('a').toString(16).toUpperCase();
  test.each(
    Object.entries({
      CRLF: `${sha}  café\r\n`,
      'a mark': `\ufeff${sha}  café\n`,
      'UTF-16 in upper case': Buffer.from(`\ufeff${sha.toUpperCase()}  café\r\n`, 'utf16le'),
      'Latin-1': Buffer.from(`${sha}  café\n`, 'latin1'),
      'stray spaces': `\n  ${sha}   café \t\n\n`,
      'no-break spaces': `${sha}\u00a0\u00a0café\u00a0`,
      MD5: `${hash('md5', 'a')} *café\n`,
      'BSD, reversed': `${hash('sha1', 'a')} café\n`,
      OpenSSL: `SHA2-512(café)= ${hash('sha512', 'a')}\n`,
      base64: `SHA3-256 (café) = ${hash('sha3-256', 'a', 'base64')}\n`,
      SFV: `; made long ago\r\ncafé ${crc}\r\n`,
    }),
  )('%s', (_, sums) => {
    expect(xb(['hash', '-c', 'sums'], { cwd: folder({ café: 'a', sums }) })).toMatchObject({
      status: 0,
      stdout: 'café: OK\n',
      stderr: '',
    });
  });

  test("the algorithm in the list's name, and says when it cannot tell", () => {
    const cwd = folder({ a: 'a', B2SUMS: `${hash('blake2b512', 'a')}  a\n`, short: `${crc}  a\n` });
    expect(xb(['hash', '-c', 'B2SUMS'], { cwd }).status).toBe(0);
    // The catalogue's check value for CRC-16/MODBUS.
    const device = folder({ fw: '123456789', 'fw.modbus': '4b37  fw\n' });
    expect(xb(['hash', '-c', 'fw.modbus'], { cwd: device }).status).toBe(0);
    expect(xb(['hash', '-c', 'short'], { cwd })).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('give -a'),
    });
    expect(xb(['hash', '-c', '-a', 'crc32', 'short'], { cwd }).status).toBe(0);
  });

  test.each(
    [
      [['-a', 'md5,crc-16/modbus,xxh3_128,sha512_256'], []],
      [['-a', 'blake2b', '--length', '20', '--tag'], []],
      [['--format', 'base64'], []],
      [['--format', 'signed-bytes'], []],
      [['-a', 'xxh64', '--seed', '7', '--format', 'decimal']],
      [
        ['--hmac-key-file', 'a', '--tag'],
        ['--hmac-key-file', 'a'],
      ],
    ].map(([writing, reading = writing]) => ({ writing, reading })),
  )('what $writing wrote', ({ writing, reading }) => {
    const cwd = folder({ a: 'a', b: 'b' });
    xb(['hash', ...writing, 'b', '-o', 'sums'], { cwd });
    expect(xb(['hash', '-c', '--strict', ...reading, 'sums'], { cwd })).toMatchObject({
      status: 0,
      stderr: '',
    });
    writeFileSync(join(cwd, 'b'), 'changed');
    expect(xb(['hash', '-c', ...reading, 'sums'], { cwd })).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('b: FAILED'),
    });
  });

  test('only parts of the line, however that is damaged', () => {
    const lines = [`${sha}  a b`, `\\MD5 (a\\nb) = ${sha}`, `a b ${crc}`];
    const edit = fc.tuple(
      fc.nat(80),
      fc.nat(3),
      fc.constantFrom('', ' ', '\\', '(', ')', '=', '\r', '\0', '\xa0', '\xc2\xa0', '*'),
    );
    fc.assert(
      fc.property(fc.constantFrom(...lines), fc.array(edit, { maxLength: 4 }), (line, edits) => {
        const text = edits.reduce(
          (all, [at, drop, add]) => all.slice(0, at) + add + all.slice(at + drop),
          line,
        );
        for (const { value, name } of splitLines(text)
          .filter((each) => !isRemark(each))
          .flatMap(readLine)) {
          expect(text).toContain(value.replace(/=+$/, ''));
          expect(name?.length ?? 0).toBeLessThan(text.length);
        }
      }),
      { numRuns: 3000 },
    );
  });
});
