// Prints the figures in docs/page.md. Memory is read with `ps`.
import { execFileSync } from 'node:child_process';
import { createHash, randomBytes } from 'node:crypto';
import { appendFileSync, mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Browser } from 'playwright-core';
import { launchChromium } from '../../../tooling/testing/chromium.ts';
import { firstUseScripts } from './first-use.ts';
import { serve } from './site.ts';

const MIB = 2 ** 20;
const KEYS = 60;

function summarise(times: number[]): string {
  times.sort((a, b) => a - b);
  const at = (share: number): string => times[Math.floor((times.length - 1) * share)].toFixed(0);
  return `median ${at(0.5)} ms, 95th percentile ${at(0.95)} ms, worst ${at(1)} ms`;
}

/** From each key's own timestamp to the task after the next frame. */
const WATCH_KEYS = `window.times = [];
  addEventListener('keydown', (event) => requestAnimationFrame(() =>
    setTimeout(() => times.push(performance.now() - event.timeStamp))), true);`;

/** The longest gap between the ticks of a timer that asks for one every 4 ms. */
const WATCH_STALLS = `window.stall = 0; window.tick = performance.now();
  setInterval(() => { const now = performance.now(); stall = Math.max(stall, now - tick); tick = now; }, 4);`;

async function typing(browser: Browser, url: string, kind: 'text' | 'hex'): Promise<void> {
  const page = await browser.newPage({ permissions: ['clipboard-read', 'clipboard-write'] });
  await page.goto(url);
  const bytesFor = (length: number): string =>
    `${(kind === 'hex' ? length / 2 : length).toLocaleString('en')} bytes`;
  const text =
    kind === 'hex' ? randomBytes(MIB / 2).toString('hex') : 'Bytes, exactly. '.repeat(MIB / 16);
  await page.evaluate((all) => navigator.clipboard.writeText(all), text);
  await page.locator('textarea').press('ControlOrMeta+a');
  await page.keyboard.press('ControlOrMeta+v');
  await page.getByRole('heading', { name: bytesFor(MIB) }).waitFor();
  await page.evaluate(WATCH_KEYS);
  await page.keyboard.type('a1'.repeat(KEYS / 2), { delay: 80 });
  await page.getByRole('heading', { name: bytesFor(MIB + KEYS) }).waitFor();
  console.log(`Key to frame, 1 MiB of ${kind}: ${summarise(await page.evaluate('times'))}`);
  await page.close();
}

async function hashing(browser: Browser, url: string, folder: string): Promise<void> {
  const path = join(folder, 'large.bin');
  const block = randomBytes(16 * MIB);
  const oracle = createHash('sha256');
  for (let written = 0; written < 1024 * MIB; written += block.length) {
    appendFileSync(path, block);
    oracle.update(block);
  }
  const page = await browser.newPage();
  await page.goto(`${url}#digest`);
  await page.getByRole('status').waitFor();
  const session = await browser.newBrowserCDPSession();
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  const ids = processInfo.map(({ id }) => id).join();
  const resident = (): number =>
    execFileSync('ps', ['-o', 'rss=', '-p', ids], { encoding: 'utf8' })
      .split('\n')
      .reduce((sum, kib) => sum + Number(kib) / 1024, 0);

  const idle = resident();
  const samples: number[] = [];
  await page.evaluate(WATCH_STALLS);
  const started = performance.now();
  await page.locator('[type=file]').first().setInputFiles(path);
  const sampler = setInterval(() => samples.push(resident()), 250);
  await page.getByRole('progressbar').first().waitFor();
  const shown = await page
    .locator('[data-name="sha256"] samp')
    .textContent({ timeout: 600_000 })
    .finally(() => clearInterval(sampler));
  const seconds = (performance.now() - started) / 1000;
  if (shown !== oracle.digest('hex')) throw new Error(`Wrong SHA-256: ${shown}`);
  const peaks = [0, 1, 2, 3].map((quarter) =>
    Math.max(
      ...samples.slice((samples.length * quarter) / 4, (samples.length * (quarter + 1)) / 4),
    ),
  );
  const stall = await page.evaluate<number>('stall');
  console.log(`1 GiB file, every common digest: ${seconds.toFixed(1)} s`);
  console.log(`  Longest main-thread stall: ${stall.toFixed(0)} ms`);
  console.log(`  Resident memory of the browser: ${idle.toFixed(0)} MiB before`);
  console.log(`  Its peak in each quarter: ${peaks.map((peak) => peak.toFixed(0)).join(', ')} MiB`);
}

const site = await serve();
const browser = await launchChromium();
const folder = mkdtempSync(join(tmpdir(), 'xb-page-'));
try {
  console.log(`Chromium ${browser.version()}, ${cpus().length} × ${cpus()[0].model}`);
  const sizes = [...(await firstUseScripts(browser, site.url)).values()];
  const total = sizes.reduce((sum, size) => sum + size);
  console.log(`Script before first use: ${(total / 1000).toFixed(1)} KB gzipped`);
  await typing(browser, site.url, 'text');
  await typing(browser, site.url, 'hex');
  await hashing(browser, site.url, folder);
} finally {
  rmSync(folder, { recursive: true });
  await browser.close();
  await site.close();
}
