import { execFileSync } from 'node:child_process';
import { decodeText, encodeText } from '@x/charset';
import { big5, eucJp, eucKr, gb18030, gbk, iso2022Jp, shiftJis } from '@x/charset/cjk';
import { faultOf, hasProgram, hasVectors, readVectors, SLOW, toHex } from '@x/testing';
import { expect, test } from 'vitest';

const split = (pointer, size, lead, trail) => [
  lead(Math.floor(pointer / size)),
  trail(pointer % size),
];
const plus = (base) => (value) => value + base;
const gapped = (limit, below, above) => (value) => value + (value < limit ? below : above);

// The bytes of a pointer, by the formulas of the Encoding Standard.
const euc = (pointer) => split(pointer, 94, plus(0xa1), plus(0xa1));
const gb = (pointer) => split(pointer, 190, plus(0x81), gapped(0x3f, 0x40, 0x41));
const jis = (pointer) => [27, 36, 66, ...split(pointer, 94, plus(33), plus(33)), 27, 40, 66];

test.skipIf(!hasVectors).each(
  [
    [
      'jis0208',
      shiftJis,
      (pointer) => split(pointer, 188, gapped(0x1f, 0x81, 0xc1), gapped(0x3f, 0x40, 0x41)),
    ],
    ['jis0208', eucJp, euc, 94 * 94],
    ['jis0208', iso2022Jp, jis, 94 * 94],
    ['jis0212', eucJp, (pointer) => [0x8f, ...euc(pointer)], undefined, Number.POSITIVE_INFINITY],
    ['gb18030', gb18030, gb],
    ['gb18030', gbk, gb],
    [
      'big5',
      big5,
      (pointer) => split(pointer, 157, plus(0x81), gapped(0x3f, 0x40, 0x62)),
      undefined,
      32 * 157,
    ],
    ['euc-kr', eucKr, (pointer) => split(pointer, 190, plus(0x81), plus(0x41))],
  ].map(([name, charset, bytesOf, end, encodesFrom = 0]) => ({
    name,
    charset,
    bytesOf,
    end,
    encodesFrom,
  })),
)('the index $name in $charset.name', SLOW, ({ name, charset, bytesOf, end, encodesFrom }) => {
  const index = JSON.parse(readVectors('whatwg-encoding/indexes.json'))[name].slice(0, end);
  const entries = [...index.entries()].filter(([, point]) => point !== null);
  const spellings = new Map();
  const wrong = [];
  for (const [pointer, point] of entries) {
    const [character, bytes] = [String.fromCodePoint(point), Uint8Array.from(bytesOf(pointer))];
    if (decodeText(bytes, charset) !== character) wrong.push(pointer);
    if (pointer >= encodesFrom)
      spellings.set(character, [...(spellings.get(character) ?? []), toHex(bytes)]);
  }
  if (charset === gbk) spellings.set('€', ['80']);
  for (const [character, allowed] of spellings) {
    if (!allowed.includes(toHex(encodeText(character, charset)))) wrong.push(character);
  }
  expect(entries.length).toBeGreaterThan(6000);
  expect(wrong).toEqual([]);
});

test.skipIf(!hasVectors)('the four-byte ranges of GB 18030', () => {
  for (const [pointer, point] of JSON.parse(readVectors('whatwg-encoding/indexes.json'))[
    'gb18030-ranges'
  ]) {
    const digit = (size, count) => Math.floor(pointer / size) % count;
    const bytes = Uint8Array.of(
      0x81 + digit(12600, 126),
      0x30 + digit(1260, 10),
      0x81 + digit(10, 126),
      0x30 + digit(1, 10),
    );
    const character = String.fromCodePoint(pointer === 7457 ? 0xe7c7 : point);
    expect(decodeText(bytes, gb18030)).toBe(character);
    expect(decodeText(encodeText(character, gb18030), gb18030)).toBe(character);
  }
});

test.skipIf(!hasProgram('iconv'))('ISO-2022-JP shifts as iconv does', () => {
  const input = 'a日本\nb語';
  const expected = execFileSync('iconv', ['-f', 'utf-8', '-t', 'iso-2022-jp'], { input });
  expect(toHex(encodeText(input, iso2022Jp))).toBe(toHex(expected));
});

test('a fault far into the input has its offset', () => {
  const bytes = Buffer.from(`61${'93fa'.repeat(6143)}9320`, 'hex');
  expect(faultOf(() => decodeText(bytes, shiftJis))).toBe('SyntaxError INVALID_SEQUENCE 12287');
});
