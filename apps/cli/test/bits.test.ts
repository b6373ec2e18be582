import { hasProgram, SLOW, seededBytes, toHex } from '@x/testing';
import { expect, test } from 'vitest';
import { folder, run, xb } from './run.ts';

const bits = (line, options) => xb(['bits', ...line.split(' ')], options);

test.each([
  ['show --text hi', '01101000 01101001'],
  ['show -g 4 --binary 011100', '0111 00'],
  [`show -g 64 --binary ${'1'.repeat(63)}`, '1'.repeat(63)],
  ['not --binary 0111000000', '1000111111'],
  ['not --hex 0f --to binary', '11110000'],
  ['xor -k secret --hex 68656c6c6f20776f726c64 --to hex', '1b000f1e0a54040a111e01'],
  ['and --key-hex 0f --hex 1234 --to hex', '0204'],
  ['or --key-hex 0f --hex 1234 --to hex', '1f3f'],
  [
    'shift -r 20 --hex 00001111222233334444555566667777 --to hex',
    '00000000011112222333344445555666',
  ],
  ['shift -l 1 --binary 10011', '00110'],
  ['shift -r 2 --signed --binary 10011', '11100'],
  ['rotate -l 4 --hex 1234 --to hex', '2341'],
  ['rotate -r 4 --hex 1234 --to hex', '4123'],
  ['rotate -l 6 --binary 10011', '00111'],
  ['rotate -r 1 --binary 1001100001', '1100110000'],
])('%s', (line, output) => expect(bits(line)).toMatchObject({ status: 0, stdout: `${output}\n` }));

test('the key keeps its place from chunk to chunk', () => {
  const [data, key] = [seededBytes(700_001), seededBytes(7, 1)];
  const cwd = folder({ data, key });
  const expected = data.map((byte, at) => byte ^ key[at % 7]);
  expect(bits('xor --key-file key data', { cwd }).bytes.equals(expected)).toBe(true);
  expect(
    bits('xor --key-file key --to hex', { cwd, input: data }).stdout === `${toHex(expected)}\n`,
  ).toBe(true);
});

test.skipIf(!hasProgram('basenc'))('binary output agrees with basenc', () => {
  const input = seededBytes(300_003);
  const { stdout } = run('basenc', ['--base2msbf', '-w64'], { input });
  expect(bits('show -g 64', { input }).stdout === stdout).toBe(true);
  expect(
    bits('shift -l 0 --to binary', { input }).stdout === `${stdout.replaceAll('\n', '')}\n`,
  ).toBe(true);
});

test('fields', () => {
  expect(
    bits('fields kind:s4,id:32,\x1b:3 --hex 8775099110').stdout,
  ).toBe(`field  offset  bits  value       hex       binary
kind   0       4     -8          8         1000
id     4       32    2001770769  77509911  01110111010100001001100100010001
\\x1b   36      3     0           0         000
1 more bit not read
`);
  const input = new Uint8Array(600_000).fill(0b101);
  for (const file of ['data', '-']) {
    const { stdout } = bits(`fields 1,2 --order lsb --json ${file}`, {
      cwd: folder({ data: input }),
      input,
    });
    expect(JSON.parse(stdout)).toMatchObject({
      fields: [
        { name: '1', value: '1' },
        { name: '2', value: '2' },
      ],
      unreadBits: 4_799_997,
    });
  }
});

test.each([
  ['fields a:9 --hex ff', 1, /take 9 bits, but the input has 8/],
  ['fields a:4 --binary 101', 1, /the input has 3/],
  ['not missing', 1, /missing: No such file/],
  ['fields a --hex ff', 2, /NAME:BITS/],
  ['fields a:1 --order lsb --binary 101', 2, /whole bytes/],
  ['xor --hex ff', 2, /Give the key/],
  ['xor --key= --hex ff', 2, /empty/],
  ['xor --key-file -', 2, /both/],
  ['shift --hex ff', 2, /--left or --right/],
  ['not --binary 102', 2, /offset 2/],
  ['not --binary 101 --to hex', 2, /whole bytes/],
])('refuses %s', SLOW, (line, status, message) => {
  expect(bits(line)).toMatchObject({ status, stdout: '', stderr: expect.stringMatching(message) });
});
