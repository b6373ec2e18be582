import { createHash } from 'node:crypto';
import { seededBytes } from '@x/testing';
import { expect, test } from 'vitest';
import { firstUseScripts } from '../scripts/first-use.ts';
import { expectText, giveFile, inBrowser, settle, useSite, VIEWS, value } from './bench.ts';

const MARKUP = '<b id="made">bold</b><img src=x onerror="document.title=1">';

for (const allowsWasm of [true, false]) {
  inBrowser(`Under a policy with WebAssembly ${allowsWasm ? 'allowed' : 'forbidden'}`, () => {
    const { open } = useSite(allowsWasm);

    test('a worker is held to the policy, and hashes rightly', async () => {
      const page = await open('digest');
      const data = Buffer.from(seededBytes(300_000));
      await giveFile(page, data);
      for (const name of ['sha256', 'md5', 'sha512']) {
        await expectText(value(page, name)).toBe(createHash(name).update(data).digest('hex'));
      }
      const compiles = await page.workers()[0].evaluate(() =>
        WebAssembly.compile(Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0)).then(
          () => true,
          () => false,
        ),
      );
      expect(compiles).toBe(allowsWasm);
    });

    test.each(VIEWS)('every example of %s gives a result', async (view) => {
      const page = await open(view);
      const examples = await page.locator('.examples .chip').all();
      expect(examples.length).toBeGreaterThan(2);
      for (const example of examples) {
        await example.click();
        await settle(page);
        const isFaulty = (await example.textContent()) === 'A typo in hex';
        expect(await page.getByRole('alert').count()).toBe(Number(isFaulty));
        expect((await page.locator('.empty').count()) > 0).toBe(isFaulty);
      }
    });
  });
}

inBrowser('The page', () => {
  const { open, browser, url } = useSite();

  test.each(VIEWS)('keeps markup as text in %s', async (view) => {
    const page = await open(view);
    if (view === 'crc') await page.getByLabel('Each line is').selectOption('text');
    if (view === 'digest') await page.getByLabel('Expected value').fill(MARKUP);
    await page.locator('textarea').fill(`${MARKUP}:00`);
    await settle(page);
    await expectText(page.locator('main')).toContain(MARKUP);
    expect(await page.locator('#made, main img').count()).toBe(0);
  });

  test.each(['convert', 'digest', 'inspect'])('keeps a file name as text in %s', async (view) => {
    const page = await open(view);
    const name = `${MARKUP}\u202egnp.'$(x)`;
    await giveFile(page, Buffer.from(MARKUP), name);
    await expectText(page.locator('.file bdi')).toBe(name);
    await settle(page);
    expect(await page.locator('#made, main img').count()).toBe(0);
  });

  test('carries its own policy, and no inline script', async () => {
    const html = await (await fetch(url())).text();
    expect(html).toMatch(/http-equiv="Content-Security-Policy" content="default-src 'none'/);
    expect(html).not.toMatch(/unsafe-inline|<script(?![^>]* src=)|<style/);
  });

  test('needs under 100 KB of gzipped script before first use', async () => {
    const sizes = await firstUseScripts(browser(), url());
    expect([...sizes.keys()].join()).toMatch(/worker-.*convert-/);
    expect([...sizes.values()].reduce((sum, size) => sum + size)).toBeLessThan(100_000);
  });
});
