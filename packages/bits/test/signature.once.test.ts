import { generateKeyPairSync, sign, verify } from 'node:crypto';
import { derToRaw, rawToDer } from '@x/bits/signature';
import { byteViews, expectOwnBuffer, faultOf, fromHex, toHex } from '@x/testing';
import { expect, test } from 'vitest';

test.each([
  ['8001', '300702020080020101'],
  ['00000100', '300702010002020100'],
  ['01'.repeat(400), `30820196${`0281c8${'01'.repeat(200)}`.repeat(2)}`],
])('case %# both ways', (raw, der) => {
  for (const view of Object.values(byteViews(fromHex(raw))))
    expect(toHex(rawToDer(view))).toBe(der);
  for (const view of Object.values(byteViews(fromHex(der))))
    expect(toHex(derToRaw(view, raw.length / 4))).toBe(raw);
  expectOwnBuffer(rawToDer(fromHex(raw)));
});

// Signing is random, so each run goes on until it has met a short r and a short s in each direction.
test.each([
  ['DSA', 'dsa', { modulusLength: 1024, divisorLength: 160 }, 20],
  ['P-256', 'ec', { namedCurve: 'P-256' }, 32],
  ['P-521', 'ec', { namedCurve: 'P-521' }, 66],
])('%s agrees with node:crypto, short r and s included', (_, type, parameters, size) => {
  const { privateKey, publicKey } = generateKeyPairSync(type, parameters);
  const message = fromHex('616263');
  for (const [from, to] of [
    ['der', 'ieee-p1363'],
    ['ieee-p1363', 'der'],
  ]) {
    const short = new Set();
    while (short.size < 2) {
      const signature = sign('sha256', message, { key: privateKey, dsaEncoding: from });
      const converted = from === 'der' ? derToRaw(signature, size) : rawToDer(signature);
      expect(verify('sha256', message, { key: publicKey, dsaEncoding: to }, converted)).toBe(true);
      const raw = from === 'der' ? converted : signature;
      for (const at of [0, size]) if (raw[at] === 0 && raw[at + 1] < 128) short.add(at);
    }
  }
});

test.each([
  ['', 'TRUNCATED 0'],
  ['3106 020101 020101', 'INVALID_SEQUENCE 0'],
  ['3000', 'INVALID_LENGTH 1'],
  ['3080 020101 020101 0000', 'INVALID_LENGTH 1'],
  ['308106 020101 020101', 'INVALID_LENGTH 1'],
  ['30820080 020101 020101', 'INVALID_LENGTH 1'],
  ['3006 030101 020101', 'INVALID_SEQUENCE 2'],
  ['3005 0200 020101', 'INVALID_LENGTH 3'],
  ['3006 020180 020101', 'INVALID_SEQUENCE 4'],
  ['3007 02020001 020101', 'INVALID_PADDING 4'],
  ['3003 020101', 'INVALID_LENGTH 5'],
  ['3006 020101 020201 01', 'INVALID_LENGTH 6'],
  ['3006 020101 0201', 'TRUNCATED 7'],
  ['3007 020101 020101', 'TRUNCATED 8'],
  ['3006 020101 020101 00', 'INVALID_LENGTH 8'],
  ['3009 020101 020101 020101', 'INVALID_LENGTH 8'],
])('refuses the DER %j', (hex, fault) => {
  expect(faultOf(() => derToRaw(fromHex(hex), 32))).toBe(`SyntaxError ${fault}`);
});

test.each([
  [() => derToRaw(fromHex('3007 02020100 020101'), 1), 'RangeError OUT_OF_RANGE'],
  [() => derToRaw(fromHex('3006 020101 020101')), 'TypeError'],
  [() => rawToDer(fromHex('010203')), 'SyntaxError INVALID_LENGTH 3'],
  [() => rawToDer(fromHex('')), 'SyntaxError INVALID_LENGTH 0'],
])('refuses %s', (call, fault) => expect(faultOf(call)).toBe(fault));
