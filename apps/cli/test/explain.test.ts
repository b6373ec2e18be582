import { createHash, createHmac } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { hasProgram } from '@x/testing';
import { describe, expect, it } from 'vitest';
import { folder, run, XB, xb } from './run.ts';

const hex = (name, data) => createHash(name).update(data).digest('hex');
const mac = (key, data) => createHmac('sha256', key).update(data).digest('base64');

/** Explains a value, and gives what the reported command prints in a shell. */
function roundTrip(expected, words, options = {}, shellInput = '') {
  const { status, stdout, stderr } = xb(['explain', expected, '--json', ...words], options);
  expect([status, stderr]).toEqual([0, '']);
  const { command } = JSON.parse(stdout).matches[0];
  expect(command).not.toMatch(/\p{Cc}/u);
  const script = `xb() { "$NODE" "$XB" "$@"; }; ${command}`;
  const env = { ...process.env, NODE: process.execPath, XB };
  return run('bash', ['-c', script], { ...options, input: shellInput, env }).stdout;
}

describe.skipIf(!hasProgram('bash'))('the reproducing command', () => {
  it.each([`it's "$HOME" \`id\` \\ !x *`, '', '--json', ' a\tb\r\n\x1b[2J', 'e\u0301 😀'])(
    'is right for the text and key %j',
    (text) => {
      const value = hex('md5', `${text}\n`).toUpperCase().match(/../g).join(':');
      expect(roundTrip(value, ['--text', text])).toBe(`${value}\n`);
      expect(roundTrip(mac(text, text), ['--text', text, '--key', text])).toBe(
        `${mac(text, text)}\n`,
      );
      expect(roundTrip(hex('sha1', `x${text}`), ['--text', 'x', '--salt', text])).toBe(
        `${hex('sha1', `x${text}`)}\n`,
      );
    },
    30_000,
  );

  it('is right for a negative number', () => {
    expect(roundTrip('-156908512', ['--text', 'foo'])).toBe('-156908512\n');
  });

  it('is right for a list that begins with a minus sign, and for escapes', () => {
    const list = [...new Int8Array(createHash('md5').update('abc').digest())].join(' ');
    for (const value of [list, hex('md5', 'abc').replace(/../g, '\\x$&')]) {
      expect(roundTrip(value, ['--text', 'abc'])).toBe(`${value}\n`);
    }
  });

  it.each(["it's a $file", '-n', "new\nline\\'"])('is right for files named %j', (name) => {
    const cwd = folder({ [name]: 'a\r\nb\r\n', [`${name}.key`]: 'hush' });
    const value = mac('hush', 'a\nb\n');
    expect(roundTrip(value, ['--key-file', `${name}.key`, `./${name}`], { cwd })).toBe(
      `${value}\n`,
    );
  });

  it('spells out a short pipe, and reads a long one again', () => {
    const short = Buffer.from([0, 0xff, 0x80]);
    expect(roundTrip(hex('md5', short), [], { input: short })).toBe(`${hex('md5', short)}\n`);
    const input = 'line\n'.repeat(300_000);
    const value = hex('md5', input.replaceAll('\n', '\r\n'));
    expect(roundTrip(value, [], { input }, input)).toBe(`${value}\n`);
  }, 30_000);
});

it('tells the cause, the mend, the chance and the command', () => {
  const { status, stdout } = xb(['explain', hex('sha256', 'hello\n'), '--text', 'hello']);
  expect(status).toBe(0);
  expect(stdout).toMatch(
    /^SHA-256 of the input with a newline added.*\n +Mend: .*printf.*\n +By chance: under 1 in 10\^7\d\n +Reproduce: xb explain --recipe 'add-lf sha256 hex' --text hello\n$/,
  );
});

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

it('says what it tried and exits 1 when nothing matches', () => {
  const cwd = folder();
  const words = ['explain', hex('md5', 'other'), '--text', 'abc'];
  expect(xb(words)).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/^No match.*md5.*utf-16le/s),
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
  [['abcd', '--jsno'], 2, "Unknown option '--jsno'"],
  [['abcd', '--key-hex', 'xy'], 2, 'hex digits'],
  [['--recipe', 'sha265', '--text', 'x'], 2, 'did you mean sha256'],
  [['--recipe', 'from-hex md5', '--text', 'x'], 1, 'cannot be read as hex'],
  [['abcd', 'missing'], 1, 'missing: No such file'],
])('refuses %j', (words, status, message) => {
  expect(xb(['explain', ...words])).toMatchObject({
    status,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});

it('points out a file given in place of the expected value', () => {
  const cwd = folder({ 'a.md5': hex('md5', 'a'), a: 'a' });
  const { status, stderr } = xb(['explain', 'a.md5', 'a'], { cwd });
  expect([status, stderr]).toEqual([1, expect.stringContaining('$(cat FILE)')]);
});
