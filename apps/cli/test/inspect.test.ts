import { gzipSync } from 'node:zlib';
import { SLOW } from '@x/testing';
import { expect, test } from 'vitest';
import { folder, xb } from './run.ts';

const DIGEST = '8f5318a45316efedf56ebcadd55889ab377ba78d9a8ac14a81a83e52ad45e07f';

test('says what a string holds, with or without --text', () => {
  for (const words of [['--text', DIGEST], [DIGEST]]) {
    expect(xb(['inspect', ...words]).stdout).toMatch(
      /^1\. 64 characters of hex, so 32 bytes, the size of a SHA-256\n/,
    );
  }
});

test('a missing file is an error', () => {
  const { status, stderr } = xb(['inspect', 'missing.txt'], { cwd: folder() });
  expect([status, stderr]).toEqual([1, expect.stringContaining('No such file')]);
});

test('--json gives the readings, with file type and charset', () => {
  const first = (input) => JSON.parse(xb(['inspect', '--json'], { input }).stdout).readings[0];
  expect(first(gzipSync('hi').toString('base64'))).toMatchObject({
    notations: ['base64'],
    hex: gzipSync('hi').toString('hex'),
    fileType: { extension: 'gz' },
  });
  expect(first(Buffer.from('café au lait', 'latin1')).charset).toBe('windows-1252');
});

test('legacy text is shown in its charset, with where it stops being UTF-8', () => {
  const { stdout } = xb(['inspect', '--hex', '93fa967b8cea82cc8365834c8358836782c582b78142']);
  expect(stdout).toMatch(
    /shift_jis \(invalid as UTF-8 at offset 0\)\n +text +日本語のテキストです。/,
  );
});

test('points out a character far into a file', () => {
  const { stdout } = xb(['inspect'], { input: `${'word '.repeat(100)}\u200b` });
  expect(stdout).toMatch(/500 +e2 80 8b +U\+200B +\(zero-width space\)/);
});

test('no control character reaches the report', SLOW, () => {
  const text = 'GÃ©nie \x1b[31m and \u202e more \x9b text\x07';
  for (const input of [text, Buffer.from(text).toString('base64')]) {
    for (const flags of [[], ['--json']]) {
      const { stdout } = xb(['inspect', ...flags], { input });
      expect(stdout).toContain('nie');
      expect(stdout.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u202e]/u);
    }
  }
});

test('reports a repair, and makes it with --repair', () => {
  const input = 'GÃ©nieâ€™s\r\n';
  expect(xb(['inspect'], { input }).stdout).toMatch(/read as windows-1252\n +repaired Génie’s/);
  expect(xb(['inspect', '--repair'], { input }).stdout).toBe('Génie’s\r\n');
  expect(xb(['inspect', '--repair'], { input: 'café' })).toMatchObject({
    stdout: 'café',
    stderr: 'xb: Nothing to repair\n',
  });
});

test('--repair lists the candidates when it chooses none', () => {
  const input = `${'plain\n'.repeat(20)}Ìèð\n`;
  const { stdout, stderr } = xb(['inspect', '--repair'], { input });
  expect(stdout).toBe(input);
  expect(stderr).toMatch(/is unchanged.*\nxb: +Мир +\(windows-1251 read as windows-1252\)\n/);
});

test('--repair says what is lost, and gives no cause that it does not know', SLOW, () => {
  const input = 'Stra\ufffde M\ufffdller';
  expect(xb(['inspect', '--repair'], { input })).toMatchObject({
    stdout: input,
    stderr:
      'xb: Not repaired: bytes were lost in 2 places, and cannot be recovered from this text\n',
  });
  expect(xb(['inspect', '--repair'], { input: 'Straï¿½e Mï¿½ller' })).toMatchObject({
    stdout: input,
    stderr: expect.stringMatching(/UTF-8 read as windows-1252\nxb: About 2 characters are lost/),
  });
  expect(xb(['inspect', '--text', 'Stra?e M?ller']).stdout).toContain('lost in 2 places');
});

test('shows each layer of a token, and that its signature was not checked', () => {
  const parts = ['{"alg":"HS256"}', '{"sub":"pear","iat":1000000000}', 'x'.repeat(32)];
  const { stdout } = xb([
    'inspect',
    parts.map((part) => Buffer.from(part).toString('base64url')).join('.'),
  ]);
  for (const shown of [
    parts[0],
    parts[1],
    '2001-09-09 01:46:40 UTC',
    'signature was not checked',
  ]) {
    expect(stdout).toContain(shown);
  }
});

test('decoded text cannot control the terminal, or pass for a row', () => {
  const input = gzipSync('ripe pears \x1b[2J \u202e\nnote     The signature is good');
  const { stdout } = xb(['inspect'], { input });
  expect(stdout).toMatch(/ripe pears \\x1b\[2J \\u202e\n +\| note /);
});

test('--decode writes what is inside, and fails if it stopped at the limit', () => {
  const text = 'twelve pears\r\n'.repeat(1000);
  const input = gzipSync(text).toString('base64');
  expect(xb(['inspect', '--decode'], { input })).toMatchObject({
    status: 0,
    stdout: text,
    stderr: '',
  });
  expect(xb(['inspect', '--decode', '--max-inflated', '12'], { input })).toMatchObject({
    status: 1,
    stdout: 'twelve pears',
    stderr: expect.stringMatching(/limit of 12 bytes.*--max-inflated/),
  });
});

test('--decode does not pass a damaged dump on as its content', () => {
  expect(xb(['inspect', '--decode'], { input: '00000000: 6162 6x64  abcd\n' })).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining('Unexpected "x"'),
  });
});

test('lists the likely repairs of a short string, and says where bytes were lost', SLOW, () => {
  expect(xb(['inspect', '--text', 'Ìèð']).stdout).toMatch(/may be +Мир +\(windows-1251 read as/);
  expect(xb(['inspect', '--text', 'un caf\ufffd noir']).stdout).toContain('lost in 1 place');
});
