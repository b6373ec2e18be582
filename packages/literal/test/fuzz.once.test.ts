import { escapeBytes, formatLiteral, parseLiteral, unescapeBytes } from '@x/literal';
import { faultOf, fuzzParser, seededBytes } from '@x/testing';
import { expect, test } from 'vitest';
import { SAMPLES } from './samples.ts';

test.each(['c', 'python', 'javascript', 'percent', 'control'])('unescapeBytes, %s', (style) => {
  fuzzParser(
    [escapeBytes(seededBytes(16), { style }), '\\ud83d\\udf01é'],
    (text) => unescapeBytes(text, { style }),
    ['INVALID_SEQUENCE', 'TRUNCATED'],
    (bytes) => expect(unescapeBytes(escapeBytes(bytes, { style }), { style })).toEqual(bytes),
  );
});

test('parseLiteral', () => {
  fuzzParser(
    [...SAMPLES, '[7u8; 3]', '"é".getBytes(StandardCharsets.ISO_8859_1)'],
    parseLiteral,
    [
      'INVALID_CHARACTER',
      'INVALID_LENGTH',
      'INVALID_SEQUENCE',
      'TRUNCATED',
      'OUT_OF_RANGE',
      'TOO_LARGE',
      'UNMAPPABLE',
    ],
    (bytes) => expect(parseLiteral(formatLiteral(bytes))).toEqual(bytes),
  );
});

test.each(['(', '[', '/*', 'a ', '1', '"\\', "b'' ", 'new ', '&'])('a long run of %j', (piece) => {
  expect(faultOf(() => parseLiteral(`${piece.repeat(50_000)}!`))).toMatch(
    /^SyntaxError|OUT_OF_RANGE/,
  );
});
