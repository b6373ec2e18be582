import { createPatchParser, identifyDump, parseDump } from '@x/hex/dump';
import { fuzzParser, SLOW, toHex } from '@x/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const pad = (number, width, radix = 16) =>
  number.toString(radix).toUpperCase().padStart(width, '0');
const count = (length, write) => Array.from({ length }, (_, at) => write(at));
const spaced = (cells) => cells.join(' ');
const halved = (cells) => `${spaced(cells.slice(0, 8))}  ${spaced(cells.slice(8))}`;
const dashed = (cells) => spaced(cells).replace(/^(.{23}) (?=\w)/, '$1-');
const grouped = (size) => (cells) =>
  spaced(count(cells.length / size, (at) => cells.slice(at * size, (at + 1) * size).join('')));
const PAIRS = count(16, (at) => pad(at, 2));
const DIGITS = count(16, (at) => ` ${pad(at, 1)}`);
const TEXT_RULER = '0123456789ABCDEF';
const hex8 = (at) => `${pad(at, 8)}  `;

/** The lines above the rows, and how a row has its offset, its bytes and its text. */
const LAYOUTS = {
  HxD: { top: `Offset(h) ${spaced(PAIRS)}  Decoded text\n` },
  'HxD with 8 columns': { top: `Offset(h) ${spaced(PAIRS.slice(0, 8))}\n`, columns: 8 },
  'HxD with 32 columns': { top: `Offset(h) ${spaced(count(32, (at) => pad(at, 2)))}`, columns: 32 },
  'HxD in decimal': {
    top: `Offset(d) ${spaced(count(16, (at) => pad(at, 2, 10)))}\n`,
    offset: (at) => `${pad(at, 8, 10)}  `,
  },
  'HxD in octal': {
    top: `Offset(o) ${spaced(count(16, (at) => pad(at, 2, 8)))}\n`,
    offset: (at) => `${pad(at, 8, 8)}  `,
  },
  'HxD in groups': { top: 'Offset(h) 00       04       08       0C\n', join: grouped(4) },
  WinHex: {
    top: `Offset     ${halved(DIGITS)}\n`,
    offset: (at) => `${pad(at, 8)}   `,
    join: halved,
    text: (text) => `   ${text}`,
    blank: ' ',
  },
  ImHex: { top: `Hex View  ${halved(PAIRS)}\n `, join: halved },
  '010 Editor': {
    top: `       ${spaced(DIGITS)}  ${TEXT_RULER}`,
    offset: (at) => `${pad(at, 4)}h: `,
  },
  '010 Editor without its ruler': { offset: (at) => `${pad(at, 4)}h: ` },
  UltraEdit: { offset: (at) => `${pad(at, 8)}h: `, text: (text) => ` ; ${text}` },
  'VS Code': { top: `  Offset: ${spaced(PAIRS)} \t`, offset: (at) => `${pad(at, 8)}: ` },
  Emacs: {
    top: '87654321  0011 2233 4455 6677 8899 aabb ccdd eeff  0123456789abcdef',
    offset: (at) => `${pad(at, 8)}: `,
    join: grouped(2),
  },
  radare2: {
    top: `- offset -  ${grouped(2)(DIGITS)}  ${TEXT_RULER}`,
    offset: (at) => `0x${hex8(at)}`,
    join: grouped(2),
  },
  WinDbg: { offset: (at) => `00000000\`${hex8(at)}`, join: dashed },
  i2cdump: { top: `    ${spaced(DIGITS)}    ${TEXT_RULER}`, offset: (at) => `${pad(at, 2)}: ` },
  Netty: {
    top: `         +${'-'.repeat(49)}+\n         | ${spaced(DIGITS)} |\n+--------+${'-'.repeat(49)}+`,
    offset: (at) => `|${pad(at, 8)}| `,
    text: (text) => ` |${text.padEnd(16)}|`,
  },
};

function write(name, bytes, { start = 0, skip = 0, hasText = true } = {}) {
  const { top, columns = 16, offset = hex8, join = spaced, blank = '.' } = LAYOUTS[name];
  const { text = (shown) => `  ${shown}` } = LAYOUTS[name];
  const all = [...count(skip, () => undefined), ...bytes];
  const rows = count(Math.ceil(all.length / columns), (row) => {
    const part = count(columns, (at) => all[row * columns + at]);
    const cells = part.map((byte) => (byte === undefined ? '  ' : pad(byte, 2)));
    const shown = String.fromCharCode(...part.map((byte) => byte ?? 32)).replace(/\p{Cc}/gu, blank);
    return offset(start + row * columns) + join(cells) + (hasText ? text(shown.trimEnd()) : '');
  });
  return [top ?? '', ...rows, ''].join('\r\n');
}

const COUNTING = Buffer.from(count(40, (at) => at));
const data = fc.oneof(
  fc.uint8Array({ minLength: 1, maxLength: 70, size: 'max' }),
  fc.array(fc.constantFrom(...Buffer.from(' 013ab|-\0')), { minLength: 1, maxLength: 70 }),
  fc.constant(COUNTING),
);

test.each(Object.keys(LAYOUTS))('%s is read, with or without its text column', (name) => {
  fc.assert(
    fc.property(data, fc.boolean(), (bytes, hasText) => {
      const dump = write(name, bytes, { hasText });
      expect(identifyDump(dump)).toBe('format-hex');
      expect(toHex(parseDump(dump))).toBe(Buffer.from(bytes).toString('hex'));
    }),
    { numRuns: 200 },
  );
});

test.each(Object.keys(LAYOUTS))('%s is read in Latin-1, and with its spaces collapsed', (name) => {
  const bytes = Buffer.from('12 34 56 78 9a bcaf\xe9 cr\xe8me, tr\xe8s chaud 33', 'latin1');
  const dump = write(name, bytes);
  for (const saved of [Buffer.from(dump, 'latin1'), dump.replace(/ +/g, ' ')]) {
    expect(toHex(parseDump(saved))).toBe(toHex(bytes));
  }
});

test.each(['HxD', 'HxD in decimal', 'HxD in octal', 'WinHex', 'ImHex'])(
  'a selection from %s keeps its place, from any column',
  (name) => {
    for (let skip = 0; skip < 16; skip++) {
      const dump = write(name, COUNTING, { start: 96, skip });
      expect(toHex(parseDump(dump, { offset: 'first' }))).toBe(toHex(COUNTING));
      expect(toHex(parseDump(dump, { gaps: 'zero' }))).toBe(
        '00'.repeat(96 + skip) + toHex(COUNTING),
      );
      expect([...createPatchParser().write(dump)][0].offset).toBe(96 + skip);
    }
  },
);

test('a ruler may come again, and an edit may leave the text stale', () => {
  const dump = write('HxD', Buffer.from('plum'));
  expect(toHex(parseDump(dump + dump.replace('70', 'FF')))).toBe('706c756dff6c756d');
});

test('a text column may be cut short', () => {
  const dump = 'Offset 00 01 02 03 04 05\n0000000000000000 31 32 20 33 34 35 12 3\u2026';
  expect(toHex(parseDump(dump))).toBe('313220333435');
});

test.each([
  spaced(PAIRS),
  `${spaced(PAIRS)}\n10 11 12 13`,
  '00 01 02 03\n0405 0607',
  '00 01 02 03\naa55 01 02',
  '00 01 02 03\n04:05:06:07',
  '00 01 02 03\n00000000 00000000',
])('%j is data, and no ruler', (text) => {
  expect(identifyDump(text)).toBeUndefined();
  expect(() => parseDump(text)).toThrow(expect.objectContaining({ reason: 'missing-offset' }));
});

test.each(['00000000  ', '0000: ', '0: ', '0x0: ', '0000h: '])(
  'bytes that count up after %j are data',
  (offset) => expect(toHex(parseDump(offset + spaced(PAIRS)))).toBe(PAIRS.join('').toLowerCase()),
);

const FOUR = 'Offset(h) 00 01 02 03\n';

test.each([
  ['a row wider than its ruler', `${FOUR}00000000  61 62 63 64 65`, 'ambiguous-text'],
  ['bytes after a wide gap', `${FOUR}00000000  61 62     63 64`, 'ambiguous-text'],
  ['a bad digit', `${FOUR}00000000  61 6x 63 64  abcd`, 'invalid-character'],
  [
    'two rows on a line',
    `${FOUR}00000000  61 62 63 64  abcd00000004  65 66 67`,
    'invalid-character',
  ],
  ['a row without its offset', `${FOUR}00000000  61 62 63 64\n00 01 02 03`, 'invalid-character'],
  [
    'reversed words',
    'Offset(h) 00 04\n00000000  64636261 68676665  abcdefgh',
    'little-endian-words',
  ],
  ['a selection that lost its blanks', `${FOUR}00000000 63 64 cd\n00000004 65 e`, 'gap'],
  ['a ruler alone', FOUR, 'no-rows'],
])('refuses %s', (_, dump, reason) => {
  expect(() => parseDump(dump, { gaps: 'zero' })).toThrow(expect.objectContaining({ reason }));
});

test('fuzz: a damaged dump gives bytes or a documented error', SLOW, () => {
  fuzzParser(
    Object.keys(LAYOUTS).map((name) => write(name, COUNTING.subarray(20))),
    (dump) => parseDump(dump, { maxFill: 4096 }),
    ['INVALID_CHARACTER', 'INVALID_LENGTH', 'INVALID_SEQUENCE', 'TRUNCATED', 'TOO_LARGE'],
    (bytes, dump) => expect(parseDump(Buffer.from(dump))).toEqual(bytes),
  );
});
