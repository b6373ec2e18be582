import { gzipSync } from 'node:zlib';
import type { Browser } from 'playwright-core';

/** The gzipped size of each script, the worker's too, that is fetched until Convert has a result. */
export async function firstUseScripts(browser: Browser, url: string): Promise<Map<string, number>> {
  const context = await browser.newContext();
  const urls = new Set<string>();
  context.on('request', (request) => urls.add(request.url()));
  const page = await context.newPage();
  await page.goto(url);
  await page.locator('[data-name="base64"]').waitFor();
  await context.close();
  const sizes = new Map<string, number>();
  for (const script of [...urls].filter((each) => each.endsWith('.js'))) {
    sizes.set(script, gzipSync(await (await fetch(script)).arrayBuffer()).length);
  }
  return sizes;
}
