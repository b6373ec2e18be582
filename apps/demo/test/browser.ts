import type { Browser, BrowserContextOptions, Locator, Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, describe, expect } from 'vitest';
import { CHROMIUM, launchChromium } from '../../../tooling/testing/chromium.ts';
import { FIREFOX, launchFirefox } from '../../../tooling/testing/firefox.ts';
import { type Site, serve } from '../scripts/site.ts';

export const VIEWS = ['convert', 'digest', 'crc', 'repair', 'sms', 'inspect'];

/** `XB_BROWSER=firefox` runs a suite in Firefox, as firefox.slow.ts does with them all. */
export const isFirefox = process.env.XB_BROWSER === 'firefox';

/** Skips without a browser, except in CI, where launching it then fails. */
export const inBrowser = describe.skipIf(!(isFirefox ? FIREFOX : CHROMIUM) && !process.env.CI);

/** Serves the build to the browser. Any test fails on an uncaught error or a foreign request. */
export function useSite(allowsWasm = true) {
  let site: Site;
  let browser: Browser;
  let problems: string[] = [];
  beforeAll(async () => {
    browser = await (isFirefox ? launchFirefox() : launchChromium());
    site = await serve(allowsWasm);
  });
  afterEach(async () => {
    for (const context of browser.contexts()) await context.close();
    const found = problems;
    problems = [];
    expect(found).toEqual([]);
  });
  afterAll(async () => {
    await browser?.close();
    await site?.close();
  });

  async function open(fragment: string, options?: BrowserContextOptions): Promise<Page> {
    const context = await browser.newContext({
      permissions: isFirefox ? [] : ['clipboard-read', 'clipboard-write'],
      viewport: { width: 1360, height: 900 },
      ...options,
    });
    context.on('request', (request) => {
      if (!request.url().startsWith(site.url)) problems.push(request.url());
    });
    const page = await context.newPage();
    page.on('pageerror', (error) => problems.push(error.message));
    page.on('console', (message) => {
      if (message.type() === 'error') problems.push(message.text());
    });
    await page.goto(`${site.url}#${fragment}`);
    await settle(page);
    return page;
  }
  return { open, browser: () => browser, url: () => site.url };
}

/** Waits until no job is running. */
export async function settle(page: Page): Promise<void> {
  await page.evaluate('new Promise((done) => requestAnimationFrame(() => setTimeout(done)))');
  await expect.poll(() => page.locator('[aria-busy=true]').count()).toBe(0);
}

export function expectText(locator: Locator) {
  return expect.poll(async () => (await locator.allTextContents()).join('|'));
}

export const value = (page: Page, name: string): Locator =>
  page.locator(`[data-name="${name}"] .value`);

/** The view's input box, of either kind. */
export const input = (page: Page): Locator => page.getByRole('textbox').first();

export const field = (page: Page, label: string): Locator =>
  page.getByLabel(label, { exact: true });

export const button = (page: Page, name: string): Locator =>
  page.getByRole('button', { name, exact: true });

/** Firefox lets a page read the clipboard only in a paste, so this pastes and keeps it from the page. */
export async function clipboard(page: Page): Promise<string> {
  const holder = await page.evaluateHandle(() => ({
    text: new Promise<string>((resolve) => {
      function take(event: ClipboardEvent): void {
        event.preventDefault();
        event.stopPropagation();
        resolve(event.clipboardData?.getData('text/plain') ?? '');
      }
      addEventListener('paste', take, { capture: true, once: true });
    }),
  }));
  await page.keyboard.press('ControlOrMeta+v');
  return holder.evaluate(({ text }) => text);
}

export async function paste(page: Page, text: string): Promise<void> {
  await page.evaluate((all) => navigator.clipboard.writeText(all), text);
  await input(page).press('ControlOrMeta+a');
  await page.keyboard.press('ControlOrMeta+v');
  await settle(page);
}

/** Waits for the last result: Firefox fills a box key by key, so an earlier one may be on show. */
export async function copy(page: Page, what: string): Promise<string> {
  await settle(page);
  await button(page, `Copy ${what}`).click();
  await button(page, `Copied ${what}`).waitFor();
  return clipboard(page);
}

export async function share(page: Page): Promise<string> {
  await button(page, 'Share').click();
  return new URL(await field(page, 'Link').inputValue()).hash.slice(1);
}

export async function reload(page: Page): Promise<void> {
  await page.reload();
  await input(page).waitFor();
  await settle(page);
}

export function giveFile(page: Page, buffer: Buffer, name = 'data.bin'): Promise<void> {
  return page.locator('[type=file]').first().setInputFiles({ name, mimeType: 'text/html', buffer });
}
