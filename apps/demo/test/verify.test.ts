import { createHash } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { crc32 } from 'node:zlib';
import { hasProgram, nearMisses, SLOW } from '@x/testing';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { folder, run, xb } from '../../cli/test/run.ts';
import { readList } from '../src/jobs/listing.ts';
import { verify } from '../src/jobs/verify.ts';

const BODY = 'the download\n';
const digest = (algorithm, encoding = 'hex', body = BODY) =>
  createHash(algorithm).update(body).digest(encoding);
const SHA256 = digest('sha256');
const OTHER = digest('sha256', 'hex', 'other');
const CRC = crc32(BODY).toString(16).padStart(8, '0');

function check(expected, { name = 'disk.iso', body = BODY, report = () => {} } = {}) {
  return verify({ input: '', notation: 'text', file: new File([body], name), expected }, report);
}
const checkTyped = (expected, input = BODY) =>
  verify({ input, notation: 'text', expected }, () => {});
const load = (...parts) => readList({ file: new File(parts, 'sums') });

describe('a list that a program wrote', () => {
  for (const [command, algorithm] of [
    ['sha256sum', 'sha256'],
    ['sha256sum -b', 'sha256'],
    ['sha256sum -z', 'sha256'],
    ['sha256sum --tag', 'sha256'],
    ['md5sum', 'md5'],
    ['b2sum', 'blake2b'],
    ['b2sum -l 256', 'blake2b'],
    ['b2sum --tag -l 200', 'blake2b'],
    ['cksum', 'posixCksum'],
    ['openssl dgst -sha512', 'sha512'],
    ['openssl dgst -sha1 -c', 'sha1'],
    ['openssl dgst -sha3-256 -r', 'sha3_256'],
  ]) {
    const [program, ...flags] = command.split(' ');
    test.skipIf(!hasProgram(program))(
      `${command}, with the verdicts of xb hash -c`,
      SLOW,
      async () => {
        const name = 'd\u00efsk 1.iso';
        const cwd = folder({ 'a.txt': 'other', [name]: BODY });
        const { bytes } = run(program, [...flags, 'a.txt', name], { cwd });
        writeFileSync(join(cwd, 'list'), bytes);
        const text = await load(bytes);
        expect(await check(text, { name })).toMatchObject({
          verdict: 'matches',
          checks: [{ algorithm, isRight: true, line: 2, name }],
          malformed: [],
        });
        expect(xb(['hash', '-c', 'list'], { cwd }).stdout).toContain(`${name}: OK`);

        writeFileSync(join(cwd, name), 'damaged');
        expect((await check(text, { name, body: 'damaged' })).verdict).toBe('differs');
        expect(xb(['hash', '-c', 'list'], { cwd }).stdout).toContain(`${name}: FAILED`);

        const renamed = { verdict: 'unlisted', names: ['a.txt', name], count: 2, sameAs: { name } };
        expect(await check(text, { name: 'disk (1).iso' })).toMatchObject(renamed);
        expect(await checkTyped(text)).toMatchObject(renamed);
      },
    );
  }
});

const SIGNED = `-----BEGIN PGP SIGNED MESSAGE-----\nHash: SHA256\n\n${SHA256}  disk.iso\n-----BEGIN PGP SIGNATURE-----\n\n${digest('sha384', 'base64', 'signature')}\n=AbCd\n-----END PGP SIGNATURE-----\n`;
const FORMS = [
  SHA256,
  ` "${SHA256.toUpperCase()}"\n`,
  SHA256.match(/.{1,10}/g).join(' '),
  digest('sha256', 'base64url'),
  `sha256:${SHA256}`,
  `sha256=${SHA256}`,
  `md5:${digest('md5')} sha256:${SHA256}`,
  `integrity="sha384-${digest('sha384', 'base64', 'old')} sha384-${digest('sha384', 'base64')}"`,
  `${OTHER} a\n${SHA256} disk.iso`,
  `${OTHER}\ta\r\n${SHA256}\t./images/disk.iso\r\n`,
  `; a remark\na.txt 00000000\ndisk.iso ${CRC}\n`,
  `${OTHER}  a\ndisk.iso ${CRC}\n`,
  `SHA256 hash of disk.iso:\r\n${SHA256}\r\nCertUtil: -hashfile command completed successfully.\r\n`,
  `Algorithm  Hash  Path\n---------  ----  ----\nSHA256  ${OTHER}  C:\\a\nSHA256  ${SHA256}  C:\\Users\\disk.iso\n`,
  `${SHA256}  another-name.iso`,
  SIGNED,
];

test.each(FORMS)('%j tells the file from a damaged one', async (text) => {
  expect((await check(text)).verdict).toBe('matches');
  expect((await check(text, { body: 'damaged' })).verdict).toBe('differs');
});

test('a list for one file applies to any name, and to typed input', async () => {
  expect((await check(SIGNED, { name: 'disk (1).iso' })).verdict).toBe('matches');
  expect((await checkTyped(SIGNED)).verdict).toBe('matches');
  expect((await checkTyped(SIGNED, '')).verdict).toBe('differs');
});

test('a file may be named by its digest', async () => {
  expect((await check(`${SHA256}  ${SHA256}`, { name: SHA256 })).verdict).toBe('matches');
});

test('our value is in the form of theirs', async () => {
  expect((await check(OTHER)).checks).toEqual([
    { algorithm: 'sha256', expected: OTHER, actual: SHA256, isRight: false, isGuess: true },
  ]);
  expect((await check(OTHER.toUpperCase())).checks[0].actual).toBe(SHA256.toUpperCase());
  expect((await check(`sha256-${digest('sha256', 'base64', '')}`)).checks).toMatchObject([
    { actual: digest('sha256', 'base64'), isGuess: false },
  ]);
  // POSIX gives this sum for no input.
  expect((await check('1234567 9 disk.iso', { body: '' })).checks[0].actual).toBe('4294967295');
});

test('every line for the file must hold, and lines keep their numbers', async () => {
  const text = `\n\nMD5 (x) = ${digest('md5')}\nnonsense\nSHA256 (x) = ${OTHER}\n`;
  for (const name of ['x', 'renamed']) {
    expect(await check(text, { name })).toMatchObject({
      verdict: 'differs',
      checks: [
        { line: 3, isRight: true },
        { line: 5, isRight: false },
      ],
      malformed: [4],
    });
  }
});

test('of files with one name in several folders, one that matches is enough', async () => {
  const text = `${OTHER}  arm/disk.iso\n${SHA256}  x64/disk.iso\n${SHA256}  old-disk.iso\n`;
  expect((await check(text)).checks).toMatchObject([{ name: 'x64/disk.iso', isRight: true }]);
  expect(await check(text, { body: '' })).toEqual({
    verdict: 'ambiguous',
    names: ['arm/disk.iso', 'x64/disk.iso'],
  });
});

test('a long list without the file gives its first names', SLOW, async () => {
  const text = Array.from({ length: 50_000 }, (_, at) => `${OTHER}  ${at}\n`).join('');
  expect(await check(text)).toEqual({ verdict: 'unlisted', names: [...'01234'], count: 50_000 });
});

test.each([
  '',
  ' \n',
  '12345',
  'cbf43926',
  '90 01',
  'id 12345678',
  `t=1700000000,v1=${SHA256}`,
  `v0=${SHA256}`,
  SHA256.slice(0, 20),
  '{"a": 1}',
])('%j is no checksum', async (text) => {
  expect(await check(text)).toEqual({ verdict: 'unread' });
});

test.each([
  [`SHA256  ${SHA256.slice(0, 40).toUpperCase()}...  C:\\disk.iso`, /PowerShell cut/],
  [`HMAC-SHA256(disk.iso)= ${SHA256}`, /needs a key/],
  [`TIGER (disk.iso) = ${SHA256}`, /^TIGER is not/],
  [`SHA256 (disk.iso) = ${SHA256.slice(2)}`, /SHA256's length/],
  [`${OTHER}  a\n${SHA256.slice(2)}  disk.iso`, /line 2/],
])('%j has a problem, which names no flag', async (text, problem) => {
  const result = await check(text);
  expect(result).toEqual({ verdict: 'unread', problem: expect.stringMatching(problem) });
  expect(result.problem).not.toMatch(/\s-|flag/);
});

test('damaged text is never an error, and never matches another file', async () => {
  await fc.assert(
    fc.asyncProperty(nearMisses(FORMS), async (text) => {
      expect((await check(text, { body: 'damaged' })).verdict).not.toBe('matches');
    }),
    { numRuns: 1000 },
  );
});

test('a file is read again only for rivals, and progress rises to 1', async () => {
  const body = new Uint8Array(3 * 2 ** 20).fill(7);
  for (const [algorithm, passes] of [
    ['sha512', 1],
    ['blake2b512', 2],
  ]) {
    const file = new File([body], 'disk.iso');
    const progress = [];
    let reads = 0;
    file.stream = () => {
      reads++;
      return new Blob([body]).stream();
    };
    const expected = digest(algorithm, 'hex', body);
    const result = await verify({ input: '', notation: 'text', file, expected }, (done) =>
      progress.push(done),
    );
    expect([result.verdict, reads, progress.at(-1)]).toEqual(['matches', passes, 1]);
    expect(progress).toEqual(progress.toSorted((a, b) => a - b));
  }
});

describe('readList', () => {
  const text = `${OTHER}  a\n${SHA256}  caf\u00e9.iso\n`;
  test.each([
    ['a byte order mark', `\ufeff${text}`],
    ['UTF-16', Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le')],
    ['big-endian UTF-16 with no mark', Buffer.from(text, 'utf16le').swap16()],
    ['Latin-1', Buffer.from(text, 'latin1')],
    ['CR', text.replaceAll('\n', '\r')],
    ['NUL', text.replaceAll('\n', '\0')],
  ])('reads %s', async (_, saved) => {
    expect(await load(saved)).toBe(text);
  });

  test('keeps a name with a line end, from a list with NULs', async () => {
    const list = await load(`${OTHER}  a\0${SHA256}  b\nc\0`);
    expect((await check(list, { name: 'b\nc' })).verdict).toBe('matches');
  });

  test.each([
    [/not text/, [createHash('shake128', { outputLength: 4000 }).digest()]],
    [/none of its lines/, ['Read me\nfirst\n']],
    [/none of its lines/, []],
    [/over 4 MiB/, [new Uint8Array(2 ** 22 + 1)]],
    [/UTF-16 and in UTF-8/, [text, Buffer.from(text, 'utf16le')]],
    [/UTF-16 and in UTF-8/, [Buffer.from(text, 'utf16le'), `${OTHER}  b\n`]],
  ])('refuses with %s', async (message, parts) => {
    await expect(load(...parts)).rejects.toThrow(message);
  });
});
