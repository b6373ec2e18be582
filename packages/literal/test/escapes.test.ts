import { escapeBytes, unescapeBytes } from '@x/literal';
import { byteViews, expectOwnBuffer, faultOf, fromHex, toHex } from '@x/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const STYLES = ['c', 'python', 'javascript', 'percent', 'control'];
const ALL = Uint8Array.from({ length: 256 }, (_, byte) => byte);

test.each([
  ['python', '41 00 ff 5c', 'A\\x00\\xff\\\\'],
  ['c', '01 61', '\\001a'],
  ['c', '3f 3f 2f 22 0a', '\\?\\?/\\"\\n'],
  ['javascript', '60 24 7b 3c 27', "\\x60\\x24{\\x3c\\'"],
  ['percent', '61 20 2b 7e c3 a9', 'a%20%2B~%C3%A9'],
  ['control', '02 61 20 3c 0c ff 7f', '<STX>a <0x3C><FF><0xFF><DEL>'],
])('%s spells %s as %s', (style, hex, text) => {
  expect(escapeBytes(fromHex(hex), { style })).toBe(text);
  expect(unescapeBytes(text, { style })).toEqual(fromHex(hex));
});

test.each(STYLES)('%s gives visible ASCII that reads back', (style) => {
  fc.assert(
    fc.property(fc.uint8Array({ maxLength: 300 }), (bytes) => {
      const text = escapeBytes(bytes, { style });
      expect(text).toMatch(/^[ -~]*$/);
      expect(unescapeBytes(text, { style })).toEqual(bytes);
    }),
    { examples: [[ALL], [new Uint8Array(0)], [new Uint8Array(20_000)]] },
  );
});

test('JavaScript escapes hold in every kind of quote', () => {
  const text = escapeBytes(ALL, { style: 'javascript' });
  for (const quote of `'"\``) {
    const value = new Function(`return ${quote}${text}${quote}`)();
    expect(toHex(Buffer.from(value, 'latin1'))).toBe(toHex(ALL));
  }
});

test('percent-encoding agrees with the runtime', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'binary' }), (text) => {
      const bytes = Buffer.from(text);
      expect(decodeURIComponent(escapeBytes(bytes, { style: 'percent' }))).toBe(text);
      expect(toHex(unescapeBytes(encodeURIComponent(text), { style: 'percent' }))).toBe(
        toHex(bytes),
      );
    }),
  );
});

test.each([
  ['c', '\\x01a', '1a'],
  ['python', '\\x01a', '0161'],
  ['c', '\\a\\e\\0\\18', '071b000138'],
  ['javascript', '\\400', '2030'],
  ['javascript', 'é\\u00e9\\xe9', 'c3a9c3a9e9'],
  ['javascript', '\\ud83d\\udf01\\u{1f701}', 'f09f9c81f09f9c81'],
  ['python', '\\U0001f701a\\\nb', 'f09f9c816162'],
  ['percent', 'a+%c3é', '612bc3c3a9'],
  ['control', '<stx><0xff>', '02ff'],
])('%s reads %j', (style, text, hex) => {
  expect(toHex(unescapeBytes(text, { style }))).toBe(hex);
});

test.each([
  ['c', 'ab\\x100', 'INVALID_SEQUENCE 2'],
  ['c', '\\400', 'INVALID_SEQUENCE 0'],
  ['python', 'C:\\dir', 'INVALID_SEQUENCE 2'],
  ['python', 'a\\x4', 'TRUNCATED 1'],
  ['python', 'a\\', 'TRUNCATED 1'],
  ['javascript', 'a\\ud800b', 'INVALID_SEQUENCE 1'],
  ['javascript', '\\u{110000}', 'INVALID_SEQUENCE 0'],
  ['percent', '100% sure', 'INVALID_SEQUENCE 3'],
  ['percent', 'a%4', 'TRUNCATED 1'],
  ['percent', 'a\ud800', 'INVALID_SEQUENCE 1'],
  ['control', 'a<b>', 'INVALID_SEQUENCE 1'],
])('%s refuses %j', (style, text, fault) => {
  expect(faultOf(() => unescapeBytes(text, { style }))).toBe(`SyntaxError ${fault}`);
});

test('control names show the characters of a charset', () => {
  const characters = String.fromCharCode(...ALL).replace('\x89', '‰');
  const options = { style: 'control', characters };
  expect(escapeBytes(fromHex('04 89 81 a0'), options)).toBe('<EOT>‰<0x81><0xA0>');
  expect(unescapeBytes(escapeBytes(ALL, options), options)).toEqual(ALL);
  expect(faultOf(() => unescapeBytes('aЖ', options))).toBe('RangeError UNMAPPABLE 1');
});

test('arguments and results follow the common rules', () => {
  for (const view of Object.values(byteViews(fromHex('00 68')))) {
    expect(escapeBytes(view)).toBe('\\000h');
  }
  expectOwnBuffer(unescapeBytes('abc'));
  expect(faultOf(() => escapeBytes('abc'))).toBe('TypeError');
  expect(faultOf(() => escapeBytes(ALL, { style: 'perl' }))).toBe('TypeError');
  expect(faultOf(() => escapeBytes(ALL, { style: 'control', characters: 'abc' }))).toBe(
    'RangeError OUT_OF_RANGE',
  );
});
