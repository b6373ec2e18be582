import { inspect } from 'node:util';
import { formatLiteral, parseLiteral } from '@x/literal';
import { expectOwnBuffer, faultOf, fromHex, seededBytes, toHex } from '@x/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SAMPLES } from './samples.ts';

const LANGUAGES = ['c', 'java', 'csharp', 'python', 'go', 'rust', 'javascript'];

test.each(SAMPLES)('reads %s', (text) => {
  const bytes = parseLiteral(text);
  expect(toHex(bytes)).toBe('900150');
  expectOwnBuffer(bytes);
});

test.each([
  ['', ''],
  ['[]', ''],
  ['<Buffer >', ''],
  ['[7u8; 3]', '070707'],
  ['[90, 01, 5a]', '90015a'],
  ['AB-CD', 'abcd'],
  ["{ 'A', '\\n', '\\'', 0b11, 0o17 }", '410a27030f'],
  ["Buffer.from('\\xe9')", 'c3a9'],
  ['"\\351".getBytes()', 'c3a9'],
  ['"\\xe9"u8.ToArray()', 'c3a9'],
  ["'é'.encode('latin-1')", 'e9'],
  ['char text[] = "\\x01a";', '1a'],
  ['char text[3] = "hi";', '6869'],
  ['"\\x90a"', '9061'],
  ["b'''a''b'''", '61272762'],
  ["b'// #'", '2f2f2023'],
  ['uint8_t mode[] = { 010 };', '08'],
])('reads %s as %s', (text, hex) => {
  expect(toHex(parseLiteral(text))).toBe(hex);
});

test.each([
  ['[1, 256]', 'RangeError OUT_OF_RANGE 4'],
  ['[-129]', 'RangeError OUT_OF_RANGE 1'],
  ['[0; 99999999999]', 'RangeError TOO_LARGE'],
  ['[1, 2', 'SyntaxError TRUNCATED 5'],
  ['[1,, 2]', 'SyntaxError INVALID_CHARACTER 3'],
  ['[1.5]', 'SyntaxError INVALID_CHARACTER 2'],
  ['[1-2]', 'SyntaxError INVALID_CHARACTER 2'],
  ['[1 - 2]', 'SyntaxError INVALID_CHARACTER 3'],
  ['[1] [2]', 'SyntaxError INVALID_CHARACTER 4'],
  ['[90, 01, 50]', 'SyntaxError INVALID_SEQUENCE 5'],
  ['"\\x01a"', 'SyntaxError INVALID_SEQUENCE 1'],
  ["b'\\u00e9'", 'SyntaxError INVALID_SEQUENCE 2'],
  ["b'ab", 'SyntaxError TRUNCATED 4'],
  ['b‘ab’', 'SyntaxError INVALID_CHARACTER 0'],
  ['new Uint8Array(3)', 'SyntaxError INVALID_CHARACTER 0'],
  ['bytes(3)', 'SyntaxError INVALID_CHARACTER 6'],
  ['new Uint16Array([1, 2])', 'SyntaxError INVALID_SEQUENCE 0'],
  ['uint32_t words[] = { 1 };', 'SyntaxError INVALID_SEQUENCE 0'],
  ['unsigned char key[16] = { 0 };', 'SyntaxError INVALID_LENGTH 0'],
  ['Uint8Array(4) [1, 2]', 'SyntaxError INVALID_LENGTH 0'],
  ["Buffer.from('aGk=', 'base64')", 'SyntaxError INVALID_SEQUENCE 20'],
  ["bytes.fromhex('abc')", 'SyntaxError INVALID_LENGTH 17'],
  ['{"0":1,"2":2}', 'SyntaxError INVALID_CHARACTER 7'],
])('refuses %s', (text, fault) => {
  expect(faultOf(() => parseLiteral(text))).toBe(fault);
});

test("an array's identity is refused with the call that prints its content", () => {
  expect(() => parseLiteral('[B@70dea4e')).toThrow('Arrays.toString(bytes)');
  expect(() => parseLiteral('System.Byte[]\r\n')).toThrow('Convert.ToHexString(bytes)');
});

test('reads what Node prints, unless Node shortened it', () => {
  const bytes = seededBytes(40);
  for (const value of [bytes, Buffer.from(bytes), new Int8Array(bytes.buffer), bytes.buffer]) {
    expect(parseLiteral(inspect(value))).toEqual(bytes);
  }
  for (const value of [bytes, Buffer.from(bytes)]) {
    expect(parseLiteral(JSON.stringify(value, null, 2))).toEqual(bytes);
  }
  for (const value of [seededBytes(200), Buffer.alloc(200), new ArrayBuffer(200)]) {
    expect(() => parseLiteral(inspect(value))).toThrow('Shortened output');
  }
});

test('the language settles what is ambiguous', () => {
  expect(toHex(parseLiteral('{ 010 }', { language: 'java' }))).toBe('08');
  expect(toHex(parseLiteral('{ 010 }', { language: 'csharp' }))).toBe('0a');
  expect(toHex(parseLiteral('b"\\01"', { language: 'python' }))).toBe('01');
  expect(toHex(parseLiteral('b"\\01"', { language: 'rust' }))).toBe('0031');
});

test.each([
  ['c', 'const unsigned char key[] = { 0x90, 0x01 };'],
  ['java', 'byte[] key = new byte[] { (byte) 0x90, 0x01 };'],
  ['csharp', 'byte[] key = new byte[] { 0x90, 0x01 };'],
  ['python', "key = b'\\x90\\x01'"],
  ['go', 'var key = []byte{0x90, 0x01}'],
  ['rust', 'const key: [u8; 2] = [0x90u8, 0x01];'],
  ['javascript', 'const key = new Uint8Array([0x90, 0x01]);'],
])('declares a variable in %s', (language, source) => {
  expect(formatLiteral(fromHex('9001'), { language, name: 'key' })).toBe(source);
});

test.each(LANGUAGES)('%s reads back, with or without being named', (language) => {
  fc.assert(
    fc.property(fc.uint8Array({ maxLength: 80, size: 'max' }), (bytes) => {
      for (const name of [undefined, 'data']) {
        const source = formatLiteral(bytes, { language, name });
        expect(toHex(parseLiteral(source))).toBe(toHex(bytes));
        expect(toHex(parseLiteral(source, { language }))).toBe(toHex(bytes));
      }
    }),
    { numRuns: 40, examples: [[new Uint8Array(0)], [seededBytes(4096)], [seededBytes(9000)]] },
  );
});

test('a name cannot carry code', () => {
  expect(faultOf(() => formatLiteral(fromHex('00'), { name: 'a; exit()' }))).toBe('TypeError');
  expect(faultOf(() => parseLiteral('[]', { language: 'perl' }))).toBe('TypeError');
});
