// The Digest view checks files and webhooks. verify.test.ts has the forms of lists.
import { createHash } from 'node:crypto';
import { seededBytes } from '@x/testing';
import { expect, test } from 'vitest';
import { runJavaScript } from '../../../packages/explain/test/programs.ts';
import {
  button,
  expectText,
  field,
  giveFile,
  inBrowser,
  input,
  settle,
  useSite,
} from './browser.ts';
import { signedRequests } from './vendors.ts';

const DISK = Buffer.from(seededBytes(200_000));
const sha256 = (data) => createHash('sha256').update(data).digest('hex');
const [OURS, OTHER] = [sha256(DISK), sha256('another file')];

inBrowser('Verify', () => {
  const { open } = useSite();

  async function openDisk(data = DISK, name = 'disk.iso') {
    const page = await open('digest');
    await giveFile(page, data, name);
    async function verdictFor(text) {
      await field(page, 'Expected value').fill(text);
      await settle(page);
      return page.getByRole('status').textContent();
    }
    return { page, verdictFor };
  }

  test('calls a good download a match, in any form of line', async () => {
    const { verdictFor } = await openDisk();
    for (const line of [
      `${OURS}  disk.iso`,
      `${OURS} disk.iso`,
      `${OURS}\tdisk.iso`,
      `SHA256 (disk.iso) = ${OURS}`,
      `sha256:${OURS}`,
    ])
      expect(await verdictFor(line), line).toMatch(/^MatchThat is the SHA-256 of this file/);
    expect(await verdictFor(`${OTHER} *notes.txt\n${OURS} *disk.iso\n`)).toMatch(/^Match.*Line 2/);
    expect(await verdictFor(`${OURS}  disk-2.iso\n${OTHER}  notes.txt`)).toMatch(
      /^Match.*disk-2\.iso/,
    );
    expect(await verdictFor(`${OTHER}  a.iso\n${OTHER}  b.iso`)).toMatch(
      /^Not in the list.*a\.iso, b\.iso/,
    );
  });

  test('gives advice about files for one that is corrupt', async () => {
    const cut = DISK.subarray(0, -1000);
    const { page, verdictFor } = await openDisk(cut);
    const verdict = await verdictFor(`${OTHER}  notes.txt\n${OURS}  disk.iso`);
    expect(verdict).toMatch(new RegExp(`^No match.*${OURS}.*${sha256(cut)}.*[Dd]ownload`));
    expect(await page.getByRole('status').innerText()).not.toMatch(/salt|charset|timestamp|key/);
  });

  test('finds the cause where line ends were changed', async () => {
    const { verdictFor } = await openDisk(Buffer.from('one\r\ntwo\r\n'), 'run.sh');
    expect(await verdictFor(`${sha256('one\ntwo\n')}  run.sh`)).toMatch(
      /^Why it differs.*LF line endings/,
    );
  });

  test('opens a list as Windows saves it, and refuses a file that is no list', async () => {
    const { page } = await openDisk();
    const give = (buffer) =>
      page
        .locator('[type=file]')
        .last()
        .setInputFiles({ name: 'SHA256SUMS', mimeType: 'text/plain', buffer });
    await give(
      Buffer.from(`\ufeff${OTHER}  a.iso\r\n${OURS.toUpperCase()}  disk.iso\r\n`, 'utf16le'),
    );
    await expectText(page.getByRole('status')).toMatch(/^Match/);
    await give(DISK);
    await expectText(page.getByRole('alert')).toMatch(/list/);
    await expectText(page.getByRole('status')).toMatch(/^Match/);
  });

  test("calls each vendor's signature a match, and gives its receiver code that accepts it", async () => {
    for (const {
      vendor,
      scheme,
      body,
      key,
      expected,
      fields,
      headers,
      url,
    } of await signedRequests()) {
      const page = await open('digest');
      await input(page).fill(body);
      await field(page, 'Key').fill(key);
      await button(page, 'Add a field').click();
      await page.keyboard.insertText(
        Object.entries(fields)
          .map((pair) => pair.join('='))
          .join('\n'),
      );
      await field(page, 'Expected value').fill(expected);
      await settle(page);
      const verdict = await page.getByRole('status').textContent();
      expect(verdict, vendor).toMatch(/^Match/);
      expect(verdict, vendor).toMatch(scheme);
      const code = await page.locator('.programs pre').textContent();
      const rest = [headers, url, key]
        .filter(Boolean)
        .map((each) => JSON.stringify(each))
        .join();
      const call = `console.log(verify(Buffer.from(${JSON.stringify(body)}), ${rest}));`;
      expect(`${await runJavaScript(`${code.replace('export ', '')}\n${call}`, {})}`, vendor).toBe(
        'true',
      );
      await page.context().close();
    }
  });
});
