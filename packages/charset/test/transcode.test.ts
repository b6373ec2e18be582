import { Buffer } from 'node:buffer';
import { execFileSync } from 'node:child_process';
import {
  ascii,
  cp037,
  createTranscoder,
  decodeText,
  encodeText,
  latin1,
  utf8,
  utf16,
  utf16be,
  utf16le,
  utf32be,
  utf32le,
  windows1251,
} from '@x/charset';
import { iso2022Jp, shiftJis } from '@x/charset/cjk';
import { getCharset } from '@x/charset/registry';
import {
  chunkings,
  faultOf,
  feed,
  fromHex,
  hasProgram,
  SLOW,
  seededBytes,
  toHex,
} from '@x/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const transcode = (bytes, from, to, options) => feed(createTranscoder(from, to, options), [bytes]);

/** Several windows of text, in runs of varying length from each alphabet. */
function sample(alphabets) {
  const random = seededBytes(12_000);
  let text = '';
  for (let at = 0; at < random.length; at += 2) {
    const letters = [...alphabets[random[at] % alphabets.length]];
    for (let left = random[at + 1] % 20; left >= 0; left--)
      text += letters[(at + left) % letters.length];
  }
  return Buffer.from(text);
}

test
  .skipIf(!hasProgram('iconv'))
  .each([
    ['windows-1251', ['plain\n\0', 'Жук ё', '№—']],
    ['ibm037', ['plain\n', 'é¢']],
    ...['utf-16le', 'utf-16be', 'utf-32le', 'utf-32be'].map((name) => [
      name,
      ['plain\n\0\x7f', '\x80Ж \u07ff', '\u0800日\ud7ff\ue000\uffff', '\u{10000}😀\u{10ffff}'],
    ]),
  ])('UTF-8 to %s and back is that of iconv', (name, alphabets) => {
  const input = sample(alphabets);
  const expected = execFileSync('iconv', ['-f', 'utf-8', '-t', name], { input });
  expect(toHex(transcode(input, utf8, getCharset(name)))).toBe(toHex(expected));
  expect(toHex(transcode(expected, getCharset(name), utf8))).toBe(toHex(input));
});

test('a damaged Unicode input is treated as decodeText and encodeText treat it', SLOW, () => {
  const text = fc.string({ unit: fc.constantFrom(...'a\0ЖЖЖéé日😀'), maxLength: 40, size: 'max' });
  const narrow = fc.string({
    unit: fc.constantFrom(...'aЖ'),
    minLength: 1,
    maxLength: 40,
    size: 'max',
  });
  const byte = fc.constantFrom(
    0,
    0x41,
    0x80,
    0x9f,
    0xbf,
    0xc0,
    0xc1,
    0xc2,
    0xd8,
    0xdc,
    0xe0,
    0xed,
    0xf0,
    0xf4,
    0xf5,
    0xff,
  );
  const sources = fc.constantFrom(utf8, utf8, utf8, utf16le, utf16be, utf32le, utf32be);
  const targets = fc.constantFrom(utf8, utf16be, windows1251, cp037);
  fc.assert(
    fc.property(
      fc.oneof(text, narrow),
      sources,
      targets,
      fc.nat(),
      byte,
      fc.constantFrom('replace', 'skip'),
      (value, from, to, place, damage, invalid) => {
        const bytes = encodeText(value, from);
        bytes[place % bytes.length] = damage;
        const expected = encodeText(decodeText(bytes, from, { invalid }), to, { invalid });
        expect(toHex(transcode(bytes, from, to, { invalid }))).toBe(toHex(expected));
        expect(faultOf(() => transcode(bytes, from, utf8))).toBe(
          faultOf(() => decodeText(bytes, from)),
        );
      },
    ),
    { numRuns: 4000 },
  );
});

function placeOf(call) {
  try {
    call();
  } catch ({ code, offset, line }) {
    return `${code} offset ${offset} line ${line}`;
  }
}

test.each([
  ['0a c3a9 0a d096 ff', utf8, latin1, 'UNMAPPABLE offset 4 line 3'],
  ['0a ff 0a d096', utf8, latin1, 'INVALID_SEQUENCE offset 1 line 2'],
  ['0a 0a d0', utf8, utf16le, 'TRUNCATED offset 2 line 3'],
  ['feff 000a d83ddf01', utf16, ascii, 'UNMAPPABLE offset 4 line 2'],
  ['0a 8446 93fa', shiftJis, windows1251, 'UNMAPPABLE offset 3 line 2'],
  ['0a 1b2442 2727 467c', iso2022Jp, windows1251, 'UNMAPPABLE offset 6 line 2'],
  ['e697a5 0a c3a9', utf8, iso2022Jp, 'UNMAPPABLE offset 4 line 2'],
])('the earliest fault of %s has its offset and line', (hex, from, to, expected) => {
  for (const chunks of chunkings(fromHex(hex))) {
    expect(placeOf(() => feed(createTranscoder(from, to), chunks))).toBe(expected);
  }
});

test('lines are counted across windows', () => {
  const input = Buffer.from(`${'Жук\n'.repeat(10_000)}é`);
  expect(placeOf(() => transcode(input, utf8, windows1251))).toBe(
    'UNMAPPABLE offset 70000 line 10001',
  );
});

test.each([
  ['efbbbf61', utf8, utf16be, 'keep', 'feff0061'],
  ['efbbbfefbbbf61', utf8, utf16be, 'strip', 'feff0061'],
  ['efbbbf61', utf8, utf16be, 'add', 'feff0061'],
  ['61', utf8, utf16be, 'add', 'feff0061'],
  ['efbbbf61', utf8, utf16, 'keep', 'fffe6100'],
  ['feff0061', utf16, utf8, 'keep', '61'],
])('the mark of %s', (hex, from, to, bom, expected) => {
  for (const chunks of chunkings(fromHex(hex))) {
    expect(toHex(feed(createTranscoder(from, to, { bom }), chunks))).toBe(expected);
  }
});
