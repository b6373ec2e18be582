// Makes digests as mistaken programs do, with none of our own code.
import { createHash } from 'node:crypto';
import { crc32 } from 'node:zlib';
import { seededBytes } from '@x/testing';

const PROSE = [
  'Hello, World',
  ' Café crème\nsecond line\n',
  'naïve “quotes” €5\r\nx\r\n',
  '\ufeffCafe\u0301 $HOME ',
  "it's 日本 😀\t",
];
const HEX = ['ABED74', '00c0ffee', 'f00dfaceb', '99D5503012013165411'];
const CP1252 = { '“': 0x93, '”': 0x94, '€': 0x80 };

const EDITS = {
  'add LF': (text) => `${text}\n`,
  'add CRLF': (text) => `${text}\r\n`,
  'add NUL': (text) => `${text}\0`,
  'add BOM': (text) => (text.startsWith('\ufeff') ? text : `\ufeff${text}`),
  'strip BOM': (text) => text.replace(/^\ufeff/, ''),
  'strip newline': (text) => text.replace(/\r?\n$/, ''),
  trim: (text) => text.trim(),
  LF: (text) => text.replaceAll('\r\n', '\n'),
  CRLF: (text) => text.replace(/\r?\n/g, '\r\n'),
  upper: (text) => text.toUpperCase(),
  lower: (text) => text.toLowerCase(),
  NFC: (text) => text.normalize('NFC'),
  NFD: (text) => text.normalize('NFD'),
  reverse: (text) => [...text].reverse().join(''),
};

const CHARSETS = {
  'UTF-16LE': (text) => Buffer.from(text, 'utf16le'),
  'UTF-16BE': (text) => Buffer.from(text, 'utf16le').swap16(),
  'UTF-16LE with BOM': (text) => Buffer.from(EDITS['add BOM'](text), 'utf16le'),
  'UTF-16BE with BOM': (text) => Buffer.from(EDITS['add BOM'](text), 'utf16le').swap16(),
  'Latin-1': (text) => Buffer.from(text.replace(/[^\0-\xff]/gu, '?'), 'latin1'),
  'windows-1252': (text) =>
    Buffer.from(
      [...text].map((each) => CP1252[each] ?? (/[\0-\xff]/.test(each) ? each.charCodeAt(0) : 63)),
    ),
};

const padded = (hex) => Buffer.from(hex.length % 2 ? `0${hex}` : hex, 'hex');
const DECODINGS = {
  'hex, padded first': [HEX, padded],
  'hex, odd digit dropped': [HEX, (text) => Buffer.from(text, 'hex')],
  'hex, odd digit a byte': [
    HEX,
    (text) => Buffer.from(text.match(/..?/g).map((pair) => Number.parseInt(pair, 16))),
  ],
  base64: [['aGVsbG8=', '/+8AEQ=='], (text) => Buffer.from(text, 'base64')],
  decimal: [['11267444', '340282366920938463463'], (text) => padded(BigInt(text).toString(16))],
};

const BYTE_EDITS = {
  'sign byte': (bytes) => (bytes[0] > 127 ? Buffer.concat([Buffer.alloc(1), bytes]) : bytes),
  reversed: (bytes) => Buffer.from(bytes).reverse(),
  'add NUL': (bytes) => Buffer.concat([bytes, Buffer.alloc(1)]),
};

const HASHES = {
  ...Object.fromEntries(
    [
      'md5',
      'sha1',
      'sha224',
      'sha256',
      'sha384',
      'sha512',
      'sha3-256',
      'sha3-512',
      'ripemd160',
      'blake2s256',
    ].map((name) => [name, (data) => createHash(name).update(data).digest()]),
  ),
  crc32: (data) => Buffer.from(crc32(data).toString(16).padStart(8, '0'), 'hex'),
};

const hex = (digest) => digest.toString('hex');
const number = (digest) => BigInt(`0x${hex(digest)}`);
const signed = (digest) => BigInt.asIntN(digest.length * 8, number(digest));
const backwards = (digest) => Buffer.from(digest).reverse();
const bits = (digest) => [...digest].map((byte) => byte.toString(2).padStart(8, '0')).join('');
const base32 = (digest) =>
  bits(digest).replace(
    /.{1,5}/g,
    (five) => 'ABCDEFGHIJKLMNOPQRSTUVWXYZ234567'[Number.parseInt(five.padEnd(5, '0'), 2)],
  );

export const PRESENTATIONS = {
  upper: (digest) => hex(digest).toUpperCase(),
  colons: (digest) => hex(digest).toUpperCase().match(/../g).join(':'),
  spaces: (digest) =>
    hex(digest)
      .match(/.{1,4}/g)
      .join(' '),
  prefixed: (digest) => `0x${hex(digest)}`,
  array: (digest) => `{ ${hex(digest).replace(/../g, '0x$&, ').slice(0, -2)} }`,
  unpadded: (digest) => [...digest].map((byte) => byte.toString(16)).join(''),
  number: (digest) => number(digest).toString(16),
  'signed number': (digest) => signed(digest).toString(16),
  extended: (digest) =>
    [...digest].map((byte) => (byte > 127 ? 'ffffff' : '') + hex(Buffer.of(byte))).join(''),
  toHexString: (digest) =>
    [...new Int8Array(digest)].map((byte) => (byte >>> 0).toString(16)).join(''),
  base64: (digest) => digest.toString('base64'),
  base64url: (digest) => digest.toString('base64url'),
  base32: (digest) => base32(digest).padEnd(Math.ceil(digest.length / 5) * 8, '='),
  'bare base32': (digest) => base32(digest).toLowerCase(),
  'base64 of hex': (digest) => btoa(hex(digest)),
  decimal: (digest) => `${number(digest)}`,
  signed: (digest) => `${signed(digest)}`,
  'little-endian': (digest) => `${number(backwards(digest))}`,
  'signed little-endian': (digest) => `${signed(backwards(digest))}`,
  bytes: (digest) => `[${[...digest].join(' ')}]`,
  'signed bytes': (digest) => `[${[...new Int8Array(digest)].join(', ')}]`,
  reversed: (digest) => hex(backwards(digest)),
};

const CUTS = {
  'first 16': (digest) => hex(digest).slice(0, 16),
  'first 11': (digest) => hex(digest).slice(0, 11),
  'last 12': (digest) => hex(digest).slice(-12),
  'base64 of 8 bytes': (digest) => digest.subarray(0, 8).toString('base64'),
  'first 10 of base64': (digest) => digest.toString('base64').slice(0, 10),
  long: (digest) => `${digest.readBigInt64LE()}`,
};

/** An input, and the value of a program that makes one or two mistakes. */
export function mismatch(seed) {
  const dice = [...seededBytes(16, seed)];
  const pick = (choices) => choices[dice.pop() % choices.length];
  const story = [];
  const choose = (table) => {
    story.push(pick(Object.keys(table)));
    return table[story.at(-1)];
  };
  const kinds = pick([
    ...['edit', 'charset', 'decode', 'twice', 'show', 'cut'],
    ...[
      'edit edit',
      'edit edit',
      'edit charset',
      'decode bytes',
      'charset bytes',
      'edit show',
      'charset show',
    ],
    ...['decode show', 'edit twice', 'twice show', 'edit cut', 'charset cut', 'twice cut'],
  ]).split(' ');
  const [inputs, decode] = kinds.includes('decode') ? choose(DECODINGS) : [PROSE];
  const input = pick(inputs);
  let text = input;
  for (const _ of kinds.filter((kind) => kind === 'edit')) text = choose(EDITS)(text);
  let bytes = (decode ?? (kinds.includes('charset') ? choose(CHARSETS) : Buffer.from))(text);
  if (kinds.includes('bytes')) bytes = choose(BYTE_EDITS)(bytes);
  const { crc32: _, ...secure } = HASHES;
  const hash = choose(kinds.includes('twice') || kinds.includes('cut') ? secure : HASHES);
  let digest = hash(bytes);
  if (kinds.includes('twice'))
    digest = hash(choose({ twice: digest, 'twice, as hex': hex(digest) }));
  const show = kinds.includes('show')
    ? choose(PRESENTATIONS)
    : kinds.includes('cut')
      ? choose(CUTS)
      : hex;
  return { input, expected: show(digest), story: story.join(', ') };
}
