import { execFileSync } from 'node:child_process';
import { createHmac } from 'node:crypto';
import { crc32 } from 'node:zlib';
import { explain, reproduce } from '@x/explain';
import { byteViews, hasProgram, SLOW, seededBytes, toHex } from '@x/testing';
import { describe, expect, it } from 'vitest';
import { digest, hex, sign } from './node-digests.ts';

const recipeOf = (input, expected, options?) =>
  explain(input, expected, options).matches[0]?.recipe;

describe('why does mine differ?', () => {
  it.each([
    ['99D5503012013165411', '9671cb4a', 'from-hex-pad-last CRC-32/ISO-HDLC hex'],
    [
      'password',
      '5e884898da2847151d0e56f8dc6292773603dd6aabbdd62a11ef721d1542d8',
      'sha256 hex-unpadded',
    ],
    [
      'hello',
      '5891b5b522d5df086d0ff0b110fbd9d21bb4fc7163af34d08286a2e846f6be03',
      'add-lf sha256 hex',
    ],
    ['abc', '79267961763742113019008347020647561319', 'murmur3_x64_128 reversed decimal'],
    ['abc', 'zhRzz4DGs/2o49/ABq3DFQ==', 'utf-16le md5 base64'],
    ['abc', 'OTAwMTUwOTgzY2QyNGZiMGQ2OTYzZjdkMjhlMTdmNzI=', 'md5 base64-of-hex'],
    [
      'abc',
      '[-112, 1, 80, -104, 60, -46, 79, -80, -42, -106, 63, 125, 40, -31, 127, 114]',
      'md5 signed-bytes layout=[#, #, #, #, #, #, #, #, #, #, #, #, #, #, #, #]',
    ],
    [
      'ABED74',
      '559ecb244af4891a46efb9afb1a7ad0cd0414cc73b9127dfd933d75656702598',
      'from-hex sign-byte sha256 hex',
    ],
    ['café', '961f50f6282239d09e48f812c1ca7276', 'windows-1252 md5 hex'],
    ['foo', '-156908512', 'murmur3_32 signed-decimal'],
  ])('%s and %s', (input, expected, recipe) => {
    expect(explain(input, expected)).toMatchObject({
      matches: [{ recipe }],
      settled: true,
      advice: null,
    });
    // Recipes get saved in scripts, so these words must keep their meaning.
    expect(reproduce(input, recipe)).toBe(expected);
  });

  it('finds a 16-bit value but does not trust it, until a second sample agrees', () => {
    const alone = explain('01 03 00 00 00 0A', 'c5cd');
    expect(alone.matches[0].recipe).toBe('from-hex CRC-16/MODBUS reversed hex');
    expect([alone.settled, alone.advice]).toEqual([false, expect.stringContaining('chance')]);
    const samples = [{ input: '01 03 00 00 00 01', expected: '84 0A' }];
    expect(explain('01 03 00 00 00 0A', 'c5cd', { samples })).toMatchObject({
      matches: [{ algorithm: 'CRC-16/MODBUS' }],
      settled: true,
    });
  });

  it('names both charsets only where they agree', () => {
    expect(explain('café', hex('md5', Buffer.from('café', 'latin1'))).matches[0].reading).toBe(
      'in windows-1252 or Latin-1',
    );
    expect(explain('€', hex('md5', Buffer.of(0x80))).matches[0].reading).toBe('in windows-1252');
  });
});

describe('chance', () => {
  it('counts every candidate in the chance', () => {
    for (const [input, value, bits] of [
      ['fig', hex('md5', 'fig       '), 128],
      ['01030000000a', 'c5cd', 16],
    ]) {
      const { matches, tried } = explain(input, value);
      expect(matches[0].chance).toBeGreaterThan(0.99 * tried.digests * 2 ** -bits);
    }
  });

  it('ranks an 8-bit value from simple to far-fetched, and settles on none', () => {
    const { matches, settled } = explain('123456789', 'f4');
    const chances = matches.map(({ chance }) => chance);
    expect([matches[0].algorithm, matches.length, settled]).toEqual(['CRC-8/SMBUS', 10, false]);
    expect(chances).toEqual(chances.toSorted((a, b) => a - b));
  });

  it('takes no comfort from a repeated sample', () => {
    const samples = [{ input: '01 03 00 00 00 0A', expected: 'c5cd' }];
    expect(explain('01 03 00 00 00 0A', 'c5cd', { samples }).settled).toBe(false);
  });

  it('keeps mistakes that only a later sample shows', () => {
    const signed = (text) => `${crc32(Buffer.from(text, 'latin1')) | 0}`;
    expect([signed('abc')[0], signed('café')[0]]).toEqual(['8', '-']);
    const samples = [{ input: 'café', expected: signed('café') }];
    expect(recipeOf('abc', signed('abc'), { samples })).toBe(
      'windows-1252 CRC-32/ISO-HDLC signed-decimal',
    );
    expect(
      recipeOf('abc', signed('abc'), { samples: [{ input: 'x', expected: '12345678' }] }),
    ).toBeUndefined();
  });

  it('says what it tried, and tries nothing shorter than the value', () => {
    const { tried } = explain('abc', toHex(seededBytes(64)));
    expect(tried.algorithms.toSorted()).toEqual([
      'blake2b',
      'sha3_512',
      'sha512',
      'shake128',
      'shake256',
    ]);
    expect(tried.readings).toContain('utf-16le');
    expect(explain('abc', 'what?')).toMatchObject({
      tried: { digests: 0 },
      advice: expect.stringContaining('not a digest'),
    });
  });
});

describe('secrets and seeds', () => {
  const mac = (key, data) => createHmac('sha256', key).update(data).digest('hex');
  it.each([
    [{ key: 'c0ffee' }, mac('c0ffee', 'body'), 'sha256 hmac hex'],
    [
      { key: 'c0ffee' },
      mac(Buffer.from('c0ffee', 'hex'), 'body\n'),
      'add-lf sha256 hmac secret-from-hex hex',
    ],
    [{ key: 'c2VjcmV0' }, mac('secret', 'body'), 'sha256 hmac secret-from-base64 hex'],
    [{ key: 'secret\n' }, mac('secret', 'body'), 'sha256 hmac secret-trim hex'],
    [{ key: 'secret' }, mac('body', 'secret'), 'sha256 hmac-swapped hex'],
    [{ key: 'secret' }, hex('sha1', 'secretbody'), 'sha1 salt-before hex'],
    [{ key: '' }, mac('', 'body'), 'sha256 hmac hex'],
    [{ salt: 'NaCl' }, hex('md5', 'bodyNaCl'), 'md5 salt-after hex'],
    [
      { salt: 'NaCl' },
      hex('md5', Buffer.from('NaClbody', 'utf16le')),
      'utf-16le md5 salt-before secret-utf-16le hex',
    ],
    [{ salt: 'NaCl' }, mac('NaCl', 'body'), 'sha256 hmac hex'],
    [{ key: 'k', salt: '17.' }, mac('k', '17.body'), 'sha256 hmac salt-before hex'],
  ])('%j', (options, expected, recipe) => {
    expect(recipeOf('body', expected, options)).toBe(recipe);
    expect(reproduce('body', recipe, options)).toBe(expected);
  });

  it('tries well-known seeds, and a given one', () => {
    // From the tests of Kafka's murmur2.
    expect(recipeOf('foobar', '-790332482')).toBe('murmur2 seed-2538058380 signed-decimal');
    expect(recipeOf('7', '0e70518845e4533b')).toBeUndefined();
    expect(recipeOf('7', '0e70518845e4533b', { seed: 0xabcd })).toBe('xxh64 seed-43981 hex');
  });
});

describe('a key inside the input', () => {
  const key = 'Sup3rSecretKey99';
  const input = `b=2&a=1&key=${key}`;
  it.each([`a=1&b=2&key=${key}`, `${input}\n`, input.toUpperCase(), Buffer.from(input, 'utf16le')])(
    'is not shown for %j',
    (signed) => {
      const [{ command, ...shown }] = explain(input, hex('md5', signed), { key }).matches;
      expect(command).toContain(key);
      expect(JSON.stringify(shown).replaceAll('<00>', '')).not.toMatch(/sup3r|did not use/i);
      expect(shown.safeCommand).toContain(`'b=2&a=1&key='"$KEY"`);
    },
  );
});

it.each(['http://shop.test/sms', 'https://shop.test/sms/'])(
  'finds the URL %s wrong beside a form body',
  (url) => {
    const mac = createHmac('sha1', 'token')
      .update('https://shop.test/smsBodyHiTo+1800')
      .digest('base64');
    const report = explain('To=%2B1800&Body=Hi', mac, { key: 'token', fields: { url } });
    expect(report.settled).toBe(true);
    expect(report.matches[0].recipe).toMatch(/other-(scheme|slash)/);
  },
);

it('confirms a match with the fields in the header of each sample', () => {
  const header = (time, body) => `t=${time},v1=${sign('k', `${time}.${body}`)}`;
  const samples = [{ input: 'b', expected: header(2, 'b') }];
  expect(explain('a', header(1, 'a'), { key: 'k', samples }).settled).toBe(true);
});

it('looks past what programs print around a value', () => {
  const value = hex('sha256', 'abc');
  const base64 = digest('sha256', 'abc').toString('base64');
  for (const expected of [
    `${value}  -\n`,
    `${value} *a b.txt`,
    `${value}  cafe`,
    `SHA256 (a) = ${value}`,
    `SHA2-256(stdin)= ${value}`,
    `sha256:${value}`,
    `"${value}"`,
    `\ufeff${value}\r\n`,
    `\u200b${value.slice(0, 32)}\u00ad${value.slice(32)}\u2060`,
  ]) {
    expect(recipeOf('abc', expected), expected).toBe('sha256 hex');
  }
  expect(recipeOf('abc', `sha256-${base64}`)).toBe('sha256 base64');
});

it('points out a miscopied value, without calling it a match', () => {
  const value = hex('sha1', 'abc\n');
  const { matches, advice } = explain(
    'abc',
    `${value.slice(0, 9)}${value[10]}${value[9]}${value.slice(11)}`,
  );
  expect([matches, advice]).toEqual([
    [],
    expect.stringContaining(`nearly ${value}: SHA-1 of the input with a newline`),
  ]);
});

it.skipIf(!hasProgram('python3'))('reads digests as Python prints them', SLOW, () => {
  const script = 'import hashlib\nfor n in range(150): print(hashlib.sha256(b"%d" % n).digest())';
  const lines = execFileSync('python3', ['-c', script], { encoding: 'utf8' }).trim().split('\n');
  expect(lines.map((line, at) => recipeOf(`${at}`, line))).toEqual(
    Array(150).fill('sha256 python-repr'),
  );
});

it('knows a Git blob, an empty input and a Guid', () => {
  expect(recipeOf('hello\n', 'ce013625030ba8dba906f756967f9e9ca394464a')).toBe('git-blob sha1 hex');
  expect(recipeOf('hello', hex('md5', ''))).toBe('empty md5 hex');
  expect(recipeOf('abc', '98500190-d23c-b04f-d696-3f7d28e17f72')).toBe(
    'md5 guid hex layout=########-####-####-####-############',
  );
});

it.each([
  ['144 001 080 152 060 210', '144 001 080 152 060 210'],
  ['kAFQ \r\n  mDzS', 'kAFQ mDzS'],
])('reproduces the start of the MD5 of abc, written as %j', (value, shown) => {
  expect(reproduce('abc', recipeOf('abc', value))).toBe(shown);
});

it('takes any view of bytes, and leaves it alone', () => {
  for (const view of Object.values(byteViews(Buffer.from('abc')))) {
    expect(recipeOf(view, hex('md5', 'cba'))).toBe('reverse-bytes md5 hex');
    expect(toHex(view)).toBe('616263');
    view[0] = 0x78;
    expect(recipeOf(view, hex('md5', 'XBC'))).toBe('upper-case md5 hex');
  }
});

it('refuses bad arguments', () => {
  const fault = (code, offset?) =>
    expect.objectContaining(offset === undefined ? { code } : { code, offset });
  expect(() => explain(1 as never, 'ab')).toThrow(TypeError);
  expect(() => explain('a', 1 as never)).toThrow(TypeError);
  expect(() => explain('a', ' ')).toThrow(fault('TRUNCATED', 0));
  expect(() => explain('a', 'a'.repeat(5000))).toThrow(fault('TOO_LARGE'));
  expect(() => explain('a', 'ab', { seed: -1n })).toThrow(fault('OUT_OF_RANGE'));
  expect(() => reproduce('a', 'add-lf sha265')).toThrow(fault('INVALID_SEQUENCE', 7));
  expect(() => reproduce('a', 'md5 hex twice')).toThrow(fault('INVALID_SEQUENCE', 8));
  expect(() => reproduce('a', 'add-lf')).toThrow(fault('TRUNCATED', 6));
  expect(() => reproduce('a', 'md5 hmac')).toThrow(fault('OUT_OF_RANGE'));
  expect(() => reproduce('xyz', 'from-hex md5')).toThrow('cannot be read as hex');
});

describe('the difference', () => {
  const marked = (stretches) =>
    stretches.map(({ text, kind }) => (kind === 'changed' ? `[${text}]` : text)).join('');
  const differenceOf = (input, expected, options?) => {
    const { difference } = explain(input, expected, options).matches[0];
    return difference && [marked(difference.yours), marked(difference.theirs)];
  };

  it('marks what each side has alone', () => {
    expect(differenceOf('café', hex('md5', Buffer.from('café', 'latin1')))).toEqual([
      'caf[<c3><a9>]',
      'caf[<e9>]',
    ]);
    expect(differenceOf('{"a": 1}', `t=17,v1=${sign('k', '17.{"a":1}')}`, { key: 'k' })).toEqual([
      '{"a":[ ]1}',
      '[17][.]{"a":1}',
    ]);
    expect(differenceOf('a', hex('md5', 'a'))).toBeNull();
  });

  it('shows a character as itself, unless its bytes are the point', () => {
    expect(differenceOf('café', hex('md5', 'café\n'))).toEqual(['café', 'café[<LF>]']);
    expect(differenceOf('café', hex('md5', 'CAFÉ'))).toEqual(['[café]', '[CAFÉ]']);
    expect(differenceOf('café', hex('md5', 'cafe\u0301'))).toEqual([
      'caf[<c3><a9>]',
      'caf[e<cc><81>]',
    ]);
  });

  it('names a secret, and stays short for a long input', () => {
    expect(differenceOf('a', hex('md5', 'a:hush'), { key: 'hush' })).toEqual(['a', 'a[:]{key}']);
    const long = 'line\n'.repeat(5000);
    const [, theirs] = differenceOf(long, hex('md5', long.replaceAll('\n', '\r\n')));
    expect(theirs).toMatch(/^line\[<CR>\]<LF>line.*\.\.\./);
    expect(theirs.length).toBeLessThan(400);
  });
});
