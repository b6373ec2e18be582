import { seededBytes } from '@x/testing';
import { expect, test } from 'vitest';
import { button, copy, expectText, inBrowser, settle, useSite } from './browser.ts';

/** Each checksum is the negated sum of the four bytes before it. */
const LOG = [
  '10:15:01.120 RX: aa 55 01 10 27 00 c8 0d 0a',
  '10:15:02.118 RX: aa 55 02 4e 26 01 89 0d 0a',
  '10:15:03.121 RX: aa 55 03 91 25 00 47 0d 0a',
  '10:15:04.119 RX: aa 55 04 07 28 01 cc 0d 0a',
  '10:15:05.122 RX: aa 55 05 e3 24 02 f2 0d 0a',
  '10:15:06.120 RX: aa 55 06 5a 29 00 77 0d 0a',
].join('\n');

inBrowser('Find CRC', () => {
  const { open } = useSite();

  test('solves for a model, names a known one, and marks a bad sample', async () => {
    const page = await open('crc');
    await expectText(page.locator('dd')).toBe('16|0x2f15|0x1234|false|false|0x00ff');
    await button(page, 'Modbus frames').click();
    await expectText(page.getByRole('status')).toContain('CRC-16/MODBUS');
    await button(page, 'A check value').click();
    await expectText(page.getByRole('status')).toContain('CRC-32/ISO-HDLC');
    await page.getByLabel('Each line is').selectOption('pairs');
    await page.locator('textarea').fill('0102:0d23\n0103:2z36');
    await expectText(page.getByRole('alert')).toContain('line 2, column 7');
    await expectText(page.locator('mark')).toBe('z');
    await page.locator('textarea').fill('012:0d23');
    await expectText(page.getByRole('alert')).toContain('put a 0 where it was dropped');
    await page.locator('textarea').fill('01:02:03');
    await expectText(page.getByRole('alert')).toContain('choose whole frames');
  });

  test('marks the parts of a logged frame, and gives a function that works', async () => {
    const page = await open('crc');
    await page.locator('textarea').fill(LOG);
    await settle(page);
    await expectText(page.locator('.crc-frame li')).toBe(
      'aa 55 header|01 10 27 00 message|c8 checksum|0d 0a trailer',
    );
    await expectText(page.locator('.crc-source pre')).toContain('uint8_t checksum(');
    await page.getByLabel('Language').selectOption('javascript');
    await expectText(page.locator('.crc-source pre')).toContain('function checksum(');
    const checksum = new Function(`${await copy(page, 'function')}; return checksum;`)();
    expect(checksum([1, 2, 3])).toBe(256 - 6);
  });

  test('says what the samples leave open, and what was not tried', async () => {
    const page = await open('crc');
    // CRC-8/SAE-J1850 of the other three bytes and then 5a.
    const frames = '2710a704 fe214c09 2032f11b 0743086e 7c54d922 f5656b90'.split(' ');
    await page.locator('textarea').fill(frames.join('\n'));
    await expectText(page.locator('main')).toMatch(/unsent byte 5a.*Undecided.*frame of 5 bytes/s);
    await page.locator('textarea').fill('0a1b2c3d4e\n77aa9911fe\n1234567812\n9988aa0012');
    await expectText(page.locator('main')).toMatch(/Nothing fits.*Not tried.*rarer layouts/s);
  });

  test('takes the last model away during a long search, and keeps the language', async () => {
    const page = await open('crc');
    await page.getByLabel('Language').selectOption('python');
    const frames = Buffer.from(seededBytes(6 * 1200))
      .toString('hex')
      .match(/.{2400}/g);
    await page.evaluate((all) => navigator.clipboard.writeText(all), frames.join('\n'));
    await page.locator('textarea').press('ControlOrMeta+a');
    await page.keyboard.press('ControlOrMeta+v');
    await button(page, 'Cancel').waitFor();
    expect(await page.locator('.crc-source, dd').count()).toBe(0);
    await button(page, 'Modbus frames').click();
    await expectText(page.locator('.crc-source pre')).toContain('def checksum(');
  });

  test('names the line of a corrupt sample', async () => {
    const page = await open('crc');
    await page.locator('textarea').fill(`# capture\n${LOG.replace('91 25', '91 35')}`);
    await expectText(page.locator('main')).toMatch(/except sample 3.*Sample 3 is on line 4/s);
  });
});
