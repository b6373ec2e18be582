import { createHash, createHmac } from 'node:crypto';
import { mkdtempSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { hasProgram, seededBytes } from '@x/testing';
import { expect, onTestFinished, test } from 'vitest';
import { runJavaScript, runPython } from '../../../packages/explain/test/programs.ts';
import {
  button,
  expectText,
  field,
  giveFile,
  inBrowser,
  input,
  isFirefox,
  settle,
  useSite,
  value,
} from './browser.ts';

const hash = (name: string, data: string | Uint8Array): string =>
  createHash(name).update(data).digest('hex');

inBrowser('Digest', () => {
  const { open } = useSite();

  test('gives the common digests at once, and others by search', async () => {
    const page = await open('digest');
    await input(page).fill('123456789');
    for (const name of ['sha256', 'sha1', 'md5', 'sha512']) {
      await expectText(value(page, name)).toBe(hash(name, '123456789'));
    }
    // The check values of the CRC RevEng catalogue.
    await expectText(value(page, 'CRC-32/ISO-HDLC')).toBe('cbf43926');
    await page.getByRole('searchbox').fill('crc16');
    await button(page, 'CRC-16/MODBUS').click();
    await expectText(value(page, 'CRC-16/MODBUS')).toBe('4b37');
    await page.getByRole('searchbox').fill('no such thing');
    await page.getByText('No algorithm has a name like that').waitFor();
  });

  test('gives any digest or HMAC in hex or base64', async () => {
    const page = await open('digest');
    // RFC 4231, test case 2.
    const message = 'what do ya want for nothing?';
    await input(page).fill(message);
    await field(page, 'Key').fill('Jefe');
    await expectText(value(page, 'hmac-sha256')).toMatch(/^5bdcc146bf60754e6a042426089575c7/);
    // The example's expected value went with the example's input.
    expect(await page.getByRole('status').count()).toBe(0);
    await page.getByRole('searchbox').fill('hmac-sha3-256');
    await button(page, 'SHA3-256').click();
    await field(page, 'Key').fill('4a656665');
    await page.getByLabel('Written as').selectOption('hex');
    for (const [label, form] of [
      ['Base64', 'base64'],
      ['Base64url', 'base64url'],
    ]) {
      await button(page, label).click();
      const keyed = createHmac('sha3-256', 'Jefe').update(message).digest(form);
      await expectText(value(page, 'hmac-sha3_256')).toBe(keyed);
      await expectText(value(page, 'md5')).toBe(createHash('md5').update(message).digest(form));
    }
    await field(page, 'Key').fill('4g');
    await expectText(page.getByRole('alert')).toContain('The key cannot be read as hex');
    await field(page, 'Key').fill('');
    await page.evaluate(() => navigator.clipboard.writeText('two\nlines'));
    await field(page, 'Key').press('ControlOrMeta+v');
    await expectText(page.getByRole('alert')).toContain('holds one line');
  });

  test('has the verdict and all three tasks in view on a laptop', async () => {
    const page = await open('digest', { viewport: { width: 1366, height: 660 } });
    await button(page, 'A webhook').click();
    await settle(page);
    const headings = ['Compute', 'Verify', 'Explain a difference'].map((name) =>
      page.getByRole('heading', { name, exact: true }),
    );
    for (const each of [page.getByRole('status'), ...headings]) {
      const bottom = await each.evaluate((element) => element.getBoundingClientRect().bottom);
      expect(bottom, `${each}`).toBeLessThan(660);
    }
  });

  test('settles a short value with further samples', async () => {
    const page = await open('digest');
    const status = page.getByRole('status');
    const short = (text) => hash('sha1', `${text}\n`).slice(0, 4);
    await input(page).fill('abc');
    await field(page, 'Expected value').fill(short('abc'));
    await expectText(status).toMatch(/^Nothing is known yet/);
    for (const [at, text] of [
      [2, 'pear'],
      [3, 'two\nlines'],
    ]) {
      await button(page, 'Add a sample').click();
      await page.keyboard.insertText(text);
      await expectText(page.getByRole('alert')).toContain(`Sample ${at} has no value`);
      await field(page, `Sample ${at}: value`).fill(short(text));
    }
    await expectText(status).toMatch(/^Why it differs.*SHA-1.*newline/);
  });

  test('takes a signature among the fields as the value, and leaves it out', async () => {
    const page = await open('digest');
    await button(page, 'Clear').click();
    await field(page, 'Key').fill('hush');
    await button(page, 'Add a field').click();
    const sign = createHmac('sha256', 'hush').update('a=1&b=2').digest('hex');
    await page.keyboard.insertText(`b=2\nsign=${sign}\na=1`);
    await expectText(page.getByRole('status')).toMatch(
      /HMAC-SHA-256 of a=\{a\}&b=\{b\},.*left out/,
    );
    await expectText(field(page, 'Result')).toContain('sign is taken as the expected value');
  });

  test('says that a value matches, why it differs, or that nothing explains it', async () => {
    const page = await open('digest');
    const [expected, status] = [page.getByLabel('Expected value'), page.getByRole('status')];
    await input(page).fill('abc');
    await expected.fill(` ${hash('sha1', 'abc').toUpperCase()} `);
    await expectText(status).toMatch(/^Match.*SHA-1/);
    await expected.fill(hash('sha256', 'abc\n'));
    await expectText(status).toMatch(/SHA-256.*newline/);
    await expected.fill(createHmac('sha256', 'Jefe').update('abc').digest('hex'));
    await expectText(status).toMatch(/^No match/);
    await page.getByLabel('Key', { exact: true }).fill('Jefe');
    await expectText(status).toContain('HMAC');
  });

  test('shows where two values part, and gives luck no cause', async () => {
    const page = await open('digest');
    const status = page.getByRole('status');
    await input(page).fill('abc');
    await page.getByLabel('Expected value').fill(hash('sha256', 'abc'));
    await page.getByLabel('Your own value').fill(hash('sha256', 'abc\n'));
    await expectText(status).toMatch(/^Where the two values part.*at the input/);
    await expectText(page.locator('.yours mark')).toBe('<LF>');
    await page.getByLabel('Your own value').fill('');
    await page.getByLabel('Expected value').fill('9');
    await expectText(status).toMatch(/^Nothing is known yet(?!.*Fix:)/);
  });

  test('takes fields, marks the difference, and keeps the key out of its answer', async () => {
    const page = await open('digest');
    const signature = createHmac('sha256', 'hush').update('7:{"a":1}:EUR').digest('hex');
    await input(page).fill('{"a": 1}');
    await page.getByLabel('Key', { exact: true }).fill('hush');
    await button(page, 'Add a field').click();
    await page.getByLabel('Fields').fill('currency=EUR\norder: 7');
    await page.getByLabel('Expected value').fill(signature);
    await expectText(page.getByRole('status')).toContain('{order}:{input}:{currency}');
    await expectText(page.locator('.theirs')).toBe('7:{"a":1}:EUR');
    await expectText(page.locator('.yours mark')).toBe(' ');
    await expectText(field(page, 'Result')).not.toContain('hush');
    await page.getByText('Code that gives their value').click();
    await page.getByLabel('Write the secrets into the code').check();
    await expectText(page.locator('.programs pre')).toContain("'hush'");
    await page.getByLabel('Fields').fill('oops');
    await expectText(page.getByRole('alert')).toContain('Line 1');
  });

  test('keeps its code open, in the chosen language, through another search', async () => {
    const page = await open('digest');
    await giveFile(page, Buffer.from('a note'));
    await field(page, 'Expected value').fill(hash('md5', 'a note\n'));
    await settle(page);
    await page.getByText('Code that gives their value').click();
    await button(page, 'Python').click();
    await field(page, 'Expected value').fill(hash('sha1', 'a note\n'));
    await settle(page);
    await expectText(page.locator('.programs[open] pre')).toContain('hashlib.sha1(');
  });

  test.skipIf(!hasProgram('python3'))(
    'shows code that gives the value of each example',
    async () => {
      const page = await open('digest');
      const env = { KEY: 'demo-key', SALT: 'demo-salt' };
      const codeIn = async (language: string) => {
        await page.locator('.programs').evaluate((all) => all.setAttribute('open', ''));
        await button(page, language).click();
        await settle(page);
        return page.locator('.programs pre').textContent();
      };
      for (const example of await page.locator('.examples .chip').all()) {
        // The test of snippets runs the code of rows, and that of webhooks the receiver's.
        if (/^(A match|An HMAC|A webhook)$/.test(await example.textContent())) continue;
        await example.click();
        await settle(page);
        const wanted = await page.getByLabel('Expected value').inputValue();
        expect(await runJavaScript(await codeIn('JavaScript'), env)).toBe(wanted);
        expect(runPython([[await codeIn('Python'), env]])).toEqual([wanted]);
      }
    },
  );

  test('streams a file, and explains a value for it', async () => {
    const page = await open('digest');
    const data = Buffer.from(seededBytes(3 * 2 ** 20 + 17));
    await giveFile(page, data);
    await expectText(value(page, 'sha256')).toBe(hash('sha256', data));
    await page
      .getByLabel('Expected value')
      .fill(createHash('sha384').update(data).digest('base64'));
    await expectText(page.getByRole('status')).toMatch(/SHA-384.*base64/);
    await giveFile(page, Buffer.alloc(0));
    await expectText(value(page, 'md5')).toBe(hash('md5', ''));
  });

  test('shows progress, and can be cancelled and started again', async () => {
    const folder = mkdtempSync(join(tmpdir(), 'xb-page-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const path = join(folder, 'sparse.bin');
    writeFileSync(path, '');
    truncateSync(path, 2 ** 31);
    const page = await open('digest');
    await page.locator('[type=file]').first().setInputFiles(path);
    await expectText(page.locator('.progress')).toMatch(/Hashing [1-9]/);
    await button(page, 'Cancel').click();
    await expectText(page.locator('.progress')).toContain('Cancelled');
    expect(await page.locator('.row').count()).toBe(0);
    if (!isFirefox) await expect.poll(() => page.workers().length).toBe(0);
    await button(page, 'Start again').click();
    await expectText(page.locator('.progress')).toMatch(/Hashing [1-9]/);
    await button(page, 'Remove file').click();
    await expectText(value(page, 'md5')).toBe(hash('md5', 'hello'));
  });
});
