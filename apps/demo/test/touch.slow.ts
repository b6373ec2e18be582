import { describe, expect, test } from 'vitest';
import {
  button,
  expectText,
  inBrowser,
  input,
  isFirefox,
  settle,
  useSite,
  VIEWS,
  value,
} from './browser.ts';

const PHONE = { viewport: { width: 320, height: 640 }, hasTouch: true, isMobile: true };

/** Moves a finger from the middle of one element to the middle of each next one. */
async function swipe(page, ...selectors) {
  const session = await page.context().newCDPSession(page);
  await page.locator('.grid').scrollIntoViewIfNeeded();
  const points = [];
  for (const selector of selectors) {
    const { x, y, width, height } = await page.locator(selector).boundingBox();
    points.push({ x: x + width / 2, y: y + height / 2 });
  }
  for (const [at, point] of points.entries()) {
    const type = at === 0 ? 'touchStart' : 'touchMove';
    await session.send('Input.dispatchTouchEvent', { type, touchPoints: [point] });
  }
  await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
}

// Playwright cannot give a stock Firefox a touch screen.
describe.skipIf(isFirefox)('By touch', () => {
  inBrowser('at 320 px', () => {
    const { open } = useSite();
    const selected = (page) => expectText(page.locator('.hex [aria-selected=true]'));

    async function openBytes() {
      const page = await open('convert', PHONE);
      await input(page).fill(
        Buffer.from(Array.from({ length: 200 }, (_, at) => at)).toString('hex'),
      );
      await page.getByRole('heading', { name: '200 bytes' }).waitFor();
      return page;
    }

    test('a drag selects bytes, across rows too', async () => {
      const page = await openBytes();
      await swipe(page, '#byte-5', '#byte-6', '#byte-7', '#byte-15', '#byte-8');
      await selected(page).toBe('05|06|07|08');
      await expectText(value(page, 'Big-endian')).toBe(`${0x05060708}`);
    });

    test('two taps select bytes, and scrolling between them selects none', async () => {
      const page = await openBytes();
      await page.locator('#byte-70').tap();
      await button(page, 'Extend the selection').tap();
      const grid = page.locator('.grid');
      // The rows coast on after the finger lifts, and only those in sight are in the document.
      const scroll = await grid.evaluateHandle((box) => ({
        end: new Promise((done) => box.addEventListener('scrollend', () => done(box.scrollTop))),
      }));
      await swipe(page, '#byte-66', '#byte-50', '#byte-34', '#byte-18');
      expect(await scroll.evaluate(({ end }) => end)).toBeGreaterThan(48);
      await expectText(page.locator('.integers h3')).toMatch(/^1 byte selected at offset 70/);
      await grid.evaluate((box) => box.scrollTo(0, 96));
      await page.locator('#byte-73').tap();
      await selected(page).toBe('46|47|48|49');
    });

    test.each(VIEWS)('every example of %s fits', async (view) => {
      const page = await open('repair', PHONE);
      await page.locator(`nav [href="#${view}"]`).tap();
      await page.locator(`[href="#${view}"][aria-current]`).waitFor();
      for (const example of await page.locator('.examples .chip').all()) {
        await example.tap();
        await settle(page);
        const beyond = await page
          .locator('a, button, select, input, textarea, .panel')
          .evaluateAll((all) =>
            all
              .filter((each) => each.getBoundingClientRect().right > 320)
              .map((each) => each.outerHTML),
          );
        expect(beyond).toEqual([]);
      }
    });
  });
});
