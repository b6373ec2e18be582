import { chunkings, faultOf, feed, SLOW, toHex } from '@x/testing';
import { expect, test } from 'vitest';
import { createPlainHexParser, createWrappedHexParser } from '../src/commands/dump/plain-hex.ts';
import { xb } from './run.ts';

function outcome(create, chunks) {
  let bytes;
  const fault = faultOf(() => {
    bytes = feed(create(), chunks);
  });
  return bytes ? toHex(bytes) : fault.replace('SyntaxError ', '');
}

// Where -r -p reads bare digits, the bytes are those of xxd -r -p.
test.each([
  ['', '', ''],
  ['616\n263\n', '616263', '616263'],
  ['616\r\n263\r\n64\r\n', '61626364', '61626364'],
  ['616\n2', '6162', '6162'],
  ['6\n1\n6\n2\n', '6162', 'INVALID_LENGTH 0'],
  ['abc\ndefab\n', 'abcdefab', 'INVALID_LENGTH 2'],
  ['6\n1\n6a\n', '616a', '06016a'],
  ['48 65 6\nc 6c 6f\n', '48656c6c6f', '4865060c6c6f'],
  ['abcd\nabc\nabc\n', 'abcdabcabc', 'INVALID_LENGTH 7'],
  ['0:a:ff', '000aff', '000aff'],
  ['0x1 0x2', '0102', '0102'],
  ['0 1a 9', 'INVALID_LENGTH 0', '001a09'],
  ['48 6\n', 'INVALID_LENGTH 3', '4806'],
  ['616\n26\n', 'INVALID_LENGTH 5', 'INVALID_LENGTH 5'],
  ['616\n2z', 'INVALID_CHARACTER 5', 'INVALID_CHARACTER 5'],
])('%j gives %j with dump -r -p and %j with hex -d', (text, plain, wrapped) => {
  for (const chunks of chunkings(Buffer.from(text))) {
    expect(outcome(createPlainHexParser, chunks)).toBe(plain);
    expect(outcome(createWrappedHexParser, chunks)).toBe(wrapped);
  }
});

test.each(['3', '5', '7'])('the output of xb hex -w %s is read back', SLOW, (width) => {
  const input = xb(['hex', '-w', width, '--text', 'Hello']).stdout;
  expect(xb(['hex', '-d'], { input }).stdout).toBe('Hello');
  expect(xb(['dump', '-r', '-p'], { input }).stdout).toBe('Hello');
});
