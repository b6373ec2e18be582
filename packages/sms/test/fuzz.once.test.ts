import { decodeGsm7, encodeGsm7 } from '@x/sms';
import { fuzzParser } from '@x/testing';
import { expect, test } from 'vitest';

test.each([0, 1])('decodeGsm7 with %i fill bits', (fillBits) => {
  fuzzParser(
    ['1234567', '[5 €] {ok}'].map((text) => encodeGsm7(text, { fillBits }).bytes),
    (bytes) => decodeGsm7(bytes, { fillBits }),
    ['INVALID_SEQUENCE', 'TRUNCATED', 'INVALID_LENGTH', 'INVALID_PADDING', 'TRAILING_BITS'],
    (text, bytes) => expect(encodeGsm7(text, { fillBits }).bytes).toEqual(bytes),
  );
});
