import { SLOW } from '@x/testing';
import { expect, test } from 'vitest';
import { xb } from './run.ts';

const sms = (words, input) => xb(['sms', ...words], { input });

test('reports what forced UCS-2, with no raw control character', () => {
  expect(sms(['--text', 'a’b’\x1b']).stdout).toBe(`encoding      UCS-2
parts         1
room left     65 of 70 UTF-16 units
forced UCS-2  "’" U+2019 at 1 and 1 more
              "\\x1b" U+001B at 4

part  used  free  text
1     5     65    "a’b’\\x1b"
`);
});

test('reports parts as JSON', () => {
  const { parts, escaped } = JSON.parse(sms(['--json'], ']'.repeat(153)).stdout);
  expect([parts.map((part) => part.used), escaped.length]).toEqual([[152, 152, 2], 153]);
  expect(
    JSON.parse(sms(['split', '--json', '--reference-bits', '16'], 'a'.repeat(161)).stdout).parts[0]
      .used,
  ).toBe(152);
  expect(sms([], 'a'.repeat(153 * 255 + 1)).stderr).toMatch(/only 255 parts/);
});

test.each(['utf8', 'utf16le'])('a mark in %s is no part of the message', (charset) => {
  expect(sms(['pack'], Buffer.from('\ufeffhellohello', charset)).stdout).toBe(
    'e8329bfd4697d9ec37\n',
  );
});

test.each([
  [[], '1234567', '31d98c56b3dd1a'],
  [[], '1234567@', '31d98c56b3dd00'],
  [['--fill-bits', '1'], 'A', '82'],
  [['--ascii'], '@', '40'],
])('packs and unpacks with %j: %s', (flags, text, hex) => {
  expect(sms(['pack', ...flags], text)).toMatchObject({ stdout: `${hex}\n`, stderr: '' });
  expect(sms(['unpack', ...flags], `${hex.toUpperCase()}\r\n`).stdout).toBe(text);
  expect(sms(['unpack', ...flags, '--hex', hex]).stdout).toBe(text);
});

test('says when the count is needed to read the text back', () => {
  const { stdout, stderr } = sms(['pack'], '1234567\r');
  expect(stdout).toBe('31d98c56b3dd1a0d\n');
  expect(stderr).toMatch(/--septets 8/);
  expect(sms(['unpack', '--septets', '8'], stdout).stdout).toBe('1234567\r');
});

const GATE = '00040B915155550521F300005210312100000009C720B5087A428B4E';

test.each([
  ['hex', [], GATE],
  ['--hex', ['--hex', GATE], ''],
  ['raw bytes', [], Buffer.from(GATE, 'hex')],
  ['a reply in UTF-16', [], Buffer.from(`\ufeff+CMGR: 0,,27\r\n${GATE}\r\nOK\r\n`, 'utf16le')],
])('decodes a PDU from %s', (_, flags, input) => {
  expect(sms(['decode', ...flags], input)).toMatchObject({
    status: 0,
    stdout: `type      SMS-DELIVER
from      +15555550123
time      2025-01-13T12:00:00+00:00
encoding  GSM 7-bit
text      GATE OPEN
`,
  });
});

test('shows the good messages of a listing, marks missing parts, and names the bad line', () => {
  const second = '004100039121F300080A050003070302001B0041';
  const listing = `+CMGL: 1,2,,19\n${second}\n+CMGL: 2,1,,27\n${GATE.slice(0, -4)}\nOK\n`;
  const { status, stdout, stderr } = sms(['decode'], listing);
  expect(stdout).toMatch(/parts +1 of 3, with reference 7; missing: 1, 3\n.*\ntext 2 +\\x1bA\n$/);
  expect([status, stderr]).toEqual([1, expect.stringMatching(/:4: End of the PDU at offset 26/)]);
  expect(JSON.parse(sms(['decode', '--json'], second).stdout)).toMatchObject([
    { missing: [1, 3], parts: [{ recipient: '+123', data: '001b0041' }] },
  ]);
});

test.each([
  [['unpack'], GATE, 1, /whole PDU: use xb sms decode/],
  [['unpack'], GATE.slice(2), 1, /whole PDU: use xb sms decode/],
  [['decode'], 'OK', 1, /no PDU/],
  [['decode'], '000100039121F30000029B20', 1, /offset 10: use --replace/],
  [['pack'], 'aж', 1, /U\+0436 at offset 1/],
  [[], Buffer.from('café', 'latin1'), 1, /offset 3/],
  [[], Buffer.from('hi', 'utf16le'), 1, /UTF-16/],
  [['unpack'], 'e8z', 1, /offset 2/],
  [['unpack', '--septets', '3'], '41', 1, /End of the data.*check --septets/],
  [['pack', '--fill-bits', '7'], 'a', 2, /0 to 6/],
])('refuses %j %j', SLOW, (words, input, status, message) => {
  expect(sms(words, input)).toMatchObject({
    status,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
});
