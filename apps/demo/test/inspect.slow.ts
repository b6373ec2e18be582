import { createHash } from 'node:crypto';
import { deflateRawSync, gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { button, copy, expectText, giveFile, inBrowser, useSite } from './browser.ts';

const url64 = (data: string): string => Buffer.from(data).toString('base64url');

inBrowser('Inspect', () => {
  const { open } = useSite();

  test('takes off layers, and opens what it recognises', async () => {
    const page = await open('inspect');
    const [input, answers] = [page.locator('textarea'), page.locator('.good samp.full')];
    await input.fill(btoa(createHash('sha1').update('abc').digest('hex')));
    await expectText(page.locator('.answer')).toMatch(/base64.*hex.*20 bytes/);
    await button(page, 'A file in base64').click();
    await expectText(page.locator('.answer')).toMatch(/gif/i);

    await input.fill(
      `${url64('{"alg":"HS256"}')}.${url64('{"iat":1000000000}')}.${'A'.repeat(43)}`,
    );
    await expectText(answers).toBe('{"alg":"HS256"}|{"iat":1000000000}');
    await expectText(page.locator('.good')).toMatch(
      /2001-09-09 01:46:40 UTC.*signature was not checked/,
    );

    const xml = '<request id="7">twelve pears</request>';
    const request = encodeURIComponent(deflateRawSync(xml).toString('base64'));
    await input.fill(`https://example.com/sso?SAMLRequest=${request}`);
    await expectText(answers).toBe(xml);
    expect(await copy(page, 'text')).toBe(xml);

    await input.fill('=?gb2312?B?1tDOxA==?=');
    await expectText(answers).toBe('中文');
  });

  test('copies bytes that are not UTF-8 as hex, and marks what it cuts short', async () => {
    const page = await open('inspect');
    const latin1 = Buffer.from('Grüße aus Köln, und schöne Tage für alle', 'latin1');
    await page.locator('textarea').fill(latin1.toString('base64'));
    await expectText(page.locator('.good samp.full')).toContain('Köln');
    expect(await copy(page, 'hex')).toBe(latin1.toString('hex'));
    expect(await page.locator('.good .cut').count()).toBe(0);
    const long = 'pears and plums '.repeat(1000);
    await page.locator('textarea').fill(gzipSync(long).toString('base64'));
    await expectText(page.locator('.inside .cut')).toContain('Only the start');
    expect(await copy(page, 'text')).toBe(long);
  });

  test('keeps decoded text as text, and stops inflating at its limit', async () => {
    const page = await open('inspect');
    await giveFile(page, gzipSync('<b id="made">bold</b> \u202egnp.exe \x1b[31m'));
    await expectText(page.locator('.good samp.full')).toBe(
      '<b id="made">bold</b> U+202Egnp.exe U+001B[31m',
    );
    expect(await page.locator('#made').count()).toBe(0);
    await giveFile(page, Buffer.concat(Array(1000).fill(gzipSync(Buffer.alloc(2 ** 20)))));
    await expectText(page.locator('.caution')).toContain('limit of 16777216 bytes');
  });
});
