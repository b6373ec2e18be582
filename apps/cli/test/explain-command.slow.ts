import { createHash, createHmac } from 'node:crypto';
import { hasProgram } from '@x/testing';
import { describe, expect, it } from 'vitest';
import { hash } from './node-digests.ts';
import { folder, run, XB, xb } from './run.ts';

const mac = (key, data) => createHmac('sha256', key).update(data).digest('base64');

/** Explains a value, and gives what the reported command prints in a shell. */
function roundTrip(expected, words, options = {}, shellInput = '') {
  const { status, stdout, stderr } = xb(['explain', expected, '--json', ...words], options);
  expect([status, stderr]).toEqual([0, '']);
  const { command } = JSON.parse(stdout).matches[0];
  // A newline in a file's name is the one control that sh cannot spell in another way.
  expect(command).not.toMatch(/(?!\n)\p{Cc}/u);
  const script = `xb() { "$NODE" "$XB" "$@"; }; ${command}`;
  const env = { ...process.env, NODE: process.execPath, XB };
  const [inBash, inSh] = ['bash', 'sh'].map(
    (shell) => run(shell, ['-c', script], { ...options, input: shellInput, env }).stdout,
  );
  expect(inSh).toBe(inBash);
  return inBash;
}

describe.skipIf(!hasProgram('bash'))('the reproducing command', () => {
  it.each([`it's "$HOME" \`id\` \\ !x *`, '', '--json', ' a\tb\r\n\x1b[2J', 'e\u0301 😀'])(
    'is right for the text and key %j',
    (text) => {
      const value = hash('md5', `${text}\n`).toUpperCase().match(/../g).join(':');
      expect(roundTrip(value, ['--text', text])).toBe(`${value}\n`);
      expect(roundTrip(mac(text, text), ['--text', text, '--key', text])).toBe(
        `${mac(text, text)}\n`,
      );
      expect(roundTrip(hash('sha1', `x${text}`), ['--text', 'x', '--salt', text])).toBe(
        `${hash('sha1', `x${text}`)}\n`,
      );
    },
    30_000,
  );

  it('is right for fields', () => {
    const value = mac('k', "a\nb|it's|x");
    expect(
      roundTrip(value, [
        '--text',
        'x',
        '--key',
        'k',
        '--field',
        "my {name}=it's",
        '--field',
        'key=a\nb',
      ]),
    ).toBe(`${value}\n`);
  });

  it('is right for a negative number', () => {
    expect(roundTrip('-156908512', ['--text', 'foo'])).toBe('-156908512\n');
  });

  it('is right for a list that begins with a minus sign, and for escapes', () => {
    const list = [...new Int8Array(createHash('md5').update('abc').digest())].join(' ');
    for (const value of [list, hash('md5', 'abc').replace(/../g, '\\x$&')]) {
      expect(roundTrip(value, ['--text', 'abc'])).toBe(`${value}\n`);
    }
  });

  it.each(["it's a $file", '-n', "new\nline\\'", 'bell\x07'])(
    'is right for files named %j',
    (name) => {
      const cwd = folder({ [name]: 'a\r\nb\r\n', [`${name}.key`]: 'hush' });
      const value = mac('hush', 'a\nb\n');
      expect(roundTrip(value, ['--key-file', `${name}.key`, `./${name}`], { cwd })).toBe(
        `${value}\n`,
      );
    },
  );

  it('spells out a short pipe, and reads a long one again', () => {
    const short = Buffer.from([0, 0xff, 0x80]);
    expect(roundTrip(hash('md5', short), [], { input: short })).toBe(`${hash('md5', short)}\n`);
    const input = 'line\n'.repeat(300_000);
    const value = hash('md5', input.replaceAll('\n', '\r\n'));
    expect(roundTrip(value, [], { input }, input)).toBe(`${value}\n`);
  }, 30_000);
});

it.skipIf(!hasProgram('pwsh'))(
  'has a command for PowerShell, when that is the shell',
  () => {
    const env = { ...process.env, NODE: process.execPath, XB, KEY: 'a $b' };
    const start = 'function xb { & $env:NODE $env:XB @args };';
    for (const text of ['', `it's $HOME \`n “a” @b`, '{"a": 1}', 'C:\\']) {
      const value = mac(env.KEY, `${text}\n`);
      const asked = { env: { ...env, VALUE: value, TEXT: `--text=${text}` } };
      const inShell = (script) =>
        run('pwsh', ['-NoProfile', '-Command', start + script], asked).stdout;
      const { safeCommand } = JSON.parse(
        inShell('xb explain --json $env:TEXT --key $env:KEY $env:VALUE'),
      ).matches[0];
      expect(safeCommand).toContain('env:KEY');
      expect(inShell(safeCommand)).toBe(`${value}\n`);
    }
  },
  120_000,
);
