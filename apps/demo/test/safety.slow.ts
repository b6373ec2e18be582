import { expect, test } from 'vitest';
import { firstUseScripts } from '../scripts/first-use.ts';
import { readLink } from '../src/state/link.ts';
import {
  button,
  expectText,
  giveFile,
  inBrowser,
  input,
  settle,
  useSite,
  VIEWS,
} from './browser.ts';

const MARKUP = '<b id="made">bold</b><img src=x onerror="document.title=1">';

inBrowser('The page', () => {
  const { open, browser, url } = useSite();

  test.each(VIEWS)('keeps markup as text in %s', async (view) => {
    const page = await open(view);
    if (view === 'crc') await page.getByLabel('Each line is').selectOption('text');
    if (view === 'digest') await page.getByLabel('Expected value').fill(MARKUP);
    await input(page).fill(`${MARKUP}:00`);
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

  test('leaves a key and a salt out of a link', async () => {
    const page = await open('digest');
    for (const label of ['Key', 'Salt'])
      await page.getByLabel(label, { exact: true }).fill('secret');
    await button(page, 'Share').click();
    const link = await page.getByLabel('Link', { exact: true }).inputValue();
    const { fields } = readLink(new URL(link).hash.slice(1));
    expect(fields).toMatchObject({ input: 'hello', key: '', salt: '' });
  });

  test('carries its own policy, and no inline script', async () => {
    const html = await (await fetch(url())).text();
    expect(html).toMatch(/http-equiv="Content-Security-Policy" content="default-src 'none'/);
    expect(html).not.toMatch(/unsafe-inline|<script(?![^>]* src=)|<style/);
  });

  // Convert shows every notation at once, so it needs all their parsers: most of this budget.
  test('needs under 100 KB of gzipped script before first use', async () => {
    const sizes = await firstUseScripts(browser(), url());
    expect([...sizes.keys()].join()).toMatch(/worker-/);
    expect([...sizes.keys()].join()).not.toMatch(
      /\/(cjk|exact-box|inflate|readings|repair|explain|crc|sms)-/,
    );
    expect([...sizes.values()].reduce((sum, size) => sum + size)).toBeLessThan(100_000);
  });
});
