import { execFileSync } from 'node:child_process';
import * as exported from '@x/charset';
import { cjkCharsets } from '@x/charset/cjk';
import { charsets, findCharset, getCharset, labelsOf } from '@x/charset/registry';
import { hasProgram, hasVectors, readVectors } from '@x/testing';
import { expect, test } from 'vitest';

const extra = cjkCharsets;

/** The labels that browsers give to a wider charset, and that mean what they say here. */
const NARROWER = {
  'windows-1252': ['ascii', 'iso-8859-1'],
  'windows-1254': ['iso-8859-9'],
  'windows-874': ['iso-8859-11'],
  'utf-16le': ['utf-16'],
  'iso-8859-8-i': ['iso-8859-8'],
};

test.skipIf(!hasVectors)('every WHATWG label is known', () => {
  const groups = JSON.parse(readVectors('whatwg-encoding/encodings.json'));
  for (const { name, labels } of groups.flatMap((group) => group.encodings)) {
    const own = name.toLowerCase();
    for (const label of own === 'replacement' ? [] : labels) {
      expect([own, ...(NARROWER[own] ?? [])], label).toContain(getCharset(label, { extra }).name);
    }
  }
});

test('the list holds every export, and no label is claimed twice', () => {
  expect(new Set(charsets)).toEqual(new Set(Object.values(exported).filter((value) => value.kind)));
  for (const charset of [...charsets, ...extra]) {
    for (const label of labelsOf(charset))
      expect(getCharset(label, { extra }), label).toBe(charset);
  }
});

test.each([
  ['ISO-8859-1', 'iso-8859-1'],
  ['ISO8859_1', 'iso-8859-1'],
  ['US-ASCII', 'ascii'],
  [' Cp1252 ', 'windows-1252'],
  ['UnicodeBigUnmarked', 'utf-16be'],
  ['IBM037', 'cp037'],
  ['MS932', 'shift_jis'],
])('%j is %s', (label, name) => {
  expect(getCharset(label, { extra }).name).toBe(name);
});

test('an unknown label says what to do', () => {
  expect(findCharset('constructor')).toBeUndefined();
  expect(() => getCharset('klingon')).toThrow(/Unknown charset "klingon"/);
  expect(() => getCharset('sjis')).toThrow(/@x\/charset\/cjk/);
});

test.skipIf(!hasProgram('iconv')).each(['iso-8859-9', 'iso-8859-11'])(
  '%s is that of iconv',
  (name) => {
    const input = Uint8Array.from({ length: 256 }, (_, byte) => byte);
    const script = `iconv -c -f ${name} -t utf-8 || true`;
    const expected = execFileSync('sh', ['-c', script], { input }).toString();
    expect(exported.decodeText(input, getCharset(name), { invalid: 'skip' })).toBe(expected);
  },
);
