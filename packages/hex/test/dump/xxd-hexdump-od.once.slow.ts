import { execFileSync } from 'node:child_process';
import { formatDump, parseDump } from '@x/hex/dump';
import { faultOf, hasProgram, seededBytes, toHex } from '@x/testing';
import { describe, expect, test } from 'vitest';

function run(line, input) {
  const [program, ...words] = line.split(' ');
  return execFileSync(program, words, { input }).toString();
}

const text = (value) => new Uint8Array(Buffer.from(value, 'latin1'));

const INPUTS = [
  ...[0, 1, 2, 5, 6, 7, 8, 9, 11, 12, 13, 15, 16, 17, 29, 30, 31, 32, 33, 600].map((length) =>
    seededBytes(length, length),
  ),
  Uint8Array.from({ length: 256 }, (_, byte) => byte),
  ...[4, 16, 32, 40, 48, 100].map((length) => new Uint8Array(length)),
  ...[2, 3, 6, 12, 19].map((length) => text('3'.repeat(length))),
  ...['ab', 'dead beef', 'de ad be ef 00 11 22', '  12  ab  cd    00', ' '.repeat(20)].map(text),
  ...['|ab|', '>ab<', 'ab |x|', '01010101', '\0\x01\x10\x11', '*'].map(text),
  text(`${'a'.repeat(48)}${'b'.repeat(64)}c`),
];

describe.skipIf(!hasProgram('xxd'))('xxd', () => {
  test.each([
    ['xxd', {}],
    ['xxd -u', { upper: true }],
    ['xxd -c 1', { columns: 1 }],
    ['xxd -c 256', { columns: 256 }],
    ['xxd -c 7 -g 3', { columns: 7, group: 3 }],
    ...[0, 1, 4, 20].map((group) => [`xxd -g ${group}`, { group }]),
    ['xxd -b', { style: 'bits' }],
    ['xxd -b -g 2 -c 5', { style: 'bits', group: 2, columns: 5 }],
    ['xxd -b -g 0', { style: 'bits', group: 0 }],
    ['xxd -o 4294967280', { offset: 0xfffffff0 }],
    ['xxd -a', { skipZeros: true }],
    ['xxd -a -c 2', { skipZeros: true, columns: 2 }],
    ['xxd -d', { radix: 10 }],
    ['xxd -E', { characters: 'ebcdic' }],
    ['xxd -e', { endian: 'little' }],
    ['xxd -e -g 8', { endian: 'little', group: 8 }],
    ['xxd -p', { style: 'plain' }],
    ['xxd -p -u -c 8', { style: 'plain', upper: true, columns: 8 }],
    ['xxd -p -c 0', { style: 'plain', columns: 0 }],
    ['xxd -i', { style: 'include' }],
    ['xxd -i -u -c 1', { style: 'include', upper: true, columns: 1 }],
  ])('%s is written alike, and read back if it has offsets', (line, options) => {
    for (const input of INPUTS) {
      const dump = run(line, input);
      expect(formatDump(input, options)).toBe(dump);
      if (/-[pie]/.test(line)) continue;
      expect(toHex(parseDump(dump, { offset: options.offset })), dump).toBe(toHex(input));
    }
  });

  test.each(['Hello', 'Hello, world, and more'])('xxd -e of %j is refused', (value) => {
    expect(faultOf(() => parseDump(run('xxd -e', value)))).toBe('SyntaxError INVALID_SEQUENCE 10');
  });
});

test.skipIf(!hasProgram('hexdump'))('hexdump -C is written alike', () => {
  for (const input of INPUTS) {
    expect(formatDump(input, { style: 'hexdump' })).toBe(run('hexdump -C', input));
    expect(formatDump(input, { style: 'hexdump', squeeze: false })).toBe(run('hexdump -Cv', input));
  }
});

const SAVED = {
  'as it is': (dump) => dump,
  'with CRLF and blank lines': (dump) => dump.replaceAll('\n', '\r\n\r\n'),
  'with CR': (dump) => dump.replaceAll('\n', '\r'),
  'indented and padded': (dump) => dump.replace(/^.+$/gm, '\t $& '),
  trimmed: (dump) => dump.replace(/ +$/gm, '').trimEnd(),
  'with non-breaking spaces': (dump) => Buffer.from(dump.replaceAll(' ', '\u00a0')),
  'with spaces doubled': (dump) => dump.replaceAll(' ', '  '),
  'with spaces collapsed': (dump) => dump.replace(/ +/g, ' '),
  'in upper case': (dump) => dump.toUpperCase(),
};

for (const line of [
  ...['xxd', 'xxd -a', 'xxd -d', 'xxd -g 1', 'xxd -b', 'hexdump -C'],
  ...['od -t x1', 'od -t x1z', 'od -A x -t x1z -v', 'od -A d -t x1 -v', 'od -t x1 -w8'],
]) {
  test.skipIf(!hasProgram(line.split(' ')[0]))(`${line} is read however it was saved`, () => {
    for (const input of INPUTS) {
      const dump = run(line, input);
      for (const [name, save] of Object.entries(SAVED)) {
        const saved = save(dump);
        let found;
        expect(
          faultOf(() => {
            found = parseDump(saved);
          }),
          `${name}\n${saved}`,
        ).toBe('no error');
        expect(toHex(found), `${name}\n${saved}`).toBe(toHex(input));
      }
    }
  });
}

test.skipIf(!hasProgram('hexdump') || !hasProgram('od'))('words are refused', () => {
  for (const line of ['hexdump', 'od', 'od -x', 'od -b']) {
    expect(faultOf(() => parseDump(run(line, 'Hello')))).toBe('SyntaxError INVALID_LENGTH 8');
  }
});
