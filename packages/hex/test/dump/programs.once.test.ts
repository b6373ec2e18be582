import { createPatchParser, identifyDump, parseDump } from '@x/hex/dump';
import { chunkings, fuzzParser, SLOW, toHex } from '@x/testing';
import { describe, expect, test } from 'vitest';

const RULER = '00 01 02 03 04 05 06 07 08 09 0A 0B 0C 0D 0E 0F';
const hexOf = (text) => Buffer.from(text, 'latin1').toString('hex');

/** The layouts in the manuals of PowerShell 5.1 and 7, which show a byte as its Latin-1 character. */
function formatHex(version, text) {
  const rows = text.match(/.{1,16}/gs).map((part, index) => {
    const bytes = hexOf(part).toUpperCase().replace(/..\B/g, '$& ').padEnd(47);
    const offset = (index * 16).toString(16).toUpperCase();
    const shown = (control) => part.replace(/\p{Cc}/gu, control);
    return version === 5
      ? `${offset.padStart(8, '0')}   ${bytes}  ${shown('.').padEnd(16)}`
      : `${offset.padStart(16, '0')} ${bytes} ${shown((code) => (code === '\0' ? ' ' : '\ufffd'))}`;
  });
  const heading =
    version === 5
      ? ['           Path: C:\\data\\a.bin', '', `           ${RULER}`, '']
      : [
          '   Label: String (System.String) <2A>',
          '',
          `          Offset Bytes${' '.repeat(43)}Ascii`,
          `                 ${RULER}`,
          `          ------ ${'-'.repeat(47)} -----`,
        ];
  return ['', ...heading, ...rows, ''].join('\r\n');
}

const GDB = "(gdb) x/3c s\n0x4020 <s>:\t32 ' '\t39 '\\''\t-1 '\\377'\n(gdb) \n";
const HEXYL = `┌────────┬─────────────────────────┬─────────────────────────┬────────┬────────┐
│\x1b[90m00000000\x1b[0m│ 31 31 31 31 31 31 31 31 ┊ 31 31 31 31 31 31 31 31 │11111111┊11111111│
│*       │                         ┊                         │        ┊        │
│00000030│ 61 62 00                ┊                         │ab⋄     ┊        │
└────────┴─────────────────────────┴─────────────────────────┴────────┴────────┘
`;
const PACKET = '22:13:20.000123 IP 192.0.2.1.4000 > 192.0.2.2.4001: UDP\n\t0x0000:  4500 6162\n';

describe.each([5, 7])('Format-Hex of PowerShell %i', (version) => {
  test.each([
    'Hi',
    '12 34 56 78 9a b',
    '12 34 56 78 9a ',
    '333',
    '\0\0\0',
    'caf\xe9 \xa0\x85\n\0 and a second row',
  ])('%j is read, also with its spaces collapsed', (text) => {
    const dump = formatHex(version, text);
    expect(identifyDump(dump)).toBe('format-hex');
    for (const saved of [dump, Buffer.from(dump), dump.replace(/ +/g, ' ')]) {
      expect(toHex(parseDump(saved))).toBe(hexOf(text));
    }
  });
});

test.each([
  ['gdb', '0x7ffe0010:\t0x48\t0x65\n0x7ffe0012:\t0x6c', '48656c'],
  ['gdb', '0x10 <std::map<int, int>::at(int const&)+4>:\t0x48', '48'],
  ['gdb', GDB, '2027ff'],
  ['gdb', '(gdb) x/2ub p\n0x4020:\t72\t10\n(gdb)\n0x4022:\t255', '480aff'],
  ['gdb', '0x4020:\t0x00000000\t0x1111', '000000001111'],
  ['hexyl', HEXYL, `${'31'.repeat(48)}616200`],
  ['tcpdump', `$ sudo tcpdump -x\n${PACKET}${PACKET}^C\n2 packets captured`, '4500616245006162'],
  ['format-hex', formatHex(7, 'ab') + formatHex(7, 'c'), '616263'],
  ['format-hex', formatHex(7, 'ab\xe9').split('\r\n').at(-2), '6162e9'],
])('%s: %j', (program, dump, hex) => {
  expect(identifyDump(dump)).toBe(program);
  expect(toHex(parseDump(dump))).toBe(hex);
});

test('words are read in the order given', () => {
  const dump = '0x4020:\t0x6c6c6548\t0x216f';
  expect(toHex(parseDump(dump, { endian: 'little' }))).toBe(hexOf('Hello!'));
  expect(toHex(parseDump(dump, { endian: 'big' }))).toBe('6c6c6548216f');
});

test.each([
  ['0x4020:\t0x6548', 'unknown-byte-order', 8],
  ['0x4020:\t72\t69', 'unknown-unit', 8],
  // What gdb prints for x/3ub, x/2dw, x/1ow and x/1tw.
  ['0x31c:\t54\t52\t47', 'unknown-unit', 7],
  ['0x31c:\t1815032886\t1768697188', 'unknown-unit', 7],
  ['0x31c:\t015413632066', 'unknown-unit', 7],
  ['0x31c:\t01101100001011110011010000110110', 'unknown-unit', 7],
  ['  0x0:\t54\t52', 'unknown-unit', 7],
  ['(gdb) x/2dw p\n0x4020:\t72\t69', 'unknown-unit', 22],
  ['0x4020 <s>:\t"text"', 'unknown-unit', 12],
  ['0x4020:\t0x48\n0x4028:\t0x49', 'gap', 15],
  ['0x4020:\t0x48\nCannot access memory', 'invalid-character', 13],
  ['0x4020:\t<error: Cannot access memory>', 'invalid-character', 8],
  [HEXYL.replace('62', '6x'), 'invalid-character', HEXYL.indexOf('62') + 1],
  [HEXYL.replace('31 31', '31 3z'), 'invalid-character', HEXYL.indexOf('31 31') + 4],
  [PACKET.split('\n')[0], 'no-rows', 0],
  [`${PACKET}\t0x0000:  4500`, 'rows-out-of-order', PACKET.length + 3],
  [`${PACKET}\t0x0004:  45z0`, 'invalid-character', PACKET.length + 12],
])('%j is refused', (dump, reason, offset) => {
  expect(() => parseDump(dump)).toThrow(expect.objectContaining({ reason, offset }));
});

test('a byte order is not ignored where it has no meaning', () => {
  expect(() => parseDump('00000000: 6869  hi', { endian: 'little' })).toThrow(
    expect.objectContaining({ reason: 'needless-byte-order' }),
  );
});

test('a patch may leave gaps and go back, however it is split', () => {
  for (const chunks of chunkings('0: 0001 0203 0405 0607 0809\n10: aa\n2: bb\n*\n5: cc\n')) {
    const parser = createPatchParser();
    const file = Buffer.alloc(18, 0xff);
    const patches = [...chunks.flatMap((chunk) => [...parser.write(chunk)]), ...parser.end()];
    for (const { offset, bytes } of patches) file.set(bytes, offset);
    expect(toHex(file)).toBe('0001bbbbbbcc06070809ffffffffffffaaff');
  }
});

test(
  'fuzz: a damaged dump gives bytes or a documented error, alike as a string and a file',
  SLOW,
  () => {
    fuzzParser(
      [GDB, HEXYL, PACKET, formatHex(5, 'Hello'), formatHex(7, '12 34 56 78 9a bc')],
      (dump) => parseDump(dump, { maxFill: 4096 }),
      ['INVALID_CHARACTER', 'INVALID_LENGTH', 'INVALID_SEQUENCE', 'TRUNCATED', 'TOO_LARGE'],
      (bytes, dump) => expect(parseDump(Buffer.from(dump))).toEqual(bytes),
    );
  },
);

test('a paste from gdb that starts at a breakpoint is told what to leave out', () => {
  const paste = 'Breakpoint 1, main () at a.c:3\n(gdb) x/1xb s\n0x4020 <s>:\t0x48';
  expect(() => parseDump(paste)).toThrow('paste only what the x command of gdb printed');
});
