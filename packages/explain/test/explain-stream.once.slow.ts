import { createHmac } from 'node:crypto';
import { explain, explainStream, reproduce, reproduceStream } from '@x/explain';
import { toHex } from '@x/testing';
import { expect, it } from 'vitest';
import { hex } from './node-digests.ts';
import { BINARY, sourceOf, TEXT } from './sources.ts';

const CRLF = TEXT.replaceAll('\n', '\r\n');
const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');

it.each([
  ['sha256 hex', BINARY, hex('sha256', BINARY)],
  ['sha256 twice-hex hex', BINARY, hex('sha256', hex('sha256', BINARY))],
  ['sha3_256 hex', BINARY, hex('sha3-256', BINARY)],
  ['sha512 hex first-20', BINARY, hex('sha512', BINARY).slice(0, 20)],
  ['strip-newline md5 hex', TEXT, hex('md5', TEXT.slice(0, -1))],
  ['to-crlf md5 hex', TEXT, hex('md5', CRLF)],
  ['to-lf md5 hex', CRLF, hex('md5', TEXT)],
  ['to-lf md5 hex', `x${'\r\n'.repeat(600_000)}`, hex('md5', `x${'\n'.repeat(600_000)}`)],
  ['to-crlf add-bom sha1 hex', TEXT, hex('sha1', `\ufeff${CRLF}`)],
  ['to-crlf utf-16le-bom sha1 hex', TEXT, hex('sha1', utf16(CRLF))],
  ['from-utf-16le to-lf sha1 hex', utf16(CRLF), hex('sha1', TEXT)],
  ['lower-case sha1 hex', TEXT, hex('sha1', TEXT.toLowerCase())],
  ['nfc sha1 hex', TEXT.normalize('NFD'), hex('sha1', TEXT)],
  ['from-base64 sha1 hex', Buffer.from(BINARY).toString('base64'), hex('sha1', BINARY)],
  ['from-hex sha1 hex', toHex(BINARY), hex('sha1', BINARY)],
])(
  'finds %s in a large input, held, read in passes or read once',
  async (recipe, input, expected) => {
    const bytes = Buffer.from(input);
    expect(bytes.length).toBeGreaterThan(2 ** 20);
    const pipe = sourceOf(bytes, { chunk: 4099, once: true });
    for (const report of [
      explain(bytes, expected),
      await explainStream(sourceOf(bytes), expected),
    ]) {
      expect(report.matches.map((match) => match.recipe)).toEqual([recipe]);
    }
    const piped = await explainStream(pipe, expected);
    if (/utf|case|nfc/.test(recipe)) expect(piped.advice).toContain('given as a file');
    else expect(piped.matches[0].recipe).toBe(recipe);
    expect(pipe.reads).toBe(1);
    expect([reproduce(bytes, recipe), await reproduceStream(sourceOf(bytes), recipe)]).toEqual([
      expected,
      expected,
    ]);
  },
  60_000,
);

it.each([0, 65_536, 65_537, 135_168, 135_169, 2 ** 20, 2 ** 20 + 1])(
  'finds a Git blob and an HMAC of %i bytes',
  async (size) => {
    const bytes = BINARY.subarray(0, size);
    const blob = hex('sha1', Buffer.concat([Buffer.from(`blob ${size}\0`), bytes]));
    expect((await explainStream(sourceOf(bytes), blob)).matches[0].recipe).toBe(
      'git-blob sha1 hex',
    );
    const mac = createHmac('sha256', Buffer.from('abcd', 'hex')).update(bytes).digest('base64');
    expect((await explainStream(sourceOf(bytes), mac, { key: 'abcd' })).matches[0].recipe).toBe(
      'sha256 hmac secret-from-hex base64',
    );
  },
  60_000,
);
