import { seededBytes } from '@x/testing';
import { expect, test } from 'vitest';
import {
  button,
  clipboard,
  copy,
  expectText,
  giveFile,
  inBrowser,
  input,
  isFirefox,
  paste,
  settle,
  useSite,
  value,
} from './browser.ts';

inBrowser('Convert, with long and pasted input', () => {
  const { open } = useSite();

  test('brings a fault deep in a long text into sight', async () => {
    const page = await open('convert');
    await page.getByLabel('Read as').selectOption('hex');
    await paste(page, `${'de ad '.repeat(10_000)}0O ${'be ef '.repeat(10_000)}`);
    await button(page, 'Go there').click();
    await expectText(page.locator('mark')).toBe('O');
    await settle(page);
    const top = (selector: string): Promise<number> =>
      page.locator(selector).evaluate((element) => element.getBoundingClientRect().top);
    expect(await top('mark')).toBeGreaterThan(await top('.editor'));
    expect(await top('mark')).toBeLessThan(await top('.editor + *'));
  });

  test('draws only the visible rows of a file, and copies all of it', async () => {
    const page = await open('convert');
    const data = Buffer.from(seededBytes(2 ** 20));
    await giveFile(page, data);
    await page.getByRole('heading', { name: '1,048,576 bytes' }).waitFor();
    await page.getByRole('listbox').press('End');
    await expectText(page.locator('#byte-1048575')).toBe(data.toString('hex', 2 ** 20 - 1));
    expect(await page.locator('.line').count()).toBeLessThan(16);
    expect((await copy(page, 'Base64')) === data.toString('base64')).toBe(true);
  });

  test('keeps pasted carriage returns through edits and copying', async () => {
    const page = await open('convert');
    await paste(page, 'x\r\ny\r');
    await page.keyboard.type('z');
    await expectText(value(page, 'hex')).toBe('780d0a790d7a');
    await page.keyboard.press('ControlOrMeta+a');
    await page.keyboard.press('ControlOrMeta+c');
    expect(await clipboard(page)).toBe('x\r\ny\rz');
  });

  test('edits a long text, and loses none of it', async () => {
    const page = await open('convert');
    const long = `.${'😀 '.repeat(20_000)}`;
    await paste(page, long);
    await page.keyboard.type('end');
    await page.keyboard.press('ControlOrMeta+Home');
    await page.keyboard.type('#');
    expect((await input(page).textContent()).length).toBeLessThan(long.length / 2);
    expect((await copy(page, 'Text')) === `#${long}end`).toBe(true);
    await input(page).press('ControlOrMeta+a');
    await page.keyboard.type('new');
    await expectText(value(page, 'text')).toBe('new');
  });

  // Only Chromium's protocol can send a key from another layout.
  test.skipIf(isFirefox).each(['A', 'ф'])('replaces all after Select All with %s', async (key) => {
    const page = await open('convert');
    await paste(page, 'a line\n'.repeat(20_000));
    const session = await page.context().newCDPSession(page);
    for (const type of ['rawKeyDown', 'keyUp']) {
      const press = { key, code: 'KeyA', windowsVirtualKeyCode: 65, modifiers: 2 };
      await session.send('Input.dispatchKeyEvent', { type, ...press });
    }
    await page.keyboard.type('xyz');
    await expectText(value(page, 'text')).toBe('xyz');
  });

  test.each(['Java bytes', 'Clear'])('gives back the input that %s displaced', async (name) => {
    const page = await open('convert');
    await page.locator('textarea').fill('my own words');
    await button(page, name).click();
    await expectText(value(page, 'hex')).toBe(name === 'Clear' ? '' : '900150983cd24fb0');
    await button(page, 'Back to my input').click();
    await expectText(value(page, 'text')).toBe('my own words');
  });
});
