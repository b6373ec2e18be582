import { cp037, latin1, utf16le, windows1252 } from '@x/charset';
import { detectNotation, getNotation, listNotations, rankNotations } from '@x/notation';
import { faultOf, fromHex, seededBytes, toHex } from '@x/testing';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

const RULER = '00 01 02 03 04 05 06 07 08 09 0A 0B 0C 0D 0E 0F';
const ALL = Uint8Array.from({ length: 256 }, (_, byte) => byte);

/** Runs a notation's code, whose imports are `import { name } from 'package'`. */
async function runCode(code, bytes) {
  const scope = { bytes };
  const lines = [];
  for (const line of code.split('\n')) {
    const [, name, from] = /^import \{ (\w+) \} from '(.+)';$/.exec(line) ?? [];
    if (name) scope[name] = (await import(from))[name];
    else lines.push(line);
  }
  const last = lines.pop();
  return new Function(...Object.keys(scope), `${lines.join('\n')}\nreturn ${last}`)(
    ...Object.values(scope),
  );
}

/** The bytes, repeated or cut to a length that the notation can write. */
function fitted({ lengths }, bytes) {
  if (!lengths || lengths.accepts(bytes.length)) return bytes;
  return Uint8Array.from({ length: 16 }, (_, at) => bytes[at % bytes.length]);
}

describe.each(listNotations())('$name', (notation) => {
  test('gives any bytes back', () => {
    fc.assert(
      fc.property(fc.uint8Array({ maxLength: 70, size: 'max' }), (any) => {
        const bytes = fitted(notation, any);
        const options = { charset: latin1, length: bytes.length };
        const text = notation.format(bytes, options);
        const saved = notation.name === 'text' ? text : `\r\n${text}\r\n\r\n`;
        expect(toHex(notation.parse(text, options))).toBe(toHex(bytes));
        expect(toHex(notation.parse(saved, options))).toBe(toHex(bytes));
      }),
      {
        numRuns: 30,
        examples: [
          [ALL],
          [fromHex('')],
          [fromHex('0000')],
          [fromHex('000001')],
          [fromHex('200a20')],
        ],
      },
    );
  });

  test('has code that writes what it writes', async () => {
    const bytes = fitted(notation, fromHex('c3 a9 00 7f 20'));
    const everything = {
      charset: windows1252,
      endian: 'little',
      signed: true,
      upper: true,
      name: 'a',
      prefix: 'bc',
      offset: 0x12345,
      entry: 7,
    };
    for (const options of [undefined, everything]) {
      expect(await runCode(notation.code(options), bytes)).toBe(notation.format(bytes, options));
    }
  });
});

test.each([
  ['text', '6800e900', { charset: utf16le }, 'hé'],
  ['control', '0489', { charset: windows1252 }, '<EOT>‰'],
  ['control', 'c137', { charset: cp037 }, 'A<EOT>'],
  ['integer', '0442', { endian: 'little' }, '16900'],
  ['integer', 'ff7f', { signed: true }, '-129'],
  ['signed', '900150', {}, '[-112, 1, 80]'],
  ['unsigned', '900150', {}, '[144, 1, 80]'],
  ['bits', '0180', {}, '00000001 10000000'],
  ['base64url', 'fbff', {}, '-_8'],
  // From BIP 173, BIP 350, the Z85 specification, and Python's base64.a85encode.
  ['bech32', '', { prefix: 'a' }, 'a12uel5l'],
  ['bech32m', '', { prefix: 'a' }, 'a1lqfn3a'],
  [
    'bech32',
    '751e76e8199196d454941c45d1b3a323f1433bd6',
    { prefix: 'bc' },
    'bc1qw508d6qejxtdg4y5r3zarvary0c5xw7kv8f3t4',
  ],
  [
    'bech32m',
    '79be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798',
    { prefix: 'bc' },
    'bc1p0xlxvlhemja6c4dqv22uapctqupfhlxm9h8z3k2e72q4k9hcz7vqzk5jj0',
  ],
  ['uuid', '00112233445566778899aabbccddeeff', {}, '00112233-4455-6677-8899-aabbccddeeff'],
  [
    'uuid-microsoft',
    '33221100554477668899aabbccddeeff',
    { upper: true },
    '00112233-4455-6677-8899-AABBCCDDEEFF',
  ],
  ['z85', '864fd26fb559f75b', {}, 'HelloWorld'],
  ['ascii85', '4d616e20', {}, '9jqo^'],
  ['base58check', '00'.repeat(21), {}, '1111111111111111111114oLvT2'],
  ['intel-hex', '4869', {}, ':0200000048694D\n:00000001FF'],
  ['s-records', '4869', {}, 'S0030000FC\nS1050000486949\nS9030000FC'],
  ['hex-spaced', 'fbff', { upper: true }, 'FB FF'],
])('%s writes %s', (name, hex, options, text) => {
  expect(getNotation(name).format(fromHex(hex), options)).toBe(text);
  expect(toHex(getNotation(name).parse(text, options))).toBe(hex);
});

test.each([
  ['bits', '0100100', 'SyntaxError INVALID_LENGTH 0'],
  ['bits', '01001000 0110', 'SyntaxError INVALID_LENGTH 13'],
  ['bits', '1100001 '.repeat(8), 'SyntaxError INVALID_LENGTH 0'],
  ['base58', '\n 2g 0', 'SyntaxError INVALID_CHARACTER 5'],
  ['percent', '\n\na%zz\n', 'SyntaxError INVALID_SEQUENCE 3'],
  ['bech32', ' \na12uel5b ', 'SyntaxError INVALID_CHARACTER 9'],
  ['z85', ' Hello Wor~d', 'SyntaxError INVALID_CHARACTER 10'],
  ['integer', '-1', 'RangeError OUT_OF_RANGE'],
])('%s refuses %j', (name, text, fault) => {
  expect(faultOf(() => getNotation(name).parse(text))).toBe(fault);
});

test('an integer is limited like any radix conversion', () => {
  const { parse, format } = getNotation('integer');
  expect(faultOf(() => parse('1', { length: 2 ** 40 }))).toBe('RangeError TOO_LARGE');
  expect(faultOf(() => format(new Uint8Array(2 ** 20 + 1)))).toBe('RangeError TOO_LARGE');
});

test('names are found in any spelling', () => {
  expect(getNotation('Base64-URL').name).toBe('base64url');
  expect(getNotation('C#').name).toBe('csharp');
  expect(() => getNotation('constructor')).toThrow('use one of text, hex');
});

test.each([
  ['deadbeef', 'hex'],
  ['00:1A:09:07:8c:e9', 'hex'],
  ['0x90, 0x01', 'hex'],
  ['\\x90\\x01', 'hex'],
  ['\\x706c756d', 'hex'],
  ['48 65 78 21', 'hex'],
  ['dead beef 0102', 'hex'],
  ['aGk=', 'base64'],
  ['SSdtIGtpbGxpbmc', 'base64'],
  ['data:text/plain;base64,aGk', 'base64'],
  ['MZXW6YTBOI======', 'base32'],
  ['JBSWY3DPEHPK3PXP', 'base32'],
  ['1A1zP1eP5QGefi2DMPTfTL5SLmv7DivfNa', 'base58'],
  ['01001000 01101001', 'bits'],
  ['3421780262', 'integer'],
  ['[-112, 1, 80]', 'signed'],
  ['{-112, 1, 80, -104}', 'signed'],
  ['data = { -112, 1 }', 'signed'],
  ['104 101 108', 'unsigned'],
  ['{ (byte) 0x90, 1, 80 }', 'java'],
  ["b'\\x90\\x01P'", 'python'],
  ['<Buffer 90 01 50>', 'javascript'],
  ['caf%C3%A9', 'percent'],
  ['A\\x00\\xff', 'python-escapes'],
  ['<STX>hi<ETX>', 'control'],
  ['00000000: 6869                                     hi', 'dump'],
  ['0000000 68 69\n0000002\n', 'dump'],
  ['00000020: 6162 6364  abcd', 'dump'],
  ['00000020  68 69                                             |hi|\n00000022\n', 'dump'],
  ['0x0010:  4500 6162  E.ab', 'dump'],
  ['0x7ffe0010:\t0x48\t0x65\n', 'dump'],
  ['0x7ffe0010:\t0x6548\t0x6c6c\n', 'dump'],
  ['0x7ffe0010:\t72\t69\n', 'dump'],
  [`   ${RULER}\n\n00000000   41 42${' '.repeat(44)}AB`, 'dump'],
  ['0x48\n0x7ffe0010:\t0x65\n', 'dump'],
  ['Breakpoint 1, main () at a.c:3\n3\t  f(s);\n(gdb) x/2xb s\n0x4020 <s>:\t0x48\t0x69', 'dump'],
  ['s1050000486949\ns9030000fc', 's-records'],
  [RULER, 'hex'],
  // What od prints with -Ax and -tx1 -j16, -tx2, -tx4 and -tu1.
  ['000010 48 65 6c 6c 6f\n000015\n', 'dump'],
  ['000000 6548 6c6c\n000004\n', 'dump'],
  ['000000 6c6c6548\n000004\n', 'dump'],
  ['000000  72 101 108 108\n000004\n', 'dump'],
  ['0x1000: 48 65 6c 6c', 'dump'],
  ['10: 48 65', 'dump'],
  [`0040  ${RULER}\n0050  41 42`, 'dump'],
  [`1a40 ${RULER}\n1a50 41 42`, 'dump'],
  [`0e 0f\n0040  ${RULER}\n0050  41 42`, 'dump'],
  ['0040  41 42', 'dump'],
  ['4865 6c', 'hex'],
  ['0048 656c 6f', 'hex'],
  ['aa55 01 02\naa56 03 04', 'hex'],
  ['000a 000b\n000c 000d', 'hex'],
  ['de: ad: be: ef', 'hex'],
  ['2024: be nice', 'text'],
  [':0200000048694D\n:00000001FF\n', 'intel-hex'],
  [':0200000048694E\n:00000001FF\n', 'intel-hex'],
  [':02000000486\n:00000001FF\n', 'intel-hex'],
  ['S1050000486949\nS9030000FC', 's-records'],
  ['S1050000486949', 's-records'],
  ['bc1qw508d6qejxtdg4y5r3zarvary0c5xw7kv8f3t4', 'bech32'],
  ['a1lqfn3a', 'bech32m'],
  ['<~9jqo^~>', 'ascii85'],
  ['00112233-4455-6677-8899-aabbccddeeff', 'hex'],
  ['{00112233-4455-6677-8899-aabbccddeeff}', 'uuid'],
  ['urn:uuid:00112233-4455-6677-8899-aabbccddeeff', 'uuid'],
  ['HelloWorld', 'text'],
  ['Path: /usr/bin', 'text'],
  ['00000000  00000001', 'bits'],
  ['01020304  05060708', 'hex'],
  ['[B@70dea4e', 'java'],
  ['', 'text'],
  ['hello', 'text'],
  ['password', 'text'],
  ['Hello world', 'text'],
  ['The quick brown fox', 'text'],
  ['100% café', 'text'],
  ['2024-01-15', 'text'],
  ['[section]', 'text'],
  ['{"a": 1}', 'text'],
  ['C:\\temp\\new', 'text'],
])('detects %j as %s', (text, name) => {
  expect(detectNotation(text).name).toBe(name);
});

test('what the table writes is detected as a notation that gives the same bytes', () => {
  const unmarked = [
    'text',
    'base32hex',
    'base32-crockford',
    'base36',
    'base62',
    'integer',
    'base58check',
    'ascii85',
    'z85',
    'uuid-microsoft',
  ];
  for (const notation of listNotations().filter(({ name }) => !unmarked.includes(name))) {
    for (const length of [32, notation.name === 'base58' ? 64 : 5000]) {
      const bytes = fitted(notation, seededBytes(length, 1));
      const [best] = rankNotations(notation.format(bytes));
      expect(toHex(best.bytes) === toHex(bytes), `${notation.name} ${length}`).toBe(true);
    }
  }
});

test.each([
  ['"\\220\\1"', '9001'],
  ['"\\x31\\xc0"\n"\\x50";', '31c050'],
  ['"\\x01a"', '0161'],
  ["'\\x90P'", '9050'],
  ['0x90, 0x01, // header\n0x50', '900150'],
])('the quotes and comments of %j are not taken for bytes', (text, hex) => {
  expect(toHex(detectNotation(text).parse(text))).toBe(hex);
});

test.each([
  ['python-escapes', ' \r\n A\\x00 \r\n  \n\t', '20410020'],
  ['c-escapes', '\n  \n \n', '2020'],
  ['control', '<STX>\n \n', '02'],
  ['percent', ' \n a%20b\u00a0 \n ', '612062'],
  ['percent', ' \n', ''],
])('%s skips the blanks around %j', (name, text, hex) => {
  expect(toHex(getNotation(name).parse(text))).toBe(hex);
});

test.each([
  ['hex', 'abc', /put a 0 where it was dropped$/],
  ['text', '€', /use a charset that has it$/],
  ['dump', '00000020: 61  a', /option offset: 'first'$/],
  ['dump', '0000: 61\n0004: 62', /option gaps: 'zero'$/],
])('the advice from %s for %j names no option that it lacks', (name, text, advice) => {
  expect(() => getNotation(name).parse(text, { charset: latin1 })).toThrow(advice);
});

test('the advice for a dump can be followed', () => {
  const { parse } = getNotation('dump');
  expect(toHex(parse('00001000: 6869  hi', { offset: 'first' }))).toBe('6869');
  expect(toHex(parse('0000: 61\n0002: 62', { gaps: 'zero' }))).toBe('610062');
});

test('a length that a notation cannot write is refused', () => {
  expect(() => getNotation('z85').format(new Uint8Array(5))).toThrow(
    expect.objectContaining({ code: 'OUT_OF_RANGE', reason: 'length-not-supported' }),
  );
});

test("a peer's option is refused, and another notation's is ignored", () => {
  const { format } = getNotation('base64');
  expect(faultOf(() => format(ALL, { alphabet: 'url' }))).toBe('TypeError');
  expect(format(fromHex('fbff').buffer, { upper: true })).toBe('+/8=');
});
