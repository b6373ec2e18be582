import { Buffer } from 'node:buffer';
import { SLOW, seededBytes, toHex } from '@x/testing';
import { expect, test } from 'vitest';
import { base64, best } from './readings.ts';

const guessesOf = async (input) => (await best(input)).guesses ?? [];
const isNumeric = (guess) => /-endian/.test(guess);
const isFirm = (guess) => isNumeric(guess) && !guess.includes('(weak:');

// One moment on each clock, from Python's datetime, struct and zipfile.
const MOMENT = '2019-07-04 18:30:44';

test.each([
  ['Unix time in seconds', '5d1e45d4'],
  ['Unix time in seconds', '000000005d1e45d4'],
  ['Unix time in milliseconds', '0000016bbe40c420'],
  ['Unix time in microseconds', '00058cdf2cfe1d00'],
  ['Unix time in nanoseconds', '15ae47c7c0a14800'],
  ['FILETIME', '01d53296972ba200'],
  ['.NET ticks', '08d700adb9a2a200'],
  ['OLE or Excel date', '40e55058aed6a926'],
  ['DOS date and time', '4ee493d6'],
])('%s is found in either byte order', async (name, hex) => {
  expect((await guessesOf(hex)).join()).toContain(`${name}, big-endian: ${MOMENT}`);
  const reversed = Buffer.from(hex, 'hex').reverse();
  for (const input of [toHex(reversed), base64(reversed), reversed]) {
    expect((await guessesOf(input)).join()).toContain(`${name}, little-endian: ${MOMENT}`);
  }
});

test.each([
  ['43650.77134259259', `an OLE or Excel date: ${MOMENT}`],
  ['1562265044.25', `a Unix time in seconds: ${MOMENT}.250 UTC`],
  ['636978618440000000', `a time in .NET ticks: ${MOMENT} UTC`],
])('the decimal %s is a time', async (input, guess) => {
  expect(await guessesOf(input)).toEqual([`It may be ${guess}.`]);
});

test('a time is found among the fields of a record, but not by its zeros', async () => {
  expect((await guessesOf('0x07b2c9 0x26a9d6ae5850e540 0x91'))[0]).toContain(
    `It may be an OLE or Excel date at offset 3, little-endian: ${MOMENT} (weak:`,
  );
  expect((await guessesOf('0xf3d4451e5d00000000c8')).join()).not.toContain('time');
});

test('one float is shown though its digits are not round', async () => {
  const bytes = Buffer.alloc(4);
  bytes.writeFloatLE(2 / 3);
  expect((await guessesOf(toHex(bytes))).join()).toContain('little-endian: 0.6666667 (weak:');
});

test('31 February is no DOS date', async () => {
  expect((await guessesOf('4e5f93d6')).join()).not.toContain('DOS date and time, big');
});

test.each([
  ['FloatLE', 4, [1.5, -2.25, 0, 3.14], 'an array of 4 32-bit floats, little-endian'],
  ['FloatBE', 4, [3.14], 'a 32-bit float, big-endian'],
  ['FloatLE', 4, [2.6], 'a 32-bit float, little-endian'],
  ['DoubleLE', 8, [48.858_37, 2.294_481], 'an array of 2 64-bit floats, little-endian'],
  ['DoubleBE', 8, [Math.PI, Math.E, Math.SQRT2], 'an array of 3 64-bit floats, big-endian'],
  ['Int32LE', 4, [1, 2, 3], 'an array of 3 32-bit integers, little-endian'],
  ['Int32BE', 4, [-40, 1200, 70_000], 'an array of 3 32-bit integers, big-endian'],
  ['Int16LE', 2, [-12, 40, 3, -77, 150], 'an array of 5 16-bit integers, little-endian'],
  ['Int16BE', 2, [2301, 2310, 2296, 2288], 'an array of 4 16-bit integers, big-endian'],
  ['BigInt64LE', 8, [7n, 900n, -1n], 'an array of 3 64-bit integers, little-endian'],
])('%s of %i bytes: %s', async (type, size, values, what) => {
  const bytes = Buffer.alloc(size * values.length);
  for (const [at, value] of values.entries()) bytes[`write${type}`](value, at * size);
  for (const input of [`0x${toHex(bytes)}`, base64(bytes)]) {
    expect((await guessesOf(input))[0], input).toBe(`It may be ${what}: ${values.join(', ')}.`);
  }
});

test('a long array is counted, and its start is shown', async () => {
  const bytes = Buffer.alloc(4 * 3000);
  for (let at = 0; at < 3000; at++) bytes.writeFloatLE(Math.sin(at), 4 * at);
  expect((await guessesOf(bytes))[0]).toMatch(/3000 32-bit floats.*: 0, 0.84147096, .* 2984 more/);
});

// Of 8 random bytes, about 1 in 280 are a FILETIME or .NET ticks in one order or the other.
test.each([
  [4, 2],
  [8, 3],
  [12, 0],
  [16, 0],
  [32, 0],
])('of 200 random values of %i bytes, at most %i get a firm guess', SLOW, async (length, most) => {
  const firm = [];
  for (let seed = 0; seed < 200; seed++) {
    firm.push(...(await guessesOf(`0x${toHex(seededBytes(length, seed))}`)).filter(isFirm));
  }
  expect(firm.length, firm.join('\n')).toBeLessThanOrEqual(most);
});

test('text is no time and no array, however it is written', SLOW, async () => {
  const texts = [
    'Ripe plums and PEARS are sold here, at 12.50 a basket, every day.',
    'Спелые сливы и груши продаются здесь каждый день',
  ];
  const found = [];
  for (const text of texts) {
    for (let from = 0; from < 24; from++) {
      for (const length of [4, 8, 16]) {
        const part = text.slice(from, from + length);
        const forms = [Buffer.from(part), Buffer.from(part, 'utf16le')];
        for (const input of [part, ...forms, ...forms.map(base64), ...forms.map(toHex)]) {
          found.push(...(await guessesOf(input)).filter(isFirm).map((guess) => [input, guess]));
        }
      }
    }
  }
  expect(found).toEqual([]);
});
