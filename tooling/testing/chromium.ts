import { type Browser, chromium } from 'playwright-core';
import { findProgram } from './programs.ts';

/** The browser named by CHROME_PATH, or else the first on the PATH. */
export const CHROMIUM: string | undefined =
  process.env.CHROME_PATH ||
  ['chromium', 'chromium-browser', 'google-chrome', 'chrome'].map(findProgram).find(Boolean);

export function launchChromium(): Promise<Browser> {
  if (!CHROMIUM) throw new Error('No Chromium on the PATH. Install it, or set CHROME_PATH.');
  return chromium.launch({ executablePath: CHROMIUM, args: ['--disable-quic'] });
}
