import { createHash, createHmac } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { crc32 } from 'node:zlib';
import { SLOW } from '@x/testing';
import { describe, expect, test } from 'vitest';
import { hash } from './node-digests.ts';
import { folder, run, shell, UNPRIVILEGED, XB, xb } from './run.ts';

test('an unreadable file is reported, the others are hashed, and -o is left alone', () => {
  const cwd = folder({ a: 'a', sums: 'old' });
  expect(xb(['hash', 'gone', '.', 'a'], { cwd })).toMatchObject({
    status: 1,
    stdout: `${hash('sha256', 'a')}  a\n`,
    stderr: 'xb: gone: No such file or directory\nxb: .: Is a directory\n',
  });
  expect(xb(['hash', 'gone', 'a', '-o', 'sums'], { cwd }).status).toBe(1);
  expect(readFileSync(join(cwd, 'sums'), 'utf8')).toBe('old');
});

describe('-c does not exit 0', () => {
  const good = `${hash('sha256', 'a')}  a\n`;

  test.each([
    ['after a failure', `${hash('sha256', 'b')}  a\n`, 'a: FAILED\n1\n'],
    ['before the end', good, 'a: OK\n141\n'],
  ])('when its reader leaves %s', SLOW, (_, first, stdout) => {
    const cwd = folder({ a: 'a', S: first + good.repeat(30_000) });
    expect(shell('set -o pipefail; xb hash -c S | head -1; echo $?', { cwd }).stdout).toBe(stdout);
  });

  test.skipIf(UNPRIVILEGED === undefined)('for a file out of reach, with --ignore-missing', () => {
    const cwd = folder({
      a: 'a',
      S: good + good.replace('  ', '  d/') + good.replace('  ', '  no'),
    });
    const script = 'mkdir -m 0 d; xb hash -c --ignore-missing S; echo $?; chmod 700 d';
    expect(shell(script, { cwd, unprivileged: true }).stdout).toBe(
      'a: OK\nd/a: FAILED open or read\n1\n',
    );
  });
});

test('-c finds the file that a bare digest is for, and warns of a heading', () => {
  const sha = hash('sha256', 'a');
  const cwd = folder({ a: 'a', 'a.sha256': `${sha}\n`, S: `Release 20240115\n${sha}  a\n` });
  expect(xb(['hash', '-c', 'a.sha256', 'S'], { cwd })).toMatchObject({
    status: 0,
    stdout: 'a: OK\na: OK\n',
    stderr: 'xb: WARNING: 1 line is improperly formatted\n',
  });
});

test.each([
  [
    ['-a', 'md5', '--format', 'signed-bytes', '--text', 'abc'],
    '[-112, 1, 80, -104, 60, -46, 79, -80, -42, -106, 63, 125, 40, -31, 127, 114]\n',
  ],
  [['-a', 'CRC32', '--format', 'decimal', '--text', '123456789'], '3421780262\n'],
  [['-a', 'xxh64', '--seed', '0xabcd', '--text', '7'], '0e70518845e4533b\n'],
  [['--format', 'base64', '--hex', '61'], `${hash('sha256', 'a', 'base64')}\n`],
  [['--base64', '--tag'], `SHA256 (-) = ${hash('sha256', 'a', 'base64')}\n`],
  [['-a', 'md5', '--raw'], createHash('md5').update('a').digest().toString()],
  [['-a', 'md5', '-a', 'sha1'], `MD5 (-) = ${hash('md5', 'a')}\nSHA1 (-) = ${hash('sha1', 'a')}\n`],
  [['--hmac-key-file', 'key'], `${createHmac('sha256', 'k\n').update('a').digest('hex')}  -\n`],
  [['--expect', hash('md5', 'a').toUpperCase()], '-: OK\n'],
  [['--expect', hash('sha1', 'a', 'base64')], '-: OK\n'],
  [['-a', 'crc32', '--expect', `${crc32('bb')}`, '--text', 'bb'], '--text: OK\n'],
])('xb hash %j', (words, stdout) => {
  expect(xb(['hash', ...words], { input: 'a', cwd: folder({ key: 'k\n' }) })).toMatchObject({
    status: 0,
    stdout,
  });
});

test.each([
  [['--expect', hash('md5', 'b')], 1, /MD5 is 0cc175b9.*xb explain/],
  [['--expect', 'abcd'], 2, /Give -a/],
  [['-a', 'sha265'], 2, /Did you mean sha256\?/],
  [['-a', 'crc16'], 2, /ambiguous.*CRC-16\/MODBUS/],
  [['--seed', '1'], 2, /sha256 takes no seed/],
  [['-a', 'xxh32', '--seed', '0x100000000'], 2, /32 unsigned bits/],
  [['--quiet'], 2, /only with -c/],
])('xb hash %j fails', (words, status, message) => {
  expect(xb(['hash', ...words], { input: 'a' })).toMatchObject({
    status,
    stderr: expect.stringMatching(message),
  });
});

test('--list names every algorithm', () => {
  expect(
    JSON.parse(xb(['hash', '--list', '--json']).stdout).algorithms.filter(
      ({ kind }) => kind === 'crc',
    ),
  ).toHaveLength(113);
  expect(xb(['hash', '--list']).stdout).toMatch(/^sha256 +256 bits/m);
});

test('hashes without WebAssembly', () => {
  // The empty input's digest, from the BLAKE3 test vectors.
  const words = ['--jitless', XB, 'hash', '-a', 'blake3', '--text', ''];
  expect(run(process.execPath, words).stdout).toBe(
    'af1349b9f5f9a1a6a0404dea36dcc9499bcb25c9adc112b7cc9a93cae41f3262\n',
  );
});

describe('lists that are joined', () => {
  const lists = [`\ufeff${hash('sha256', 'a')}  a\r\n`, `\ufeff${hash('sha256', 'x')}  b\r\n`];
  const check = (...encodings) => {
    const S = Buffer.concat(lists.map((list, at) => Buffer.from(list, encodings[at])));
    // An odd length would be refused as unfinished UTF-16.
    const even = Buffer.concat([S, Buffer.alloc(S.length % 2, '\n')]);
    return xb(['hash', '-c', 'S'], { cwd: folder({ a: 'a', b: 'b', S: even }) });
  };

  test.each(['utf8', 'utf16le'])('are all checked, with their marks in %s', (encoding) => {
    expect(check(encoding, encoding)).toMatchObject({ status: 1, stdout: 'a: OK\nb: FAILED\n' });
  });

  test.each([
    ['utf8', 'utf16le'],
    ['utf16le', 'utf8'],
  ])('are refused in %s and %s', (...encodings) => {
    expect(check(...encodings)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('UTF-16 and in UTF-8'),
    });
  });
});

// The lines are those of coreutils 9.11.
describe("cksum's -a crc32b, sha2 and sha3", () => {
  const inFolder = (line, files = {}) =>
    xb(line.split(' '), { cwd: folder({ a: 'abc', ...files }) });

  test.each([
    ['-a crc32b', '891568578 3 a\n'],
    ['-a sha2 -l 384 --tag', `SHA384 (a) = ${hash('sha384', 'abc')}\n`],
    ['-a sha3 -l 224 --untagged', `${hash('sha3-224', 'abc')}  a\n`],
  ])('%s', SLOW, (flags, S) => {
    expect(inFolder(`hash ${flags} a`).stdout).toBe(S);
    const [algorithm] = /-a \w+/.exec(flags);
    for (const line of ['hash -c S', `hash ${algorithm} -c S`]) {
      expect(inFolder(line, { S })).toMatchObject({ status: 0, stdout: 'a: OK\n' });
      expect(inFolder(line, { S, a: 'abd' })).toMatchObject({ status: 1, stdout: 'a: FAILED\n' });
    }
  });

  test.each(['-a sha2', '-a sha3 -l 128'])('%s is bad usage', (flags) => {
    expect(inFolder(`hash ${flags} a`)).toMatchObject({ status: 2, stdout: '' });
  });

  test.each([
    ['-c S', 'BLAKE2b-48 (a) = fc1f97C4\n'],
    ['-a blake2b -l 48 -c S', 'fc1f97C4  a\n'],
  ])('%s reads base64 that has only hex digits', (flags, S) => {
    expect(inFolder(`hash ${flags}`, { a: 'esq', S }).stdout).toBe('a: OK\n');
  });
});

test.each([
  ['sha999-abcd GOOD', 0],
  ['GOOD sha999-abcd', 0],
  ['unknown GOOD?x=1 blake3-AAAA', 0],
  ['WEAK\n  sha999-abcd\n  GOOD', 0],
  ['GOOD sha999-abcd STRONG', 1],
  ['sha999-abcd sha998-abcd', 2],
])('the integrity value %j exits with %i', (form, status) => {
  const value = form
    .replace('GOOD', `sha384-${hash('sha384', 'a', 'base64')}`)
    .replace('WEAK', `sha256-${hash('sha256', 'b', 'base64')}`)
    .replace('STRONG', `sha512-${hash('sha512', 'b', 'base64')}`);
  expect(xb(['hash', '--expect', value, '--text', 'a']).status).toBe(status);
});
