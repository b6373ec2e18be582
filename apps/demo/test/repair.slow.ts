import { expect, test } from 'vitest';
import { copy, expectText, inBrowser, useSite } from './browser.ts';

inBrowser('The Repair view', () => {
  const { open } = useSite();

  test('undoes a misreading, and leaves healthy text alone', async () => {
    const page = await open('repair');
    await page.locator('textarea').fill(Buffer.from('déjà-vu à Orléans').toString('latin1'));
    await expectText(page.locator('.prose')).toBe('déjà-vu à Orléans');
    expect(await copy(page, 'repaired text')).toBe('déjà-vu à Orléans');
    await page.locator('textarea').fill('NESTLÉ®\u200b');
    await expectText(page.locator('.callout')).toMatch(/Nothing was changed.*U\+200B/);
  });

  test('loads the CJK tables, says where bytes were lost, and lists likely readings', async () => {
    const page = await open('repair');
    await page.locator('textarea').fill('<b>鎴戠埍浣?');
    await expectText(page.locator('.prose')).toBe('<b>我爱\ufffd');
    await expectText(page.locator('.callout')).toMatch(/UTF-8 read as GBK.*lost in 1 place/);
    await page.locator('textarea').fill('Stra\ufffde M\ufffdller');
    await expectText(page.locator('.callout')).toMatch(
      /Nothing was changed.*2 characters, which cannot be/,
    );
    expect(await page.locator('.likely').count()).toBe(0);
    await page.locator('textarea').fill('Ìèð');
    await expectText(page.locator('.likely li').first()).toMatch(/^Мирwindows-1251 read as/);
    expect(await copy(page, 'reading 1')).toBe('Мир');
  });
});
