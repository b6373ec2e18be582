import axe from 'axe-core';
import type { Locator, Page } from 'playwright-core';
import { expect, test } from 'vitest';
import {
  button,
  clipboard,
  expectText,
  inBrowser,
  isFirefox,
  settle,
  useSite,
  VIEWS,
  value,
} from './browser.ts';

async function violations(page: Page): Promise<string[]> {
  const results = await page.evaluate<axe.AxeResults>('axe.run({ preload: false })');
  expect(results.passes.length).toBeGreaterThan(5);
  return results.violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
}

async function tabTo(page: Page, target: Locator): Promise<void> {
  for (let presses = 0; presses < 60; presses++) {
    await page.keyboard.press('Tab');
    if (await target.evaluate((element) => element === document.activeElement)) return;
  }
  throw new Error(`Tab does not reach ${target}`);
}

inBrowser('Accessibility', () => {
  const { open } = useSite();

  test.each([
    ['light', 1360],
    ['dark', 1360],
    ['light', 320],
    ['dark', 320],
  ] as const)('axe passes each view, %s, at %i px', async (colorScheme, width) => {
    const page = await open('convert', { colorScheme, viewport: { width, height: 900 } });
    // Firefox cannot be told what the system prefers, so the page's own switch is used.
    if (isFirefox) await page.evaluate(`document.documentElement.dataset.theme = '${colorScheme}'`);
    await page.evaluate(axe.source);
    await page.locator('#byte-3').hover();
    for (const view of VIEWS) {
      await page.locator(`nav [href="#${view}"]`).press('Enter');
      await page.locator(`[href="#${view}"][aria-current]`).waitFor();
      await settle(page);
      expect(await violations(page), view).toEqual([]);
      const overflow = await page
        .locator('html')
        .evaluate((all) => all.scrollWidth - all.clientWidth);
      expect(overflow, view).toBe(0);
      const tabs = await page.locator('nav').evaluate((all) => all.scrollWidth - all.clientWidth);
      expect(tabs).toBe(0);
    }
    await page.getByRole('link', { name: 'Convert' }).click();
    await button(page, 'A typo in hex').click();
    await page.getByRole('alert').waitFor();
    expect(await violations(page)).toEqual([]);
    await button(page, 'Share').click();
    await page.getByLabel('Link', { exact: true }).waitFor();
    expect(await violations(page)).toEqual([]);
  });

  test('works by keyboard alone', async () => {
    const page = await open('sms');
    const { keyboard } = page;
    await tabTo(page, page.getByRole('link', { name: 'Convert' }));
    await keyboard.press('Enter');
    await tabTo(page, page.getByRole('textbox', { name: 'Input' }));
    await keyboard.press('ControlOrMeta+a');
    await keyboard.type('ff 04 42');
    await expectText(value(page, 'hex')).toBe('ff0442');
    await tabTo(page, page.getByRole('listbox'));
    for (const key of ['Home', 'ArrowRight', 'Shift+ArrowRight']) await keyboard.press(key);
    await expectText(value(page, 'Little-endian')).toBe('16900');
    await tabTo(page, button(page, 'Copy Hex'));
    await keyboard.press('Enter');
    await expect.poll(() => clipboard(page)).toBe('ff0442');
  });

  test('remembers a theme chosen against the system', async () => {
    const page = await open('convert', { colorScheme: 'dark' });
    await button(page, 'Theme: auto').click();
    await page.reload();
    await button(page, 'Theme: light').waitFor();
    expect(await page.evaluate('getComputedStyle(document.body).colorScheme')).toBe('light');
  });
});
