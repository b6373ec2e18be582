import { constants, deflateRawSync, deflateSync, gzipSync } from 'node:zlib';
import { seededBytes, toHex } from '@x/testing';
import { expect, test } from 'vitest';
import { base64, best, factsOf, peel } from './readings.ts';

const TEXT = 'Twelve crates of pears left the orchard before noon, and nine came back.';
const PACKERS = { gzip: gzipSync, zlib: deflateSync, deflate: deflateRawSync };
const contentOf = ({ format }) => format.parts[0].readings.at(-1);

test.each(Object.entries(PACKERS))(
  '%s is opened, as a file and under a notation',
  async (name, pack) => {
    for (const level of [0, 1, 9]) {
      for (const text of [TEXT, 'two pears', 'Grüße, 世界']) {
        const packed = pack(text, { level });
        expect(await peel(packed)).toEqual([name, text]);
        expect(await peel(base64(packed))).toEqual([`base64 ${name}`, text]);
        expect(await peel(toHex(packed))).toEqual([`hex ${name}`, text]);
      }
    }
    const binary = Buffer.concat([seededBytes(100), Buffer.alloc(200_000)]);
    expect(binary.equals(contentOf(await best(pack(binary))).bytes)).toBe(true);
  },
);

test('the reading itself stays the compressed bytes', async () => {
  const packed = gzipSync(TEXT);
  const { notations, bytes, fileType, digests } = await best(base64(packed));
  expect([notations, toHex(bytes), fileType.extension, digests]).toEqual([
    ['base64'],
    toHex(packed),
    'gz',
    [],
  ]);
});

test('formats and notations nest', async () => {
  const input = encodeURIComponent(base64(gzipSync(base64(deflateSync(TEXT)))));
  expect(await peel(input)).toEqual(['percent base64 gzip base64 zlib', TEXT]);
});

test('a length before the stream, several members and bytes after it are read', async () => {
  const prefixed = Buffer.concat([Buffer.of(TEXT.length, 0, 0, 0), gzipSync(TEXT)]);
  expect(await peel(base64(prefixed))).toEqual(['base64 gzip', TEXT]);
  expect(await peel(Buffer.concat([gzipSync('one, '), gzipSync('two')]))).toEqual([
    'gzip',
    'one, two',
  ]);
  const { format } = await best(Buffer.concat([gzipSync(TEXT), Buffer.alloc(3)]));
  expect(factsOf(format)).toEqual({ after: '3 more bytes, not read' });
});

test.each([1, 9, 32])('a whole stream is found after a header of %i bytes', async (size) => {
  const packed = Buffer.concat([Buffer.alloc(size, 0xf7), deflateSync(TEXT)]);
  expect(await peel(base64(packed))).toEqual(['base64 zlib', TEXT]);
  expect((await best(packed.subarray(0, -2))).format?.name).not.toBe('zlib');
});

test('a gzip header gives its name and time', async () => {
  const packed = gzipSync(TEXT);
  packed[3] = 8;
  packed.writeUInt32LE(1e9, 4);
  const file = Buffer.concat([
    packed.subarray(0, 10),
    Buffer.from('café.txt\0'),
    packed.subarray(10),
  ]);
  expect(factsOf((await best(file)).format)).toEqual({
    name: 'café.txt',
    modified: '2001-09-09 01:46:40 UTC',
  });
});

test.each(Object.entries(PACKERS))(
  '%s that is cut short gives its start, and says so',
  async (_, pack) => {
    const reading = await best(pack(TEXT, { strategy: constants.Z_FIXED }).subarray(0, 45));
    expect(reading.format.fault.reason).toBe('cut-short');
    expect(contentOf(reading).length).toBeGreaterThan(20);
    expect(TEXT.startsWith(contentOf(reading).preview)).toBe(true);
  },
);

test('a repeated byte is not taken for deflate data', async () => {
  for (let byte = 0x80; byte < 0x100; byte++) {
    expect((await best(Buffer.alloc(100, byte))).format).toBeUndefined();
  }
});

test('a wrong checksum is a fault', async () => {
  for (const [packed, at] of [
    [gzipSync(TEXT), 8],
    [deflateSync(TEXT), 1],
  ]) {
    packed[packed.length - at] ^= 1;
    expect((await best(packed)).format.fault.reason).toBe('damaged');
  }
});

test('inflating stops exactly at the limit', async () => {
  const packed = gzipSync(TEXT);
  expect((await best(packed, { maxInflated: TEXT.length })).format.fault).toBeUndefined();
  const reading = await best(packed, { maxInflated: TEXT.length - 1 });
  expect(reading.format.fault.reason).toBe('inflate-limit');
  expect(reading.format.fault.problem).toContain(`${TEXT.length - 1} bytes`);
  expect(contentOf(reading).preview).toBe(TEXT.slice(0, -1));
});

test('a bomb of 4 GiB in two layers gives 16 MiB in all', async () => {
  const member = gzipSync(Buffer.alloc(2 ** 22));
  const middle = contentOf(await best(gzipSync(Buffer.concat(Array(1024).fill(member)))));
  expect(middle.format.fault.reason).toBe('inflate-limit');
  expect(middle.length + contentOf(middle).length).toBe(2 ** 24);
});

test('input that gives nothing is not read without end', async () => {
  const empties = Buffer.concat(Array(10_000).fill(gzipSync('')));
  expect((await best(empties, { maxInflated: 100 })).format.fault.reason).toBe('inflate-limit');
});

test('nesting stops at a depth', async () => {
  let packed = Buffer.from(TEXT);
  for (let depth = 0; depth < 8; depth++) packed = gzipSync(packed);
  expect((await peel(packed))[1]).toBe(TEXT);
  expect(await peel(gzipSync(gzipSync(packed)))).toEqual([
    Array(9).fill('gzip').join(' '),
    undefined,
  ]);
});
