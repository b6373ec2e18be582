import { Buffer } from 'node:buffer';
import { createHmac } from 'node:crypto';
import { explain, explainStream, formatReceiverCode } from '@x/explain';
import { SLOW, seededBytes, toHex } from '@x/testing';
import { describe, expect, it } from 'vitest';
import { digest, hex, sign } from './node-digests.ts';

describe('the value among the fields', () => {
  const order = { order: 'A17', amount: '250', nonce: 'x9k' };
  const bytes = digest('md5', 'amount=250&nonce=x9k&order=A17&key=k3y');
  const value = bytes.toString('hex').toUpperCase();
  const spellings = [
    ['sign', value],
    ['Signature', value.toLowerCase()],
    ['checksum', bytes.toString('base64')],
    ['mac', encodeURIComponent(bytes.toString('base64'))],
    ['check', `md5=${value}`],
    ['token', ` ${value}\n`],
  ];
  const places = (fields) => [
    ['', fields],
    [JSON.stringify(fields), {}],
    [`${new URLSearchParams(fields)}`, {}],
  ];

  it.each(spellings)('is left out as %s, and the signature is found', (name, copy) => {
    for (const [input, fields] of places({ ...order, [name]: copy })) {
      const { settled, matches } = explain(input, value, { key: 'k3y', fields });
      expect([settled, matches[0].algorithm]).toEqual([true, 'md5']);
      expect(matches[0].cause).toContain(`${name} holds the value itself, and was left out`);
    }
  });

  it.each([...spellings, ['raw', bytes]])('does not explain itself as %s', SLOW, (name, copy) => {
    const all = places({ [name]: copy });
    for (const [input, fields] of name === 'raw' ? all.slice(0, 1) : all) {
      const { verdict, advice } = explain(input, value, { fields });
      expect([verdict, advice]).toEqual(['unexplained', expect.stringContaining('was left out')]);
    }
  });

  it('does not explain mine either', SLOW, () => {
    const mine = hex('md5', 'unrelated');
    const report = explain('', value, { key: 'k3y', mine, fields: { ...order, mac: mine } });
    expect([report.settled, report.mine]).toEqual([true, null]);
  });

  it('may have been signed by mistake in mine', () => {
    const mine = hex('md5', `amount=250&nonce=x9k&order=A17&sign=${value}&key=k3y`);
    const report = explain('', value, { key: 'k3y', mine, fields: { ...order, sign: value } });
    expect(report.mine.recipe).toContain('{sign}');
    expect(report.mine.cause).not.toContain('left out');
    expect(report.parting.stage).toBe('message');
  });

  it.each([value, `${value.toLowerCase()}\n`])('is no answer as the input %j', (input) => {
    expect(explain(input, value)).toMatchObject({
      verdict: 'unexplained',
      next: [expect.stringContaining('the expected value itself')],
    });
  });

  it('is no answer where it is short, or a number', () => {
    const { matches, next } = explain('123', '123');
    expect(matches.map(({ algorithm }) => algorithm)).not.toContain('none');
    expect(next).toEqual([expect.stringContaining('the expected value itself')]);
    const fields = { check: `${0x0bf43926}` };
    expect(explain('', '0bf43926', { fields }).advice).toContain('was left out');
  });

  it("is no answer as a file's name, or within a URL", () => {
    expect(explain('cut off', value, { file: value }).verdict).toBe('unexplained');
    const fields = { url: `https://shop.example/?check=${value}` };
    expect(explain('', value, { fields }).verdict).toBe('unexplained');
  });
});

describe('advice', () => {
  const other = hex('sha256', 'the real file');
  const archive = Uint8Array.of(0x1f, 0x8b, 8, 0, 0xff);
  const ofMessages = /salt|charset|timestamp|sample|PBKDF2|bcrypt/i;

  it.each([other, `sha256=${other}`, `sha256:${other}`, `${other}  app.tgz`])(
    'is about files for a file and %s',
    (value) => {
      const { advice, notTried } = explain(archive, value, { file: 'app.tgz' });
      expect(advice).toMatch(/again.*size, 5 bytes.*version and platform.*archive.*do not use/);
      expect(`${advice} ${notTried}`).not.toMatch(ofMessages);
    },
  );

  it('is about files for a long stream', async () => {
    const chunks = () => [Buffer.alloc(2 ** 20 + 1, 0xff)];
    const { advice, notTried } = await explainStream({ chunks }, hex('md5', 'the real file'));
    expect(advice).toContain('version and platform');
    expect(`${advice} ${notTried}`).not.toMatch(ofMessages);
  });

  it('points out an empty file, and a page in place of a download', () => {
    const page = '\n<!DOCTYPE html><title>Not found</title>';
    expect(explain('', other, { file: 'app.zip' }).next[0]).toContain('empty');
    expect(explain(page, `sha256=${other}`, { file: 'app.zip' }).next[0]).toContain('HTML');
    expect(explain(page, other, { file: 'index.html' }).advice).not.toContain('HTML');
  });

  it.each([
    `sha256=${other}`,
    `t=1700000000,v1=${other}`,
    `v0=${other}`,
    `X-Shopify-Hmac-Sha256: ${sign('k', 'x', 'base64')}`,
  ])('asks for the key of %s', SLOW, (value) => {
    for (const file of [undefined, 'body.json'])
      expect(explain('{"id":7}', value, { file }).next).toEqual([
        expect.stringContaining('Give the key'),
      ]);
  });

  it('asks for nothing that was given, or that a receiver cannot get', SLOW, () => {
    const options = { key: 'k', file: 'body.txt' };
    const { advice, notTried } = explain('a', `v0=${other}`, options);
    expect(advice).toMatch(/^The value looks like Slack's.* Check that the secret/);
    expect(`${advice} ${notTried}`).not.toMatch(/second sample|paste|as a file|PBKDF2|bcrypt/);
    expect(explain('a', other, { salt: 's' }).advice).not.toContain('live keys');
  });
});

it('says what it ruled out, and what to bring', () => {
  const bare = explain('{"a":1}', toHex(seededBytes(32)));
  expect(bare.ruledOut.join()).toContain('JSON');
  expect(bare.advice).toMatch(/key or a salt.*field.*raw body.*second sample/);
  expect(explain('a', toHex(seededBytes(32))).ruledOut.join()).not.toContain('JSON');
});

it('says what it did not try', () => {
  const { notTried, ruledOut } = explain('a', toHex(seededBytes(20, 77)));
  expect(notTried.join()).toMatch(/PBKDF2, which needs a salt.*bcrypt/);
  // Nothing in this input could be trimmed, or have another line ending.
  expect(ruledOut.join()).not.toMatch(/taken off|line endings \(/);
  const token = `${btoa('{"alg":"RS256"}').replace(/=/g, '')}.e30.${Buffer.from(seededBytes(256)).toString('base64url')}`;
  expect(explain('', token, { key: 'k' }).advice).toMatch(/^This token is signed with RS256/);
});

describe("a receiver's code", () => {
  const body = '{"id":7}';
  const codeFor = (value, options) =>
    formatReceiverCode(explain(body, value, { key: 'k', ...options }).matches[0]);

  it('is not given where nothing points to a vendor', () => {
    expect(codeFor(hex('md5', body), { key: undefined })).toBeUndefined();
    expect(codeFor(sign('k', body, 'base64'))).toBeUndefined();
    const fields = { time: '1700000000' };
    expect(codeFor(sign('k', `1700000000.${body}`), { fields })).toBeUndefined();
  });

  it('reads the header that the value came in', () => {
    const header = `X-Shopify-Hmac-Sha256: ${sign('k', body, 'base64')}`;
    expect(codeFor(header)).toContain("'x-shopify-hmac-sha256'");
    const older = createHmac('sha1', 'k').update(body).digest('hex');
    expect(codeFor(`sha1=${older}`)).toContain("'x-hub-signature'");
  });

  it('needs a match', () => {
    for (const wrong of [undefined, 'Stripe', explain(body, hex('md5', body))])
      expect(() => formatReceiverCode(wrong)).toThrow(TypeError);
  });
});
