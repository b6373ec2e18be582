import type { Browser, Page } from 'playwright-core';

/**
 * Opens a page on which `import('/script.js')` gives the script. No request leaves the browser.
 * The page is cross-origin isolated, which brings shared memory and a fine clock.
 */
export async function openScriptPage(browser: Browser, script: string): Promise<Page> {
  const page = await browser.newPage();
  const headers = {
    'Cross-Origin-Opener-Policy': 'same-origin',
    'Cross-Origin-Embedder-Policy': 'require-corp',
  };
  await page.route('**/*', (route) =>
    route.request().url().endsWith('/script.js')
      ? route.fulfill({ headers, contentType: 'text/javascript; charset=utf-8', body: script })
      : route.fulfill({ headers, contentType: 'text/html', body: '<!doctype html>' }),
  );
  await page.goto('http://localhost/');
  return page;
}
