import * as digest from '@x/digest';
import * as crcs from '@x/digest/crcs';
import { getAlgorithm, listAlgorithms } from '@x/digest/registry';
import { faultOf } from '@x/testing';
import { expect, test } from 'vitest';

const AMBIGUOUS = [
  'CRC-7',
  'CRC-8',
  'CRC-10',
  'CRC-11',
  'CRC-15',
  'CRC-16',
  'CRC-24',
  'CRC-64',
  'CRC-16/CCITT',
  'CRC-CCITT',
];

test('every name and alias finds its algorithm, in any case or punctuation', () => {
  for (const algorithm of listAlgorithms()) {
    for (const name of [algorithm.name, ...algorithm.aliases].filter(
      (each) => !AMBIGUOUS.includes(each),
    )) {
      for (const spelling of [name.toUpperCase(), name.toLowerCase().replace(/[-/_]/g, ' ')]) {
        expect(getAlgorithm(spelling).name).toBe(algorithm.name);
      }
    }
  }
});

test('every exported algorithm is listed', () => {
  for (const [name, algorithm] of Object.entries({ ...digest, ...crcs }).filter(
    ([, value]) => 'hex' in value,
  )) {
    expect(getAlgorithm(name).hex('abc'), name).toBe(algorithm.hex('abc'));
  }
  expect(Object.keys(crcs)).toHaveLength(113);
});

test.each([
  ['crc16', /ambiguous.*CRC-16\/ARC.*CRC-16\/MODBUS/],
  ['ccitt', /ambiguous.*IBM-3740.*KERMIT.*XMODEM/],
  ['CRC-64', /ambiguous.*ECMA-182.*XZ/],
  ['murmur3', /murmur3_32 or murmur3_x86_128 or murmur3_x64_128/],
  ['sha265', /Did you mean sha256\?/],
  ['constructor', /^Unknown algorithm "constructor"$/],
])('refuses %s', (name, message) => {
  expect(() => getAlgorithm(name)).toThrow(message);
  expect(faultOf(() => getAlgorithm(name))).toBe('RangeError OUT_OF_RANGE');
});

test('refuses an option that the algorithm would ignore', () => {
  expect(() => getAlgorithm('sha256').hex('a', { key: 'k' })).toThrow('sha256 takes no key');
});
