import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { SLOW, seededBytes, toHex } from '@x/testing';
import { expect, test } from 'vitest';
import { folder, xb } from './run.ts';

const convert = (line, input, options) =>
  xb(['convert', ...line.split(' ')], { input, ...options });

test.each([
  ['-f java -t hex', '[-112, 1, 80]', '900150\n'],
  ['-f hex -t base64', '49276d206b696c6c696e67\n', 'SSdtIGtpbGxpbmc=\n'],
  ['-t python', 'A\0\n', "b'A\\x00\\n'\n"],
  ['-t c --name key', 'hi', 'const unsigned char key[] = { 0x68, 0x69 };\n'],
  ['-f utf-16le -t hex -u', 'é\n', 'E9000A00\n'],
  ['-f text --charset latin1 -t hex', '\ufeffé', 'e9\n'],
  ['-f hex -t iso-2022-jp', '1b2442467c4b5c1b2842', '日本'],
  ['-f hex -t control --charset windows-1252', '04 89', '<EOT>‰\n'],
  ['-f integer --length 3 --endian little -t hex', '16900', '044200\n'],
  ['-f auto -t text', 'aGk=', 'hi'],
  ['-f auto -t hex', '0x7ffe0010:\t0x48\t0x65\n', '4865\n'],
  ['-f auto --endian little -t hex', '0x7ffe0010:\t0x6548\n', '4865\n'],
  ['-f auto -t text', 'S1050000486949\nS9030000FC\n', 'Hi'],
  ['-f auto -t text', ':0200000048694D\n:00000001FF\n', 'Hi'],
  ['-f dump --offset first --gaps zero -t hex', '20: 61\n22: 62', '610062\n'],
  ['-t hex', '', ''],
])('%s', (line, input, stdout) => {
  expect(convert(line, input)).toMatchObject({ status: 0, stdout });
});

test.each(['dump', 'base58', 'percent', 'rust'])(
  '%s survives being saved as UTF-16',
  SLOW,
  (name) => {
    const bytes = seededBytes(100);
    const text = convert(`-t ${name}`, bytes).stdout.replaceAll('\n', '\r\n');
    const saved = Buffer.from(`\ufeff${text}\r\n`, 'utf16le');
    expect(toHex(convert(`-f ${name} -t raw`, saved).bytes)).toBe(toHex(bytes));
  },
);

test('a fault names its line, and leaves the output file alone', () => {
  const cwd = folder({ list: '[1,\n 2, 300]', out: 'old' });
  const { status, stderr } = convert('-f unsigned -t raw list -o out', '', { cwd });
  expect([status, readFileSync(join(cwd, 'out'), 'utf8')]).toEqual([1, 'old']);
  expect(stderr).toContain('list:2:5: 300');
});

test.each([
  ['-f hex', 'Give --to'],
  ['-t hexx', 'Unknown notation'],
  ['-t auto', 'Unknown notation'],
  ['-t hex --length 2', '--length has no meaning'],
  ['-t dump --endian little', '--endian has no meaning'],
  ['-t text --charset nope', 'Unknown charset'],
  ['-t c --name 1a', 'name must be'],
  ['-t control --charset utf-16le', 'single-byte'],
])('%s is bad usage', (line, message) => {
  expect(convert(line, '')).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});

test.each([
  ['hex', '68 69'],
  ['base64', 'aG k='],
  ['base32', 'NB UQ'],
])('xb %s -d reads a file however it was saved', SLOW, (command, text) => {
  const spaced = `${text.replace(' ', '\u00a0')}\r\n`;
  for (const input of [
    Buffer.from(`\ufeff${spaced}`),
    Buffer.from(spaced, 'latin1'),
    Buffer.from(spaced, 'utf16le'),
    Buffer.from(`\ufeff${spaced}`, 'utf16le').swap16(),
  ]) {
    expect(xb([command, '-d'], { input })).toMatchObject({ status: 0, stdout: 'hi' });
  }
});

test('a fault in a UTF-16 file is placed in its text, and a cut file is named', () => {
  const file = Buffer.from('\ufeff68\r\n6z', 'utf16le');
  const cwd = folder({ bad: file, cut: file.subarray(0, 7) });
  expect(xb(['hex', '-d', 'bad'], { cwd }).stderr).toContain('bad:2:2: ');
  expect(xb(['hex', '-d', 'cut'], { cwd }).stderr).toContain('cut: Unfinished UTF-16');
});

test('two charsets reinterpret the bytes, which is pointed out', () => {
  expect(convert('-f utf-8 -t latin1', 'é')).toMatchObject({
    stdout: 'Ã©',
    stderr: expect.stringContaining('use xb text'),
  });
});

test('an excerpt of a dump is not guessed to be hex or text', () => {
  expect(convert('-f auto -t hex', '00000020: 6162 6364  abcd\n')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('add --offset first'),
  });
});
