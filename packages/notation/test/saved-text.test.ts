import { decodeSaved, getNotation } from '@x/notation';
import { createSavedReader } from '@x/notation/saved';
import { chunkings, faultOf, feed, fromHex, toHex } from '@x/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const utf16le = (text) => Buffer.from(text, 'utf16le');
const utf16be = (text) => utf16le(text).swap16();
const utf32le = (text) => Buffer.from(Uint32Array.from(text, (each) => each.codePointAt(0)).buffer);

const SAVERS = {
  'UTF-8': (text) => Buffer.from(text),
  'UTF-8 with a mark': (text) => Buffer.from(`\ufeff${text}`),
  'UTF-16LE': utf16le,
  'UTF-16BE': utf16be,
  'UTF-16LE with a mark': (text) => utf16le(`\ufeff${text}`),
  'UTF-16BE with a mark': (text) => utf16be(`\ufeff${text}`),
  'UTF-32LE with a mark': (text) => utf32le(`\ufeff${text}`),
  'UTF-32BE with a mark': (text) => utf32le(`\ufeff${text}`).swap32(),
};

function expectRead(file, options, expected) {
  for (const chunks of chunkings(new Uint8Array(file))) {
    expect(toHex(feed(createSavedReader(options), chunks))).toBe(toHex(Buffer.from(expected)));
  }
}

test.each(Object.keys(SAVERS))('reads %s wherever the chunks split', (name) => {
  const text = '68\u00a069\u202f\u200bà\ufeff€😀\r\n';
  expectRead(SAVERS[name](text), undefined, '68 69 à€😀\r\n');
  expectRead(SAVERS[name](text), { spaces: 'keep' }, text);
  for (const short of ['', 'a', 'ab']) expectRead(SAVERS[name](short), undefined, short);
});

test('a lone Latin-1 no-break space is a space, and other invalid bytes stay', () => {
  expectRead(fromHex('a0 36 a0 ff e2'), undefined, fromHex('20 36 20 ff e2'));
  expectRead(fromHex('a0 36 a0 ff e2'), { spaces: 'keep' }, fromHex('a0 36 a0 ff e2'));
});

test('clean ASCII is not copied', () => {
  const reader = createSavedReader();
  const chunk = new TextEncoder().encode('aGVsbG8h\n');
  expect(reader.write(chunk).buffer).toBe(chunk.buffer);
  expect(reader.write(chunk)).toBe(chunk);
});

test('a chunk may be overwritten once it is read', () => {
  for (const file of [SAVERS['UTF-16LE']('6\u00a0😀9'), Buffer.from('6\u00a0😀9')]) {
    const reader = createSavedReader();
    const chunk = Buffer.alloc(1);
    const parts = [...file].map((byte) => Buffer.from(reader.write(chunk.fill(byte))));
    expect(Buffer.concat([...parts, reader.end()]).toString()).toBe('6 😀9');
  }
});

test.each([
  ['fffe 3600 38', 'TRUNCATED 4'],
  ['fffe 3600 3dd8', 'TRUNCATED 4'],
  ['fffe 3600 3dd8 3600', 'INVALID_SEQUENCE 4'],
  ['feff dc00', 'INVALID_SEQUENCE 2'],
  ['fffe0000 00001100', 'INVALID_SEQUENCE 4'],
])('refuses %s', (hex, fault) => {
  for (const chunks of chunkings(fromHex(hex))) {
    expect(faultOf(() => feed(createSavedReader(), chunks))).toBe(`SyntaxError ${fault}`);
  }
});

test('any bytes give the same outcome whole and one at a time', () => {
  const byte = fc.constantFrom(0, 0x36, 0xa0, 0xc2, 0xe2, 0x80, 0xef, 0xbb, 0xbf, 0xfe, 0xff, 0xd8);
  function outcome(chunks) {
    let result;
    const fault = faultOf(() => {
      result = toHex(feed(createSavedReader(), chunks));
    });
    expect(fault).toMatch(/^(no error|SyntaxError (TRUNCATED|INVALID_SEQUENCE) \d+)$/);
    return result ?? fault;
  }
  fc.assert(
    fc.property(fc.array(byte), (bytes) => {
      expect(outcome(bytes.map((each) => Uint8Array.of(each)))).toBe(
        outcome([Uint8Array.from(bytes)]),
      );
    }),
    { numRuns: 1000 },
  );
});

test('decodeSaved keeps the spaces that are data', () => {
  const read = (file, name) => decodeSaved(file, getNotation(name));
  expect(read(fromHex('31 a0 32'), 'unsigned')).toBe('1 2');
  expect(read(Buffer.from("\ufeffb'\u00a0'"), 'python')).toBe("b'\u00a0'");
  expect(read(Buffer.from('a\u00a0b'), 'percent')).toBe('a\u00a0b');
  expect(read(Buffer.from('\ufeffa\0'), 'text')).toBe('\ufeffa\0');
  expect(read(Buffer.from('a\0b\0'), 'text')).toBe('a\0b\0');
  expect(read(utf16le('\ufeffé'), 'text')).toBe('é');
  expect(faultOf(() => read(fromHex('61 e9 61'), 'text'))).toBe('SyntaxError INVALID_SEQUENCE 1');
});
