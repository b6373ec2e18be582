// How each parser's time grows with its input. A linear one takes ten times as long for ten times
// as much, and a quadratic one a hundred times.
import { parseBase32 } from '@x/base32';
import { formatBase64, parseBase64 } from '@x/base64';
import { bytesToBigInt, intToBytes, parseBits } from '@x/bits';
import { derToRaw, rawToDer } from '@x/bits/signature';
import { readRecords } from '@x/checksums';
import { parseHex } from '@x/hex';
import { formatDump, parseDump } from '@x/hex/dump';
import { parseLiteral, unescapeBytes } from '@x/literal';
import { decodeBase58, encodeBase58 } from '@x/radix';
import { flat, randomBytes } from './inputs.ts';
import { race } from './race.ts';
import { markdownRow, times } from './table.ts';

export const SCALING_HEADINGS = ['Function', 'Input', '100 KB', '1 MB', 'Growth'];

/** Gives a call of the function on about `size` bytes of input. */
type Prepare = (size: number) => () => unknown;

function on<Input>(make: (size: number) => Input, run: (input: Input) => unknown): Prepare {
  return (size) => {
    const input = make(size);
    return () => run(input);
  };
}

function repeated(unit: string, before = '', after = ''): (size: number) => string {
  return (size) => flat(before + unit.repeat(size / unit.length) + after);
}

/** For input that is wrong at its very end, so that all of it is read. */
function refused(parse: (text: string) => unknown): (text: string) => unknown {
  return (text) => {
    try {
      parse(text);
    } catch (error) {
      return error;
    }
    throw new Error('Bad input was accepted');
  };
}

const signature = (size: number): Uint8Array => rawToDer(randomBytes(size));

const CASES: [name: string, input: string, prepare: Prepare][] = [
  ['parseHex', 'a list with prefixes', on(repeated('0x1f, '), parseHex)],
  ['parseHex', 'one group, bad at its end', on(repeated('ab', '', '?'), refused(parseHex))],
  ['parseBase64', 'lines', on((size) => flat(formatBase64(randomBytes(size * 0.75))), parseBase64)],
  ['parseBase64', 'spaces, bad at its end', on(repeated('A ', '', '$'), refused(parseBase64))],
  ['parseBase32', 'groups', on(repeated('mzxw-6ytb '), parseBase32)],
  ['parseBits', 'groups', on(repeated('01100001 '), parseBits)],
  ['parseDump', 'xxd', on((size) => flat(formatDump(randomBytes(size / 4))), parseDump)],
  ['parseLiteral', 'a Java array', on(repeated('(byte) 0x90, ', '{', '1}'), parseLiteral)],
  ['parseLiteral', 'never closed', on(repeated('\\x90', "b'"), refused(parseLiteral))],
  ['unescapeBytes', 'escapes', on(repeated('\\x90z\\n'), unescapeBytes)],
  ['derToRaw', 'two long integers', on(signature, (der) => derToRaw(der, der.length >> 1))],
  ['Checksum file', 'GNU lines', on(repeated(`${'a'.repeat(64)}  name\n`), readRecords)],
  ['Checksum file', 'one line of brackets', on(repeated(' ( ) =', 'MD5'), readRecords)],
  ['intToBytes', 'an integer', on((size) => bytesToBigInt(randomBytes(size)), intToBytes)],
  ['bytesToBigInt', 'bytes', on(randomBytes, bytesToBigInt)],
  ['encodeBase58', 'bytes; below quadratic, not linear', on(randomBytes, encodeBase58)],
  ['decodeBase58', 'digits; below quadratic, not linear', on(repeated('2g'), decodeBase58)],
];

export async function measureScaling(filter: RegExp): Promise<string[]> {
  const rows: string[] = [];
  for (const [name, input, prepare] of CASES.filter(([each]) => filter.test(each))) {
    const [small, large] = await race(
      [100_000, 1_000_000].map((size) => ({ run: prepare(size), pool: [0] })),
    );
    const milliseconds = [small, large].map((each) => `${(each / 1e6).toFixed(2)} ms`);
    rows.push(markdownRow([name, input, ...milliseconds, times(large / small)]));
  }
  return rows;
}
