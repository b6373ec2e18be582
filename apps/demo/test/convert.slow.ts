import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import {
  button,
  copy,
  expectText,
  giveFile,
  inBrowser,
  isFirefox,
  paste,
  settle,
  useSite,
  value,
} from './browser.ts';

inBrowser('Convert', () => {
  const { open } = useSite();

  test('detects a notation, shows it, and lets it be overridden', async () => {
    const page = await open('convert');
    await page.locator('textarea').fill('Zm9vYmE=');
    // RFC 4648, section 10.
    await expectText(value(page, 'base32')).toBe('MZXW6YTB');
    await expectText(page.getByLabel('Read as').locator(':checked')).toBe('Detected: Base64');
    expect(await copy(page, 'Text')).toBe('fooba');
    await page.getByLabel('Read as').selectOption('text');
    await expectText(value(page, 'hex')).toBe(Buffer.from('Zm9vYmE=').toString('hex'));
    await page.getByLabel('Charset').selectOption('utf-16le');
    await expectText(value(page, 'hex')).toBe(Buffer.from('Zm9vYmE=', 'utf16le').toString('hex'));
  });

  test('marks the character at fault, and goes to it', async () => {
    const page = await open('convert');
    await page.getByLabel('Read as').selectOption('hex');
    await page.locator('textarea').fill('00 11\n1ag123');
    await expectText(page.getByRole('alert')).toContain('"g" at line 2, column 3');
    await expectText(page.locator('mark')).toBe('g');
    expect(await page.locator('.row').count()).toBe(0);
    await button(page, 'Go there').click();
    await page.keyboard.type('f');
    await expectText(value(page, 'hex')).toBe('00111af123');
  });

  test('lights a character, its bytes and its bits from any of them', async () => {
    const page = await open('convert');
    await page.locator('textarea').fill('€a😀');
    await expectText(value(page, 'hex')).toBe('e282ac61f09f9880');
    const lit = page.locator('.hex [data-lit=true]');
    await page.locator('.characters [data-at="0"]').hover();
    await expectText(lit).toBe('e2|82|ac');
    await expectText(page.locator('.caption')).toMatch(/U\+20AC.*11100010 10000010 10101100/);
    await page.locator('#byte-6').hover();
    await expectText(page.locator('.tile[data-lit=true] .glyph, mark.lit')).toBe('😀|😀');
    await page.locator('textarea').hover({ position: { x: 27, y: 22 } });
    await expectText(lit).toBe('61');
  });

  test('reads a dragged selection as integers', async () => {
    const page = await open('convert');
    await page.locator('textarea').fill('0x00 0xF0 0xBD 0xC0 0x01');
    await expectText(value(page, 'hex')).toBe('00f0bdc001');
    await page.locator('#byte-1').dragTo(page.locator('#byte-3'));
    const part = Buffer.from('f0bdc0', 'hex');
    await expectText(page.locator('.integers samp')).toBe(
      [part.readUIntBE(0, 3), -1000000, part.readUIntLE(0, 3), part.readIntLE(0, 3)].join('|'),
    );
  });

  test('reads a selection of four bytes as a float', async () => {
    const page = await open('convert');
    await page.locator('textarea').fill('0x3f 0xc0 0x00 0x00');
    await expectText(value(page, 'Big-endian float')).toBe('1.5');
  });

  test.each([
    // The shortest digits that give each float again, found with Python's struct.
    ['40 48 f5 c3', '3.14'],
    ['7f 7f ff ff', '3.4028235e+38'],
    ['00 00 00 01', '1e-45'],
    ['2e 66', '0.1'],
    ['80 00 00 00', '-0'],
  ])('shows the float %s as %s', async (bytes, shown) => {
    const page = await open('convert');
    await page.getByLabel('Read as').selectOption('hex');
    await page.locator('textarea').fill(bytes);
    await expectText(value(page, 'Big-endian float')).toBe(shown);
  });

  test('says where records load and what they leave out, and offers to read a file of them', async () => {
    const page = await open('convert');
    // Two bytes at 0x08000100 and one at 0x08000105.
    const records = ':020000040800F2\r\n:02010000ABCD85\r\n:01010500EF0A\r\n:00000001FF\r\n';
    await giveFile(page, Buffer.from(records), 'firmware.hex');
    await button(page, 'Intel HEX').click();
    await expectText(value(page, 'hex')).toBe('abcd000000ef');
    await expectText(page.locator('.placement')).toMatch(
      /address 0x8000100.*1 gap, from address 0x8000102.*3 bytes/,
    );
    await expectText(value(page, 'dump')).toMatch(/^08000100: abcd/);
    await button(page, 'Remove file').click();
    await page.locator('textarea').fill('00000120: 6869 2121                                hi!!');
    await expectText(page.locator('.placement')).toContain('address 0x0120');
    await page
      .locator('textarea')
      .fill('ffffffff81000010: 6869 2121                                hi!!');
    await expectText(page.locator('.placement')).toMatch(/beyond 32 bits\. No result keeps it/);
  });

  test('marks a value that does not fit, and then shows it', async () => {
    const page = await open('convert');
    await page.locator('textarea').fill('one\ntwo\nthree\nfour\nfive');
    await button(page, 'More for Text').click();
    await button(page, 'Code for Text').waitFor();
    await paste(page, 'long '.repeat(400));
    await expectText(page.locator('[data-name="text"] .cut')).toContain('Only the start');
  });

  // Playwright's driver for a stock Firefox reports no downloads.
  test.skipIf(isFirefox)('saves all the bytes, or the selected ones', async () => {
    const page = await open('convert');
    await page.locator('textarea').fill('{-112, 1, 80, -104, 0, 13}');
    await expectText(value(page, 'hex')).toBe('90015098000d');
    for (const [name, hex] of [
      ['Save all bytes', '90015098000d'],
      ['Save selection', '90015098'],
    ]) {
      const [download] = await Promise.all([
        page.waitForEvent('download'),
        button(page, name).click(),
      ]);
      expect(readFileSync(await download.path(), 'hex')).toBe(hex);
    }
  });

  test('gives advice that needs no option or function of a library', async () => {
    const page = await open('convert');
    const faults = [
      ['hex', 'abc'],
      ['dump', '00000000: 6869  hi\n00000100: 6869  hi'],
      ['dump', '0x1000:\t0x41424344\t0x45464748'],
    ];
    for (const [notation, input] of faults) {
      await page.getByLabel('Read as').selectOption(notation);
      await page.locator('textarea').fill(input);
      await settle(page);
      const message = await page.getByRole('alert').textContent();
      expect(message).toMatch(/\. [A-Z]/);
      expect(message).not.toMatch(/option|[a-z]+[A-Z]\w+|pad-|at offset/);
    }
  });

  test('takes a dropped file, reads it as a notation on request, and keeps the text', async () => {
    const page = await open('convert');
    await page.locator('textarea').fill('mine');
    await page.evaluate(() => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File(['\ufeff68 69\r\n'], 'saved.txt'));
      document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
    });
    await expectText(value(page, 'hex')).toBe(Buffer.from('\ufeff68 69\r\n').toString('hex'));
    await page.getByLabel('Read as').selectOption('hex');
    await expectText(value(page, 'text')).toBe('hi');
    await giveFile(page, Buffer.alloc(2 ** 22 + 1));
    await expectText(page.getByRole('alert')).toContain('up to 4 MiB');
    await button(page, 'Remove file').click();
    await expectText(value(page, 'text')).toBe('mine');
  });
});
