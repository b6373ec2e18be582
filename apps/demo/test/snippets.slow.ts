import { seededBytes } from '@x/testing';
import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { button, expectText, giveFile, inBrowser, settle, useSite } from './browser.ts';

const AsyncFunction = (async () => {}).constructor as FunctionConstructor;

/** Runs a snippet on the packages, and gives the value of its last line. */
function run(code: string, file?: File): Promise<unknown> {
  const body = code
    .replace(/^import (\{.*\}) from ('.*');$/gm, 'const $1 = await load($2);')
    .replace(/.*$/, 'return $&');
  return new AsyncFunction('load', 'file', 'key', body)(
    (name: string) => import(name),
    file,
    'hush',
  );
}

async function expectRowsToAgree(page: Page, least: number, file?: File): Promise<void> {
  await settle(page);
  await page.locator('.row [aria-expanded=false]').evaluateAll((all) => {
    for (const each of all) (each as HTMLElement).click();
  });
  const rows = await page
    .locator('.row:has(samp)')
    .evaluateAll((all) =>
      all.map((row) =>
        ['pre', 'samp'].map((part) => row.querySelector(part)?.textContent as string),
      ),
    );
  expect(rows.length).toBeGreaterThanOrEqual(least);
  for (const [code, shown] of rows) expect(String(await run(code, file)), code).toBe(shown);
}

inBrowser('Each snippet gives the result beside it', () => {
  const { open } = useSite();

  test('in Convert, with and without options', async () => {
    const page = await open('convert');
    await expectRowsToAgree(page, 32);
    for (const name of [
      'Java bytes',
      'Upper-case hex',
      'Little-endian integer',
      'Signed integer',
    ]) {
      await button(page, name).click();
    }
    await page.getByLabel('Charset').selectOption('koi8-r');
    await expectRowsToAgree(page, 32);
  });

  test('in Digest, for text and for a file', async () => {
    const page = await open('digest');
    await button(page, 'Modbus frame').click();
    await expectRowsToAgree(page, 8);
    const data = seededBytes(5000);
    await giveFile(page, Buffer.from(data));
    await page.locator('.file').waitFor();
    await expectRowsToAgree(page, 7, new File([data], 'data.bin'));
    await page.getByLabel('Key', { exact: true }).fill('hush');
    await button(page, 'Base64').click();
    await expectRowsToAgree(page, 11, new File([data], 'data.bin'));
    await button(page, 'Remove file').click();
    await button(page, 'Base64url').click();
    await expectRowsToAgree(page, 11);
  });

  test.each([
    ['crc', '.answer'],
    ['repair', '.prose'],
    ['sms', '.bubble'],
    ['inspect', '.answer'],
  ])('in the examples of %s', async (view, selector) => {
    const page = await open(view);
    const check = async (): Promise<void> => {
      await settle(page);
      const result = await run((await page.locator('.in-code pre').textContent()) as string);
      // Where no repair is sure, the snippet lists the likely readings.
      const isList = view === 'repair' && Array.isArray(result);
      const texts = isList ? result.map(({ text }) => text) : [result].flat();
      await expectText(page.locator(isList ? '.likely bdi' : selector)).toBe(texts.join('|'));
    };
    for (const example of await page.locator('.examples .chip').all()) {
      await example.click();
      await check();
    }
    if (view === 'crc') return;
    await page.locator('textarea').fill('it\'s "odd" \\" \\\' ${x}\n\u2028\u200b');
    await check();
  });
});
