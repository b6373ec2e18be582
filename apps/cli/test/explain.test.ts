import { createHmac } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { hasProgram, SLOW } from '@x/testing';
import { expect, it } from 'vitest';
import { hash } from './node-digests.ts';
import { folder, run, XB, xb } from './run.ts';

const mac = (key, data) => createHmac('sha256', key).update(data).digest('base64');

it('leads with the cause and the fix, and marks the difference', () => {
  const { status, stdout } = xb(['explain', hash('sha256', 'hello\n'), '--text', 'hello']);
  expect(status).toBe(0);
  expect(stdout).toMatch(
    /^Cause: +This is the SHA-256 of the input with a newline added.*\nFix: .*printf/s,
  );
  expect(stdout).toContain('Given:     hello\nHashed:    hello<LF>\n                ^^^^\n');
  expect(stdout).toMatch(
    /By chance: under 1 in 10\^7\d\nReproduce: xb explain --recipe 'add-lf sha256 hex' --text hello\n$/,
  );
});

it('calls a match a match, and asks for the other value', () => {
  const words = ['explain', hash('md5', 'plum'), '--text', 'plum'];
  expect(xb(words).stdout).toMatch(/^Match: +This is the MD5.*--mine/s);
  expect(xb([...words, '--mine', hash('md5', 'plum\n')]).stdout).toMatch(
    /^Match: +Theirs is the MD5.*\nCause: +They part at the input.*\nMine: +plum<LF>\n +\^{4}\nTheirs: +plum\n/s,
  );
});

it('says to log the bytes when theirs is right and mine is not found', SLOW, () => {
  const words = ['explain', hash('md5', 'plum'), '--text', 'plum', '--mine', hash('md5', 'other')];
  expect(xb(words).stdout.replace(/\s+/g, ' ')).toMatch(/not found.*log the exact bytes/);
});

it('gives luck no cause and no fix', () => {
  const { stdout } = xb(['explain', '9', '--text', 'hello']);
  expect(stdout).toMatch(/^Nothing is known yet/);
  expect(stdout).not.toMatch(/Cause:|Fix:/);
});

it('puts the carets under wide characters', () => {
  const { stdout } = xb(['explain', hash('md5', '日本é\n'), '--text', '日本é']);
  expect(stdout).toContain(`Hashed:    日本é<LF>\n${' '.repeat(11 + 5)}^^^^\n`);
});

it('takes what follows -- for a value or a file', SLOW, () => {
  const cwd = folder({ '-x': 'plum' });
  expect(xb(['explain', '--', hash('md5', 'plum'), '-x'], { cwd }).stdout).toMatch(
    /^Match.* \.\/-x\n$/s,
  );
  expect(xb(['explain', '-156908512', '--', '-x'], { cwd }).stdout).toMatch(/^No match/);
});

it.skipIf(!hasProgram('bash'))(
  'prints a secret only when asked, and its command still works',
  () => {
    const value = mac('hush', '17:x:quiet');
    const words = [
      'explain',
      value,
      '--text',
      'x',
      '--key',
      'hush',
      '--salt',
      'quiet',
      '--field',
      'X-Time: 17',
    ];
    const { stdout } = xb(words);
    expect(stdout).not.toMatch(/hush|quiet/);
    const script = `xb() { "$NODE" "$XB" "$@"; }; ${stdout.split('Reproduce: ')[1]}`;
    const env = { ...process.env, NODE: process.execPath, XB, KEY: 'hush', SALT: 'quiet' };
    expect(run('bash', ['-c', script], { env }).stdout).toBe(`${value}\n`);
    expect(xb([...words, '--show-key']).stdout).toContain('--key hush --salt quiet');
  },
  30_000,
);

it('keeps a key from a file out of the report', () => {
  const cwd = folder({ key: 'hush' });
  const { stdout } = xb(['explain', mac('hush', 'x'), '--text', 'x', '--key-file', 'key'], { cwd });
  expect(stdout).toContain('HMAC-SHA-256');
  expect(stdout).not.toContain('hush');
});

it('settles a short value with a second sample, from flags or files', () => {
  const [first, second] = ['01030000000a', '010300000001'];
  const cwd = folder({ first, second });
  const settled = (...words) =>
    JSON.parse(xb(['explain', '--json', ...words], { cwd }).stdout).settled;
  expect(settled('c5cd', 'first')).toBe(false);
  expect(settled('c5cd', 'first', '840a', 'second')).toBe(true);
  expect(settled('c5cd', '840a', '--hex', first, '--hex', second)).toBe(true);
});

it('says what it tried and exits 1 when nothing matches', SLOW, () => {
  const cwd = folder();
  const words = ['explain', hash('md5', 'other'), '--text', 'abc'];
  expect(xb(words)).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(
      /^No match\.\n\nWhat to try next.*key.*md5.*Tried.*charsets.*Not tried.*PBKDF2/s,
    ),
  });
  expect(xb([...words, '--json', '-o', 'report'], { cwd })).toMatchObject({
    status: 1,
    stdout: '',
  });
  expect(JSON.parse(readFileSync(join(cwd, 'report'), 'utf8')).matches).toEqual([]);
});

it.each([
  [[], 2, 'Give the value'],
  [['ab', 'cd', '--text', 'x'], 2, 'quote a value that has spaces'],
  [['abcd', '--kye=secret'], 2, "Unknown option '--kye'"],
  [['abcd', '--key-hex', 'secret'], 2, "argument '…' is invalid"],
  [['abcd', '--jsno'], 2, "Unknown option '--jsno'"],
  [['abcd', '--key-hex', 'xy'], 2, 'hex digits'],
  [['--recipe', 'sha265', '--text', 'x'], 2, 'did you mean sha256'],
  [['--recipe', 'from-hex md5', '--text', 'x'], 1, 'cannot be read as hex'],
  [['abcd', '--text', 'x', '--field', 'a'], 2, 'NAME=VALUE'],
  [['abcd', '--text', 'x', '--field', 'a=1', '--field', 'a=2'], 2, 'given twice'],
  [
    ['abcd', '--text', 'x', ...Array.from({ length: 257 }, (_, at) => `--field=f${at}=1`)],
    2,
    'up to 256',
  ],
  [['--recipe', 'join={t}{input} md5', '--text', 'x'], 2, 'add --field t=VALUE'],
  [['abcd', '--text', 'x', '--mine', '01', '--mine', '02'], 2, 'Give it once'],
  [['abcd', 'missing'], 1, 'missing: No such file'],
])('refuses %j', SLOW, (words, status, message) => {
  expect(xb(['explain', ...words])).toMatchObject({
    status,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});

it('points out a file given in place of the expected value', () => {
  const cwd = folder({ 'a.md5': hash('md5', 'a'), a: 'a' });
  const { status, stderr } = xb(['explain', 'a.md5', 'a'], { cwd });
  expect([status, stderr]).toEqual([1, expect.stringContaining('$(cat FILE)')]);
});
