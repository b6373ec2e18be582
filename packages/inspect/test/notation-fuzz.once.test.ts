import { repairText } from '@x/inspect';
import { detectNotation, listNotations, rankNotations } from '@x/inspect/notation';
import { fuzzParser, seededBytes } from '@x/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';

test('a detected notation reads the text, or refuses it with a documented error', () => {
  fuzzParser(
    [
      ...listNotations()
        .slice(1)
        .map(({ format }) => format(seededBytes(10))),
      '[B@70dea4e',
    ],
    (text) => detectNotation(text).parse(text),
    ['INVALID_CHARACTER', 'INVALID_LENGTH', 'INVALID_SEQUENCE', 'TRUNCATED', 'OUT_OF_RANGE'],
    (bytes, text) => expect(bytes).toEqual(rankNotations(text)[0].bytes),
  );
});

test('a repair only ever shortens what is beyond ASCII', () => {
  const unit = fc.constantFrom(...'aZ 1ÃÂ©€â™ƒ‚Рџ√├\u0081\ufeff\ufffd', '\ud800');
  const ascii = (text) => text.replace(/[^ -~]/g, '');
  fc.assert(
    fc.property(fc.string({ unit }), (given) => {
      const { text, charsets } = repairText(given);
      expect(ascii(text)).toBe(ascii(given));
      if (charsets.length === 0) expect(text).toBe(given);
      else expect(text.length).toBeLessThan(given.length);
    }),
    { numRuns: 2000 },
  );
});
