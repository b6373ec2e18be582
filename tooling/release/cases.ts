// The conformance cases, as data. Expected values are the public vectors' or Node's own, except in
// `damagedInput`, whose point is that every tier of every runtime fails as the portable tier does.
import { createHash, getHashes } from 'node:crypto';
import { crc32 } from 'node:zlib';
import { toHex } from '../testing/hex.ts';
import { seededBytes } from '../testing/inputs.ts';
import { naiveDigits } from '../testing/naive-digits.ts';
import { readVectors } from '../testing/vectors.ts';
import { type Case, describe, type Modules, type Value } from './conformance.ts';

const SIZES = [0, 1, 2, 31, 32, 33, 64, 65, 100, 200, 400, 1024, 5000, 70_001];
const TEXTS = ['plain ', 'café ', 'Привет ', '漢字', '😀\ufeff'];
const BASE32 = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ234567';

const bytes = (value: Uint8Array): Value => ({ hex: toHex(value) });
const one = (name: string, call: string, args: Value[], expected: unknown): Case => ({
  entry: `@x/${name}`,
  call,
  args,
  expected: String(expected),
});

function bothWays(
  name: string,
  suffix: string,
  data: Uint8Array,
  text: string,
  ...more: Value[]
): Case[] {
  return [
    one(name, `encode${suffix}`, [bytes(data), ...more], text),
    one(name, `decode${suffix}`, [text, ...more], toHex(data)),
  ];
}

function textBothWays(
  name: string,
  suffix: string,
  text: string,
  data: Uint8Array,
  ...more: Value[]
): Case[] {
  return [
    one(name, `encode${suffix}`, [text, ...more], toHex(data)),
    one(name, `decode${suffix}`, [bytes(data), ...more], text),
  ];
}

export function againstNode(): Case[] {
  const hashes = getHashes().filter((name) =>
    /^(md5|ripemd160|blake2\w+|sha(1|224|256|384|512(-256)?|3-\d+))$/.test(name),
  );
  return SIZES.flatMap((size) => {
    const data = Buffer.from(seededBytes(size));
    const texts = TEXTS.map((sample) => [...sample.repeat(size)].slice(0, size).join(''));
    return [
      ...bothWays('hex', 'Hex', data, data.toString('hex')),
      one('hex', 'encodeHex', [bytes(data), { upper: true }], data.toString('hex').toUpperCase()),
      ...bothWays('base64', 'Base64', data, data.toString('base64')),
      ...bothWays('base64', 'Base64Url', data, data.toString('base64url')),
      one(
        'base64',
        'parseBase64',
        [data.toString('base64').replace(/.{76}/g, '$&\r\n')],
        toHex(data),
      ),
      ...bothWays('base32', 'Base32', data, naiveDigits(data, BASE32, 8)),
      ...texts.flatMap((text) => textBothWays('utf8', 'Utf8', text, Buffer.from(text))),
      ...texts.flatMap((text) =>
        textBothWays('charset', 'Text', text, Buffer.from(text, 'utf16le'), { use: 'utf16le' }),
      ),
      ...textBothWays('charset', 'Text', data.toString('latin1'), data, { use: 'latin1' }),
      one('bits', 'notBytes', [bytes(data)], toHex(data.map((byte) => ~byte))),
      one(
        'bits',
        'xorBytes',
        [bytes(data), { hex: '5a' }, { repeat: true }],
        toHex(data.map((byte) => byte ^ 0x5a)),
      ),
      one('digest', 'crc32', [bytes(data)], crc32(data)),
      one('digest', 'sha256.hex', [texts[4]], createHash('sha256').update(texts[4]).digest('hex')),
      one(
        'digest',
        'shake256',
        [bytes(data), { length: 200 }],
        createHash('shake256', { outputLength: 200 }).update(data).digest('hex'),
      ),
      ...hashes.map((name) =>
        one(
          'digest',
          name.replace('-', '_').replace(/(blake2.).*/, '$1'),
          [bytes(data)],
          createHash(name).update(data).digest('hex'),
        ),
      ),
    ];
  });
}

export function knownAnswers(): Case[] {
  return [
    one('hex', 'parseHex', ['0:1a:9:7:8c:e9'], '001a09078ce9'),
    one('hex', 'decodeHex', ['\u0161\u0162'], 'SyntaxError INVALID_CHARACTER 0'),
    one(
      'hex/dump',
      'parseDump',
      ['00000000: 6869                                     hi\n'],
      '6869',
    ),
    one('base64', 'decodeBase64', ['aGl='], 'SyntaxError TRAILING_BITS 2'),
    one('utf8', 'encodeUtf8', ['\ud800', { invalid: 'replace' }], 'efbfbd'),
    one('bits', 'intToBytes', [-129, { signed: true }], 'ff7f'),
    one('bits/signature', 'rawToDer', [{ hex: '8001' }], '300702020080020101'),
    one('charset', 'decodeText', [{ hex: 'c1f1' }, { use: 'cp037' }], 'A1'),
    one('literal', 'parseLiteral', ['{ (byte) 0x90, 1, 80 }'], '900150'),
    one('sms', 'decodeGsm7', [{ hex: 'e8329bfd4697d9ec37' }], 'hellohello'),
    one('digest', 'murmur3_32', ['吉 星 高 照'], 3435142074),
    one('digest', 'murmur3_x64_128', ['abc'], '6778ad3f3f3f96b4522dca264174a23b'),
    one('digest', 'xxh64.hex', ['7', { seed: 0xabcd }], '0e70518845e4533b'),
    one('digest/compat', 'kafkaPartition', ['100:48069', 12], 9),
    one('digest/compat', 'cassandraToken', [{ hex: 'ff' }], -4442228696663692417n),
    one(
      'inspect',
      'repairText',
      ['GÃ©nieâ€™s'],
      JSON.stringify({ text: 'Génie’s', charsets: ['windows-1252'] }),
    ),
  ];
}

export function publicVectors(): Case[] {
  const json = (name: string) => JSON.parse(readVectors(name));
  const indexes: Record<string, (number | null)[]> = json('whatwg-encoding/indexes.json');
  const charsets = {
    windows1251: 'windows-1251',
    windows1252: 'windows-1252',
    koi8r: 'koi8-r',
    ibm866: 'ibm866',
  };
  const highBytes = new Uint8Array(1280).map((_, at) => 128 + (at % 128));
  return [
    ...(json('wpt/base64.json') as [string, number[] | null][]).flatMap(([text, data]) =>
      data ? one('base64', 'parseBase64', [text], toHex(Uint8Array.from(data))) : [],
    ),
    ...(json('base58/base58_encode_decode.json') as string[][]).flatMap(([hex, text]) =>
      bothWays('radix', 'Base58', Buffer.from(hex, 'hex'), text),
    ),
    ...(json('blake3/test_vectors.json').cases as { input_len: number; hash: string }[]).map(
      ({ input_len, hash }) =>
        one(
          'digest',
          'blake3',
          [bytes(new Uint8Array(input_len).map((_, at) => at % 251)), { length: 131 }],
          hash,
        ),
    ),
    ...Array.from(
      readVectors('nist/SHA256ShortMsg.rsp').matchAll(/Len = (\d+)\s+Msg = (\w+)\s+MD = (\w+)/g),
      ([, bits, hex, answer]) =>
        one('digest', 'sha256.hex', [{ hex: hex.slice(0, Number(bits) / 4) }], answer),
    ),
    ...Array.from(
      readVectors('crc/allcrcs.txt').matchAll(/check=(\w+).*name="(.*)"/g),
      ([, check, name]) =>
        one(
          'digest/crcs',
          name.toLowerCase().replace(/\W+(.)/g, (_, first) => first.toUpperCase()),
          ['123456789'],
          BigInt(check),
        ),
    ),
    ...Object.entries(charsets).flatMap(([use, index]) =>
      textBothWays(
        'charset',
        'Text',
        String.fromCodePoint(...(indexes[index] as number[])).repeat(10),
        highBytes,
        { use },
      ),
    ),
  ];
}

export function damagedInput(portable: Modules): Case[] {
  const calls: [name: string, call: string, args: Value[]][] = [];
  for (const size of [6, 33, 300, 1500, 12_000]) {
    const data = Buffer.from(seededBytes(size));
    const encoded = [
      ['hex', 'decodeHex', data.toString('hex')],
      ['base64', 'decodeBase64', data.toString('base64')],
      ['base64', 'decodeBase64Url', data.toString('base64url')],
      ['base64', 'parseBase64', data.toString('base64')],
      ['base32', 'decodeBase32', naiveDigits(data, BASE32, 8)],
      ['utf8', 'encodeUtf8', 'aя漢'.repeat(size / 3)],
    ];
    for (const junk of [
      ' ',
      '\n',
      '    ',
      '=',
      '==',
      '-',
      '+',
      '/',
      '_',
      '\0',
      '\xc1',
      '\u0141',
      '\ud800',
    ]) {
      for (const [name, call, text] of encoded) {
        for (const at of [3, text.length - 4])
          for (const replaced of [0, junk.length])
            calls.push([name, call, [text.slice(0, at) + junk + text.slice(at + replaced)]]);
      }
    }
    for (const junk of ['80', 'c0af', 'e282', 'eda080', 'f4908080', 'ff']) {
      const hex = toHex(Buffer.alloc(size, 'aя漢')) + junk;
      for (const invalid of ['error', 'replace'])
        calls.push(
          ['utf8', 'decodeUtf8', [{ hex }, { invalid }]],
          ['utf8', 'decodeUtf8', [{ hex: junk + hex }, { invalid }]],
        );
    }
    for (const name of ['xxh32', 'xxh64', 'xxh3_64', 'xxh3_128', 'murmur64a', 'murmur3_x86_128'])
      calls.push(['digest', name, [bytes(data), { seed: { big: '77' } }]]);
    for (const name of ['adler32', 'crc32c', 'keccak256'])
      calls.push(['digest', name, [bytes(data)]]);
  }
  return calls.map(([name, call, args]) =>
    one(name, call, args, describe(portable, { entry: `@x/${name}/portable`, call, args })),
  );
}
