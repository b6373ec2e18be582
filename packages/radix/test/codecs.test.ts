import {
  createRadix,
  decodeBase36,
  decodeBase58,
  decodeBase62,
  encodeBase36,
  encodeBase58,
  encodeBase62,
} from '@x/radix';
import {
  byteViews,
  expectOwnBuffer,
  faultOf,
  fromHex,
  hasVectors,
  readVectors,
  SLOW,
  seededBytes,
  toHex,
} from '@x/testing';
import { expect, test } from 'vitest';

const BASE58 = '123456789ABCDEFGHJKLMNPQRSTUVWXYZabcdefghijkmnopqrstuvwxyz';
const BASE62 = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';

function reference(bytes, alphabet) {
  const base = BigInt(alphabet.length);
  let text = '';
  for (let value = BigInt(`0x0${toHex(bytes)}`); value > 0n; value /= base) {
    text = alphabet[Number(value % base)] + text;
  }
  for (let at = 0; bytes[at] === 0; at++) text = alphabet[0] + text;
  return text;
}

function expectAgreement({ encode, decode }, alphabet, bytes) {
  const text = reference(bytes, alphabet);
  expect(encode(bytes)).toBe(text);
  expect(toHex(decode(text))).toBe(toHex(bytes));
}

test.skipIf(!hasVectors)("Bitcoin's vectors", () => {
  const pairs = JSON.parse(readVectors('base58/base58_encode_decode.json'));
  expect(pairs).toHaveLength(21);
  for (const [hex, text] of pairs) {
    expect(encodeBase58(fromHex(hex))).toBe(text);
    expect(decodeBase58(text)).toEqual(fromHex(hex));
  }
});

test.skipIf(!hasVectors)('the multibase vectors', () => {
  const codecs = {
    base10: createRadix('0123456789'),
    base36: { encode: encodeBase36, decode: decodeBase36 },
    base36upper: createRadix(BASE62.slice(0, 36), { ignoreCase: true }),
    base58btc: { encode: encodeBase58, decode: decodeBase58 },
    base58flickr: createRadix('123456789abcdefghijkmnopqrstuvwxyzABCDEFGHJKLMNPQRSTUVWXYZ'),
  };
  let count = 0;
  for (const file of ['basic', 'leading_zero', 'two_leading_zeros', 'case_insensitivity']) {
    const [header, ...rows] = readVectors(`multibase/${file}.csv`).matchAll(/^(.+), "(.*)"/gm);
    const bytes = new TextEncoder().encode(header[2].replaceAll('\\x00', '\0'));
    for (const [, name, text] of rows.filter((row) => row[1] in codecs)) {
      expect(codecs[name].decode(text.slice(1))).toEqual(bytes);
      if (file !== 'case_insensitivity') expect(codecs[name].encode(bytes)).toBe(text.slice(1));
      count++;
    }
  }
  expect(count).toBe(17);
});

test('base36 holds an integer too large for a number', () => {
  expect(BigInt(`0x${toHex(decodeBase36('bmtwva1131gpefvb1xv'))}`)).toBe(
    120000000000000000012230400403n,
  );
});

test.each([
  ['base58', { encode: encodeBase58, decode: decodeBase58 }, BASE58],
  ['base62', { encode: encodeBase62, decode: decodeBase62 }, BASE62],
])(
  '%s agrees with long division at each length around the short limit',
  SLOW,
  (_, codec, alphabet) => {
    for (const length of [...Array(200).keys(), 1000, 7001]) {
      const random = seededBytes(length, length);
      const power = new Uint8Array(length).fill(1, 0, 1);
      const zeros = [
        random.slice().fill(0, 0, 3),
        random.slice().fill(0, 0, length / 2),
        new Uint8Array(length),
      ];
      for (const bytes of [random, power, new Uint8Array(length).fill(255), ...zeros]) {
        expectAgreement(codec, alphabet, bytes);
      }
      for (const text of [
        alphabet[1] + alphabet[0].repeat(length),
        alphabet.at(-1).repeat(length),
      ]) {
        expect(reference(codec.decode(text), alphabet)).toBe(text);
        expect(codec.encode(codec.decode(text))).toBe(text);
      }
    }
  },
);

test('every base from 2 to 256', () => {
  for (let base = 2; base <= 256; base++) {
    const alphabet = String.fromCharCode(...Array.from({ length: base }, (_, at) => 0x3a0 + at));
    const codec = createRadix(alphabet);
    for (const length of [1, 32, 127, 128, 129, 130]) {
      expectAgreement(codec, alphabet, seededBytes(length, base));
      expectAgreement(codec, alphabet, new Uint8Array(length).fill(255));
    }
  }
});

test('takes any view, and gives bytes of their own', () => {
  for (const bytes of [seededBytes(32), seededBytes(300)]) {
    const text = reference(bytes, BASE58);
    for (const view of Object.values(byteViews(bytes))) expect(encodeBase58(view)).toBe(text);
    expectOwnBuffer(decodeBase58(text));
  }
});

test.each([
  [() => decodeBase58('11a0l'), 'SyntaxError INVALID_CHARACTER 3'],
  [() => decodeBase58(' 2'), 'SyntaxError INVALID_CHARACTER 0'],
  [() => decodeBase58('2\u0132'), 'SyntaxError INVALID_CHARACTER 1'],
  [() => decodeBase58(`${'z'.repeat(500)}OzzzzzzzI`), 'SyntaxError INVALID_CHARACTER 500'],
  [() => decodeBase58(5), 'TypeError'],
  [() => encodeBase58('a'), 'TypeError'],
  [() => createRadix('a'), 'RangeError OUT_OF_RANGE'],
  [() => createRadix('aba'), 'RangeError OUT_OF_RANGE'],
  [() => createRadix('a😀'), 'RangeError OUT_OF_RANGE'],
  [() => createRadix('aA', { ignoreCase: true }), 'RangeError OUT_OF_RANGE'],
  [() => createRadix('ab').decode('aB'), 'SyntaxError INVALID_CHARACTER 1'],
])('refuses %s', (call, fault) => expect(faultOf(call)).toBe(fault));
