import { Buffer } from 'node:buffer';
import { createBase64Parser, formatBase64, parseBase64 } from '@x/base64';
import {
  chunkings,
  expectOwnBuffer,
  faultOf,
  feed,
  fromHex,
  hasVectors,
  readVectors,
  seededBytes,
  toHex,
} from '@x/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const pem = (body, end = 'A B') => `-----BEGIN A B-----\r\n${body}\r\n-----END ${end}-----\r\n`;

test.skipIf(!hasVectors)('reads what atob reads in the WPT cases', () => {
  const cases = JSON.parse(readVectors('wpt/base64.json'));
  expect(cases).toHaveLength(80);
  for (const [text, bytes] of cases) {
    if (bytes) expect([...parseBase64(text)]).toEqual(bytes);
    else
      expect(
        faultOf(() => parseBase64(text, { alphabet: 'standard' })),
        text,
      ).toMatch(/^SyntaxError/);
  }
});

test.each(
  [
    ['aGk', '6869'],
    ['aGk\n', '6869'],
    [' a G\tl = ', '6869'],
    ['-_8', 'fbff'],
    ['----', 'fbefbe'],
    ['data', '75ab5a'],
    [`\n${pem('aGk=')}`, '6869'],
    ['DATA:image/png;charset=x;Base64,aGk=', '6869'],
    ['aGk=aQ==\naGk', '6869696869', { concatenated: true }],
    [pem('aGk') + pem('aQ=='), '686969', { concatenated: true }],
    ['a-G*k=!', '6869', { ignoreGarbage: true, alphabet: 'standard' }],
  ].map(([text, bytes, options]) => ({ text, bytes, options })),
)('parses $text', ({ text, bytes, options }) => {
  expectOwnBuffer(parseBase64(text, options));
  for (const chunks of [...chunkings(text), ...chunkings(Buffer.from(text))]) {
    expect(toHex(feed(createBase64Parser(options), chunks))).toBe(bytes);
  }
});

test.each([
  ['aG$k=', 'INVALID_CHARACTER 2'],
  ['aaaa=', 'INVALID_PADDING 4'],
  ['aQ=', 'INVALID_PADDING 3'],
  ['aGk=aGk=', 'INVALID_PADDING 4'],
  ['aaaaa\n', 'INVALID_LENGTH 4'],
  ['data:text/plain,aGk=', 'INVALID_CHARACTER 15'],
  ['data:text/plain', 'TRUNCATED 15'],
  ['-----BEGIN A-----\naGk=\n', 'TRUNCATED 23'],
  [pem('aGk=', 'A C'), 'INVALID_CHARACTER 38'],
  [pem('aGk=') + pem('aGk='), 'INVALID_CHARACTER 46'],
])('refuses %j', (text, fault) => {
  for (const chunks of chunkings(text))
    expect(faultOf(() => feed(createBase64Parser(), chunks))).toBe(`SyntaxError ${fault}`);
});

test('long wrapped text reads the same in bulk as a character at a time', () => {
  const edit = fc.tuple(
    fc.nat(),
    fc.constantFrom(' ', '\r\n', ' '.repeat(300), '=', '$', '\0', '\u0141', 'A'),
  );
  fc.assert(
    fc.property(
      fc.constantFrom(400, 12001),
      fc.integer({ min: 1, max: 80 }),
      fc.array(edit, { maxLength: 2 }),
      (length, width, edits) => {
        const bytes = seededBytes(length);
        const clean = formatBase64(bytes, { width, alphabet: width % 2 ? 'url' : 'standard' });
        expect(toHex(parseBase64(Buffer.from(clean)))).toBe(toHex(bytes));
        const text = edits.reduce(
          (all, [at, add]) => all.slice(0, at % all.length) + add + all.slice(at % all.length),
          clean,
        );
        const slowly = () => feed(createBase64Parser(), text.match(/.{1,99}/gs));
        const fault = faultOf(slowly);
        expect(faultOf(() => parseBase64(text))).toBe(fault);
        if (fault === 'no error') expect(toHex(parseBase64(text))).toBe(toHex(slowly()));
      },
    ),
  );
});

test('formats lines', () => {
  expect(formatBase64(new Uint8Array(58))).toBe(`${'A'.repeat(76)}\nAA==`);
  expect(formatBase64(fromHex('fbfffbff'), { width: 4, newline: '\r\n', alphabet: 'url' })).toBe(
    '-__7\r\n_w',
  );
  expect(formatBase64(new Uint8Array(0))).toBe('');
});
