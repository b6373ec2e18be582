// A kernel that refused good input would only make the portable tier take over, unseen elsewhere.
import { encodeText, utf8, utf16be, utf16le, utf32be, utf32le, windows1251 } from '@x/charset';
import { toHex } from '@x/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { transcodeByKernel } from '../src/transcode/kernel.ts';

test.each([
  ['a\n\0Жё', [utf8, utf16le, windows1251]],
  ['a\n\x80\u07ff\u0800\uffff\u{10000}\u{10ffff}', [utf8, utf16le, utf16be, utf32le, utf32be]],
])('the kernel takes all text of %j', (alphabet, charsets) => {
  const text = fc.string({
    unit: fc.constantFrom(...alphabet),
    minLength: 1,
    maxLength: 70,
    size: 'max',
  });
  const charset = fc.constantFrom(...charsets);
  fc.assert(
    fc.property(text, charset, charset, (value, from, to) => {
      const { bytes, lines } = transcodeByKernel(encodeText(value, from), from, to, 'error');
      expect([toHex(bytes), lines]).toEqual([
        toHex(encodeText(value, to)),
        value.split('\n').length - 1,
      ]);
    }),
    { numRuns: 1000 },
  );
});
