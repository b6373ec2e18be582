import { createHash } from 'node:crypto';
import { gzipSync } from 'node:zlib';
import { utf16be, windows1252 } from '@x/charset';
import { inspect, inspectText } from '@x/inspect';
import { getNotation, listNotations } from '@x/inspect/notation';
import { faultOf, fromHex, SLOW, seededBytes, toHex } from '@x/testing';
import { expect, test } from 'vitest';
import { base64, best } from './readings.ts';

test('a digest is told by its size', async () => {
  const reading = await best('8f5318a45316efedf56ebcadd55889ab377ba78d9a8ac14a81a83e52ad45e07f');
  expect(reading.description).toBe('64 characters of hex, so 32 bytes, the size of a SHA-256');
  expect(reading).toMatchObject({ notations: ['hex'], length: 32, isLikely: true });
  expect(reading.digests).toContain('sha256');
  expect(reading.digests).not.toContain('md5');
});

test('digests are not taken for text', SLOW, async () => {
  let mistaken = 0;
  for (let seed = 0; seed < 300; seed++) {
    const reading = await best(createHash('md5').update(`${seed}`).digest('hex'));
    if (!reading.digests.includes('md5')) mistaken++;
  }
  expect(mistaken).toBe(0);
});

test('layers are peeled to a depth of 8', async () => {
  expect(await best('OTAwMTUwOTgzY2QyNGZiMGQ2OTYzZjdkMjhlMTdmNzI=')).toMatchObject({
    notations: ['base64', 'hex'],
    length: 16,
  });
  let text = 'Hello, world!';
  for (let depth = 0; depth < 8; depth++) text = base64(text);
  expect(await best(text)).toMatchObject({ preview: 'Hello, world!', charset: 'ascii' });
  expect((await best(base64(text))).notations).toEqual(Array(8).fill('base64'));
});

test('a file type is found under a notation, but not by chance in text', async () => {
  const file = gzipSync('hello');
  expect((await best(file)).fileType).toEqual({ extension: 'gz', mime: 'application/gzip' });
  expect((await best(encodeURIComponent(base64(file)))).fileType?.extension).toBe('gz');
  expect((await best('BMW makes cars')).fileType).toBeUndefined();
  expect((await best(Buffer.from('\ufeffsome text', 'utf16le'))).fileType).toBeUndefined();
  expect((await best('<?xml version="1.0"?><a/>')).fileType?.extension).toBe('xml');
});

test('every reading decodes the whole input', async () => {
  for (const notation of listNotations().slice(1)) {
    const input = notation.format(Buffer.from(toHex(seededBytes(12))));
    for (const { notations, bytes } of (await inspect(input)).readings) {
      let current = Buffer.from(input);
      for (const name of notations) current = Buffer.from(getNotation(name).parse(`${current}`));
      expect(toHex(bytes)).toBe(toHex(current));
    }
  }
  const { readings } = await inspect(`${'ab'.repeat(5000)}!${'ab'.repeat(5000)}`);
  expect(readings.map(({ notations }) => notations)).toEqual([[]]);
});

test('the released list has only notations that write any bytes', () => {
  expect(listNotations().map(({ name }) => name)).not.toContain('z85');
  expect(getNotation('z85').name).toBe('z85');
});

test('notation saved as UTF-16 reads as the clean file does', async () => {
  const reading = await best(Buffer.from('\ufeffaGVsbG8=\r\n', 'utf16le'));
  expect(reading).toMatchObject({ notations: ['base64'], preview: 'hello' });
});

test.each([
  'Offset(h) 00 01 02 03 04 05 06 07\n\n00000000  72 69 70 65 20 70 6C 75  ripe plu\n00000008  6D 73',
  'Offset(d) 00 01 02 03 04 05 06 07\n\n00000992        72 69 70 65 20 70    ripe p\n00001000  6C 75 6D 73',
  '00004000: 7269 7065 2070 6c75 6d73  ripe plums',
  '0012ff40  72 69 70 65 20 70 6c 75-6d 73  ripe plums',
])('the dump %j is read, wherever it starts', async (dump) => {
  expect(await best(dump)).toMatchObject({ notations: ['dump'], preview: 'ripe plums' });
});

test('bytes that count up like a ruler are data', async () => {
  expect(toHex((await best('00 01 02 03\n0405 0607')).bytes)).toBe('0001020304050607');
});

const RUSSIAN =
  'Это обычный русский текст, который нужен для того, чтобы определить кодировку файла.';
const inWindows1251 = (text) =>
  Uint8Array.from(text, (each) => (each < '~' ? each.charCodeAt(0) : each.charCodeAt(0) - 0x350));

test.each([
  ['ascii', Buffer.from('plain text')],
  ['utf-8', Buffer.from('café au lait')],
  ['utf-8', Buffer.concat([Buffer.from('déjà vu, été '), fromHex('ff')])],
  ['utf-16le', Buffer.from('plain text', 'utf16le')],
  ['windows-1252', Buffer.from('café au lait', 'latin1')],
  ['windows-1251', inWindows1251(RUSSIAN)],
  ['iso-2022-jp', fromHex('1b2442467c4b5c1b2842')],
  [undefined, seededBytes(1000)],
  [undefined, new Uint8Array(100)],
])('guesses %s', async (charset, bytes) => {
  expect((await best(bytes)).charset).toBe(charset);
});

test('garbled text comes with its repair, and an identity with a hint', async () => {
  expect((await best('GÃ©nieâ€™s')).repair).toEqual({
    text: 'Génie’s',
    charsets: ['windows-1252'],
  });
  expect((await inspect('[B@70dea4e')).hint).toContain('Arrays.toString');
  expect((await inspect('hello')).hint).toBeUndefined();
});

test('characters have their code points and byte ranges', () => {
  const { characters } = inspectText(fromHex('efbbbf 61 f09f9c81 e2808b e282 20 cc81 c2a0 1b'));
  expect(
    characters.map(({ codePoint, start, end, kind }) => [codePoint, start, end, kind]),
  ).toEqual([
    [0xfeff, 0, 3, 'bom'],
    [0x61, 3, 4, 'visible'],
    [0x1f701, 4, 8, 'visible'],
    [0x200b, 8, 11, 'invisible'],
    [undefined, 11, 13, 'invalid'],
    [0x20, 13, 14, 'whitespace'],
    [0x301, 14, 16, 'combining'],
    [0xa0, 16, 18, 'space'],
    [0x1b, 18, 19, 'control'],
  ]);
});

test('characters are read in other charsets too', () => {
  const list = (hex, charset) =>
    inspectText(fromHex(hex), { charset }).characters.map(({ text, end }) => `${text}${end}`);
  expect(list('0061 d83d df01 d800 00', utf16be)).toEqual([
    'a2',
    '\u{1f701}6',
    '\ufffd8',
    '\ufffd9',
  ]);
  expect(list('92', windows1252)).toEqual(['’1']);
});

test('a notable character is found past the limit', () => {
  const report = inspectText(Buffer.from(`${'a'.repeat(1000)}\u200b\u200b\u200b`), { limit: 2 });
  expect(report).toMatchObject({ count: 1003, notableCount: 3 });
  expect(report.characters).toHaveLength(2);
  expect(report.notable.map(({ start }) => start)).toEqual([1000, 1003]);
});

test('arguments are checked', async () => {
  await expect(inspect(5)).rejects.toThrow(TypeError);
  expect(faultOf(() => inspectText(fromHex('00'), { limit: -1 }))).toBe('RangeError OUT_OF_RANGE');
  expect((await inspect('')).readings).toMatchObject([{ notations: [], length: 0 }]);
});
