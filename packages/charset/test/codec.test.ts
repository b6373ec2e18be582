import * as all from '@x/charset';
import {
  ascii,
  cp037,
  decodeText,
  encodeText,
  koi8r,
  latin1,
  sniffBom,
  utf7,
  utf8,
  utf16,
  utf16be,
  utf16le,
  utf32,
  utf32le,
  windows1251,
  windows1252,
  windows1253,
  windows1258,
} from '@x/charset';
import { gb18030, iso2022Jp, shiftJis } from '@x/charset/cjk';
import { byteViews, expectOwnBuffer, faultOf, fromHex, pipeChunks, toHex } from '@x/testing';
import { expect, test } from 'vitest';

test.each([
  ['92', windows1252, '\u2019'],
  ['92', latin1, '\u0092'],
  ['0489', windows1252, '\x04‰'],
  ['c1f1', cp037, 'A1'],
  ['1b2442467c4b5c1b2842', iso2022Jp, '日本'],
  ['efbbbf68', utf8, '\ufeffh'],
  ['f09f9c81', utf8, '\u{1f701}'],
  ['d83ddf01', utf16be, '\u{1f701}'],
  ['01f70100', utf32le, '\u{1f701}'],
  ['c1ad25', all.cp1047, 'A[\n'],
  ['fffe6100', utf16, 'a'],
  ['fffe000061000000', utf32, 'a'],
])('%s both ways', (hex, charset, text) => {
  expect(decodeText(fromHex(hex), charset)).toBe(text);
  expect(toHex(encodeText(text, charset))).toBe(hex);
});

test('all 256 bytes survive the full charsets', () => {
  const bytes = Uint8Array.from({ length: 256 }, (_, byte) => byte);
  for (const charset of [latin1, koi8r, windows1251, windows1252]) {
    expect(encodeText(decodeText(bytes, charset), charset)).toEqual(bytes);
  }
});

test.each([
  ['aé', ascii, 'RangeError UNMAPPABLE 1', '613f', '61'],
  ['é', windows1251, 'RangeError UNMAPPABLE 0', '3f', ''],
  ['😀A', cp037, 'RangeError UNMAPPABLE 0', '6fc1', 'c1'],
  ['\ufffd', windows1253, 'RangeError UNMAPPABLE 0', '3f', ''],
  ['日😀a', shiftJis, 'RangeError UNMAPPABLE 1', '93fa3f61', '93fa61'],
  ['ệệ日a', windows1258, 'RangeError UNMAPPABLE 2', 'eaf2eaf23f61', 'eaf2eaf261'],
  ['〜😀', iso2022Jp, 'RangeError UNMAPPABLE 1', '1b244221411b28423f', '1b244221411b2842'],
  ['a\udc00', latin1, 'SyntaxError INVALID_SEQUENCE 1', '613f', '61'],
  ['a\ud800', utf8, 'SyntaxError INVALID_SEQUENCE 1', '61efbfbd', '61'],
  ['\ud800a', utf16be, 'SyntaxError INVALID_SEQUENCE 0', 'fffd0061', '0061'],
  ['\ud800', utf16, 'SyntaxError INVALID_SEQUENCE 0', 'fffefdff', 'fffe'],
])('encoding %j fails, replaces or skips', (text, charset, fault, replaced, skipped) => {
  expect(faultOf(() => encodeText(text, charset))).toBe(fault);
  expect(toHex(encodeText(text, charset, { invalid: 'replace' }))).toBe(replaced);
  expect(toHex(encodeText(text, charset, { invalid: 'skip' }))).toBe(skipped);
});

test.each([
  ['6180', ascii, 'INVALID_SEQUENCE 1', 'a\ufffd', 'a'],
  ['efbfbd e282', utf8, 'TRUNCATED 3', '\ufffd\ufffd', '\ufffd'],
  ['e2 e282ac', utf8, 'INVALID_SEQUENCE 0', '\ufffd€', '€'],
  ['6100 62', utf16le, 'TRUNCATED 2', 'a\ufffd', 'a'],
  ['00d8 6100', utf16le, 'INVALID_SEQUENCE 0', '\ufffda', 'a'],
  ['00001100', utf32le, 'INVALID_SEQUENCE 0', '\ufffd', ''],
  ['00d80000', utf32le, 'INVALID_SEQUENCE 0', '\ufffd', ''],
  ['93fa 9320', shiftJis, 'INVALID_SEQUENCE 2', '日\ufffd ', '日 '],
  ['93fa 93', shiftJis, 'TRUNCATED 2', '日\ufffd', '日'],
  ['8431a437 ff', gb18030, 'INVALID_SEQUENCE 4', '\ufffd\ufffd', '\ufffd'],
  ['61 80', utf7, 'INVALID_SEQUENCE 1', 'a\ufffd', 'a'],
  ['2b 21', utf7, 'INVALID_SEQUENCE 0', '\ufffd!', '!'],
  ['2b 414f6c 2d', utf7, 'INVALID_SEQUENCE 3', 'é\ufffd', 'é'],
  ['2b 324430 2d61', utf7, 'INVALID_SEQUENCE 3', '\ufffda', 'a'],
  ['61 2b 414f', utf7, 'TRUNCATED 3', 'a\ufffd', 'a'],
  ['1b2442 467c 4b', iso2022Jp, 'TRUNCATED 5', '日\ufffd', '日'],
])('decoding %s fails, replaces or skips', (hex, charset, fault, replaced, skipped) => {
  expect(faultOf(() => decodeText(fromHex(hex), charset))).toBe(`SyntaxError ${fault}`);
  expect(decodeText(fromHex(hex), charset, { invalid: 'replace' })).toBe(replaced);
  expect(decodeText(fromHex(hex), charset, { invalid: 'skip' })).toBe(skipped);
});

test.each([
  ['Hi Mom -+Jjo--!', 'Hi Mom -☺-!'],
  ['+ZeVnLIqe-', '日本語'],
  ['A+ImIDkQ.', 'A≢Α.'],
  ['Item 3 is +AKM-1.', 'Item 3 is £1.'],
])('the example %s of RFC 2152', (coded, text) => {
  expect(decodeText(encodeText(coded, ascii), utf7)).toBe(text);
});

test('CP864, which has its own percent sign, past every threshold', () => {
  const bytes = new Uint8Array(5000).fill(0x25);
  expect(decodeText(bytes, all.cp864)).toBe('\u066a'.repeat(5000));
  expect(faultOf(() => encodeText('%'.repeat(5000), all.cp864))).toBe('RangeError UNMAPPABLE 0');
});

test('an error has its reason and its facts', () => {
  const facts = (call, expected) => expect(call).toThrow(expect.objectContaining(expected));
  facts(() => encodeText('Ж', latin1), {
    reason: 'unmappable-character',
    charset: 'iso-8859-1',
    character: 0x416,
  });
  facts(() => decodeText(fromHex('80'), ascii), { reason: 'invalid-bytes', byte: 0x80 });
  facts(() => decodeText(fromHex('c3'), utf8), { reason: 'unfinished-character' });
  facts(() => decodeText(fromHex('61'), utf8, { fatal: false }), { reason: 'unknown-option' });
});

test('marks', () => {
  expect(toHex(encodeText('a', utf16be, { bom: true }))).toBe('feff0061');
  expect(decodeText(fromHex('efbbbf efbbbf 68'), utf8, { bom: 'strip' })).toBe('\ufeffh');
  expect(decodeText(fromHex('feff 0061'), utf16)).toBe('a');
  expect(decodeText(fromHex('6100'), utf16)).toBe('a');
  expect(decodeText(fromHex('0000feff 00000061'), utf32)).toBe('a');
  const found = ['efbbbf', 'fffe61', 'feff', 'fffe0000', '0000feff', 'efbb', ''].map((hex) => {
    const bom = sniffBom(fromHex(hex));
    return bom && `${bom.charset.name} ${bom.length}`;
  });
  expect(found).toEqual([
    'utf-8 3',
    'utf-16le 2',
    'utf-16be 2',
    'utf-32le 4',
    'utf-32be 4',
    undefined,
    undefined,
  ]);
});

test('single-byte text on both sides of each threshold, with a fault at its end', () => {
  for (const length of [1, 63, 64, 127, 128, 129, 8193, 16383, 16384, 16385, 40000]) {
    for (const [charset, character, byte] of [
      [windows1253, 'a', 0x61],
      [windows1253, 'α', 0xe1],
      [windows1253, '§', 0xa7],
      [latin1, 'é', 0xe9],
      [cp037, 'A', 0xc1],
    ]) {
      const [text, bytes] = [character.repeat(length), new Uint8Array(length).fill(byte)];
      expect(decodeText(bytes, charset)).toBe(text);
      expect(toHex(encodeText(text, charset))).toBe(toHex(bytes));
      const foreign = charset === windows1253 ? 'é' : 'α';
      expect(faultOf(() => encodeText(text + foreign, charset))).toBe(
        `RangeError UNMAPPABLE ${length}`,
      );
    }
    const bad = new Uint8Array(length).fill(0xaa, -1);
    expect(faultOf(() => decodeText(bad, windows1253))).toBe(
      `SyntaxError INVALID_SEQUENCE ${length - 1}`,
    );
  }
});

test('any view goes in, and a buffer of its own comes out', () => {
  for (const charset of [windows1251, utf8, utf16le, utf16be, utf32, shiftJis, iso2022Jp]) {
    for (const text of ['', 'a', 'aЖ', 'a'.repeat(5000), 'aЖ'.repeat(5000)]) {
      const bytes = encodeText(text, charset);
      expectOwnBuffer(bytes);
      for (const view of Object.values(byteViews(bytes)))
        expect(decodeText(view, charset)).toBe(text);
    }
  }
});

test('the stream forms', async () => {
  const chunks = [fromHex('c3a4c3'), fromHex('b6')];
  expect(await pipeChunks(all.textDecoderStream(utf8), chunks)).toEqual(['ä', 'ö']);
  expect((await pipeChunks(all.transcoderStream(utf8, latin1), chunks)).map(toHex)).toEqual([
    'e4',
    'f6',
  ]);
  expect(
    (await pipeChunks(all.textEncoderStream(utf16be), ['\ud83d', '\udf01'])).map(toHex),
  ).toEqual(['d83ddf01']);
});

test('bad arguments are refused', () => {
  for (const call of [
    () => decodeText('a', utf8),
    () => decodeText(fromHex('61'), 'utf-8'),
    () => decodeText(fromHex('61'), utf8, { invalid: 'ignore' }),
    () => encodeText(1, utf8),
    () => encodeText('a'),
    () => encodeText('a', latin1, { bom: true }),
    () => all.createTranscoder(utf8, latin1, { bom: 'add' }),
    () => all.createTranscoder(utf8, latin1).write('a'),
  ]) {
    expect(faultOf(call)).toBe('TypeError');
  }
});
