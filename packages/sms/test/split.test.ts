import { encodeGsm7, splitSms } from '@x/sms';
import { faultOf } from '@x/testing';
import fc from 'fast-check';
import independent from 'split-sms';
import { expect, test } from 'vitest';

const lengths = (text, options) => splitSms(text, options).parts.map((part) => part.text.length);

test.each([
  ['', [0]],
  ['a'.repeat(160), [160]],
  ['a'.repeat(161), [153, 8]],
  ['a'.repeat(306), [153, 153]],
  [']'.repeat(80), [80]],
  [']'.repeat(153), [76, 76, 1]],
  ['ж'.repeat(70), [70]],
  ['ж'.repeat(71), [67, 4]],
  ['😀'.repeat(36), [66, 6]],
])('cuts case %# at its limits', (text, expected) => expect(lengths(text)).toEqual(expected));

test('a 16-bit reference leaves less room', () => {
  expect(lengths('a'.repeat(161), { referenceBits: 16 })).toEqual([152, 9]);
  expect(lengths('ж'.repeat(71), { referenceBits: 16 })).toEqual([66, 5]);
  expect(faultOf(() => splitSms('', { referenceBits: 12 }))).toBe('TypeError');
});

test('names the costly characters', () => {
  expect(splitSms('5 €')).toEqual({
    encoding: 'gsm7',
    parts: [{ text: '5 €', index: 0, used: 4, free: 156 }],
    escaped: [{ character: '€', index: 2 }],
    forcedUcs2: [],
  });
  expect(splitSms('😀€’')).toEqual({
    encoding: 'ucs2',
    parts: [{ text: '😀€’', index: 0, used: 4, free: 66 }],
    escaped: [],
    forcedUcs2: [
      { character: '😀', index: 0 },
      { character: '’', index: 3 },
    ],
  });
});

test.each([
  ['gsm7', 'aaZ @\nÇΩ€]\\\f'],
  ['ucs2', 'aa €ж’😀𝟝'],
])('agrees with split-sms on generated %s messages', (_, characters) => {
  const texts = fc.string({ unit: fc.constantFrom(...characters), maxLength: 500, size: 'max' });
  fc.assert(
    fc.property(texts, (text) => {
      const { encoding, parts } = splitSms(text);
      const theirs = independent.split(text);
      const isGsm = theirs.characterSet === 'GSM';
      expect(encoding).toBe(isGsm ? 'gsm7' : 'ucs2');
      expect(parts.map((part) => [part.text, part.used])).toEqual(
        theirs.parts.map((part) => [part.content, part.bytes / (isGsm ? 1 : 2)]),
      );
      expect(parts.at(-1).free).toBe(theirs.remainingInPart);
      for (const part of parts) {
        expect(text.slice(part.index, part.index + part.text.length)).toBe(part.text);
        expect(part.text).not.toMatch(/\p{Surrogate}/u);
        if (isGsm && parts.length > 1) {
          expect(encodeGsm7(part.text, { fillBits: 1 }).bytes.length).toBeLessThanOrEqual(134);
        }
      }
    }),
    { numRuns: 500 },
  );
});
