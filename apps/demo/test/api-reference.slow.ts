import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { Page } from 'playwright-core';
import { beforeAll, describe, expect, test } from 'vitest';
import { ROOT } from '../../../tooling/build/root.ts';
import { policy } from '../policy.ts';
import { readLibraries } from '../scripts/api-reference/libraries.ts';
import { expectText, inBrowser, input, useSite } from './browser.ts';

const API = join(ROOT, 'apps/demo/dist/api');

/** The HTML of each page, by its path. */
const pages = new Map<string, string>();

beforeAll(() => {
  if (!existsSync(API)) {
    throw new Error('The reference is not built. Run: pnpm --filter @x/demo build:site');
  }
  for (const file of readdirSync(API, { recursive: true, encoding: 'utf8' })) {
    if (file.endsWith('.html')) pages.set(join(API, file), readFileSync(join(API, file), 'utf8'));
  }
});

const fileNameOf = (entry: string): string => entry.slice(1).replaceAll('/', '_');
const htmlOf = (file: string): string => pages.get(join(API, file)) ?? '';
const textOf = (html: string): string => html.replace(/<[^>]+>/g, '');
const [SCOPE] = readLibraries()[0].name.split('/');
const pageOf = (folder: string, name: string): string =>
  `${folder}/${fileNameOf(`${SCOPE}/${name}`)}.html`;

/** Each entry and its exports, as the reports in docs/api list them. */
const reported = readdirSync(join(ROOT, 'docs/api')).flatMap((file) =>
  Array.from(
    readFileSync(join(ROOT, 'docs/api', file), 'utf8').matchAll(/^(@\S+)\n((?: {2}\S+\n)+)/gm),
    ([, entry, names]) => ({ entry, names: names.trim().split(/\s+/) }),
  ),
);

describe('The files of the API reference', () => {
  test('the modules are the public entries, and one for shared declarations', () => {
    const expected = reported.map(({ entry }) => `${fileNameOf(entry)}.html`);
    expect(readdirSync(join(API, 'modules')).sort()).toEqual(
      [...expected, 'Shared_declarations.html'].sort(),
    );
  });

  test.each(reported)('$entry links each export to its page', ({ entry, names }) => {
    const html = htmlOf(`modules/${fileNameOf(entry)}.html`);
    const linked = Array.from(
      html.matchAll(/<dt class="tsd-member-summary.*?<\/dt>/gs),
      ([row]) => row.includes('href="../') && /^\w+/.exec(textOf(row))?.[0],
    );
    expect(linked.sort()).toEqual(names.toSorted());
  });

  test('the landing page describes each package', () => {
    const text = textOf(htmlOf('index.html'));
    for (const { name, description } of readLibraries()) {
      expect(text).toContain(`${name}\n${description}`);
    }
  });

  test('no link is dead or leaves the site', () => {
    const faults = new Set<string>();
    for (const [path, html] of pages) {
      for (const [, link] of html.matchAll(/ (?:href|src)="([^"]*)"/g)) {
        if (link.includes('#icon-')) continue;
        const url = new URL(link, pathToFileURL(path));
        const target = url.protocol === 'file:' ? fileURLToPath(url) : '';
        const isAlive = url.hash
          ? pages.get(target)?.includes(` id="${decodeURIComponent(url.hash.slice(1))}"`)
          : pages.has(target) || existsSync(target.replace(/[\\/]$/, '/index.html'));
        if (!isAlive) faults.add(`${link} in ${path}`);
      }
    }
    expect([...faults]).toEqual([]);
  });

  test('each page has the policy, no inline code and no path of the source', () => {
    for (const [path, html] of pages) {
      expect(html.replaceAll('&#39;', "'"), path).toContain(`content="${policy(false)}"`);
      expect(html, path).not.toMatch(/<script>|<style| style="|node_modules|packages\/\w+\/src/);
      expect(html, path).not.toContain(ROOT);
    }
  });

  test("each type in a signature is a link, or is the language's own", () => {
    const unlinked = new Set<string>();
    for (const html of pages.values()) {
      for (const [, name] of html.matchAll(/<span class="tsd-signature-type">([A-Z]\w*)</g)) {
        if (!(name in globalThis)) unlinked.add(name);
      }
    }
    const standard =
      /^(Array\w*Like|\w*Iterable|Omit|Partial|Pick|Re(adonly|cord|quired|turnType))$/;
    expect([...unlinked].filter((name) => !standard.test(name))).toEqual([]);
  });

  test('an algorithm shows its comment, its call and its methods', () => {
    const text = textOf(htmlOf(pageOf('functions', 'digest.sha256')));
    expect(text).toContain('SHA-256, as 32 bytes');
    expect(text).toMatch(/See\s*CryptographicAlgorithm/);
    expect(text).toMatch(/sha256\(\s*data/);
    expect(text).toContain('The digest in lower-case hex');
    expect(text).toContain(`Import from ${SCOPE}/digest, ${SCOPE}/digest/sha256`);
  });

  test('the comment on an overload for map goes to the real call', () => {
    const text = textOf(htmlOf(pageOf('functions', 'bits.intToBytes')));
    expect(text).toContain('RangeError');
    expect(text).not.toContain('unknown[]');
  });
});

inBrowser('The API reference', () => {
  const { open, url } = useSite();
  const heading = (page: Page) => expectText(page.locator('.tsd-page-title h1'));

  test('the link opens it in a tab that has none of the work', async () => {
    const page = await open('sms');
    await input(page).fill('private');
    await expect.poll(() => page.evaluate('sessionStorage.length')).toBeGreaterThan(0);
    const opened = page.context().waitForEvent('page');
    await page.getByRole('link', { name: 'API' }).click();
    const reference = await opened;
    await heading(reference).toBe('xb API reference');
    expect(reference.url()).toBe(`${url()}api/`);
    expect(await reference.evaluate('sessionStorage.length')).toBe(0);
  });

  test("the page's first load requests nothing of it", async () => {
    const page = await (await open('convert')).context().newPage();
    const requested: string[] = [];
    page.context().on('request', (request) => requested.push(request.url()));
    await page.goto(url(), { waitUntil: 'networkidle' });
    await page.locator('[data-name="base64"]').waitFor();
    expect(requested).toContain(url());
    expect(requested.filter((each) => each.startsWith(`${url()}api`))).toEqual([]);
  });

  test('search finds a function', async () => {
    const page = await open('convert');
    await page.goto(`${url()}api/`);
    await page.locator('#tsd-search-trigger').click();
    const first = page.locator('#tsd-search-results a').first();
    // The index is unpacked after the page has loaded, and a query before that finds nothing.
    await expect
      .poll(async () => {
        await page.locator('#tsd-search-input').fill('encodeHex');
        await page.waitForTimeout(300);
        return (await first.allTextContents()).join().trim();
      })
      .toBe(`${SCOPE}/hex.encodeHex`);
    await first.click();
    await heading(page).toBe('Function encodeHex');
  });

  test('its address works without the slash, and its menu leads to a module and back', async () => {
    const page = await open('convert');
    await page.goto(`${url()}api`);
    expect(page.url()).toBe(`${url()}api/`);
    await page.locator(`#tsd-nav-container [href$="${pageOf('modules', 'sms')}"]`).click();
    await heading(page).toBe(`Module ${SCOPE}/sms`);
    await page.getByRole('link', { name: 'Open the byte workbench' }).click();
    await page.locator('[data-name="base64"]').waitFor();
  });
});
