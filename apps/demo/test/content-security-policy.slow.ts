import { createHash } from 'node:crypto';
import { seededBytes } from '@x/testing';
import { expect, test } from 'vitest';
import {
  expectText,
  giveFile,
  inBrowser,
  isFirefox,
  settle,
  useSite,
  VIEWS,
  value,
} from './browser.ts';

for (const allowsWasm of [true, false]) {
  inBrowser(`Under a policy with WebAssembly ${allowsWasm ? 'allowed' : 'forbidden'}`, () => {
    const { open } = useSite(allowsWasm);

    test('a worker is held to the policy, and hashes rightly', async () => {
      const page = await open('digest');
      const data = Buffer.from(seededBytes(300_000));
      await giveFile(page, data);
      for (const name of ['sha256', 'md5', 'sha512']) {
        await expectText(value(page, name)).toBe(createHash(name).update(data).digest('hex'));
      }
      // Firefox does not let a test run code in a worker.
      if (isFirefox) return;
      const compiles = await page.workers()[0].evaluate(() =>
        WebAssembly.compile(Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0)).then(
          () => true,
          () => false,
        ),
      );
      expect(compiles).toBe(allowsWasm);
    });

    test.each(VIEWS)('every example of %s gives a result', async (view) => {
      const page = await open(view);
      const examples = await page.locator('.examples .chip').all();
      expect(examples.length).toBeGreaterThan(2);
      for (const example of examples) {
        await example.click();
        await settle(page);
        const isFaulty = (await example.textContent()) === 'A typo in hex';
        expect(await page.getByRole('alert').count()).toBe(Number(isFaulty));
        expect((await page.locator('.empty').count()) > 0).toBe(isFaulty);
      }
    });
  });
}
