import { atob } from 'node:buffer';
import { createBase64Parser, parseBase64 } from '@x/base64';
import { feed, fuzzParser } from '@x/testing';
import { expect, test } from 'vitest';

const CODES = ['INVALID_CHARACTER', 'INVALID_LENGTH', 'INVALID_PADDING', 'TRUNCATED'];

test('parseBase64 reads near-valid digits as atob does', () => {
  fuzzParser(['aGVsbG8=', 'aGVs\r\nbG8gdw', '-_8-aQ=='], parseBase64, CODES, (bytes, text) => {
    expect(String.fromCharCode(...bytes)).toBe(
      atob(text.replaceAll('-', '+').replaceAll('_', '/')),
    );
  });
});

test('a near-valid envelope reads the same in chunks', () => {
  fuzzParser(
    ['-----BEGIN A-----\naGVsbG8=\n-----END A-----\n', 'data:text/plain;base64,aGk='],
    parseBase64,
    CODES,
    (bytes, text) => {
      expect(feed(createBase64Parser(), text.split(''))).toEqual(bytes);
    },
  );
});
