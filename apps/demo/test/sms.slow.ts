import { expect, test } from 'vitest';
import { expectText, inBrowser, input, paste, useSite } from './browser.ts';

inBrowser('SMS', () => {
  const { open } = useSite();

  test('splits a text and marks what is costly', async () => {
    const page = await open('sms');
    await page.locator('textarea').fill(']'.repeat(153));
    await expectText(page.locator('.bubble')).toBe([76, 76, 1].map((n) => ']'.repeat(n)).join('|'));
    expect(await page.locator('.bubble mark.costly').count()).toBe(153);
    await page.locator('textarea').fill('It’s late');
    await expectText(page.locator('dd')).toBe('1|UCS-2|61');
    await expectText(page.locator('mark.wrong')).toBe('’|’');
    await paste(page, 'a'.repeat(153 * 255 + 1));
    await expectText(page.getByRole('alert')).toContain('256 parts');
  });

  test('decodes whole PDUs, and says what is missing or damaged', async () => {
    const page = await open('sms');
    // Built from the fields of 3GPP TS 23.040: two parts in UCS-2, from +15555550123.
    const part = (number, text) =>
      `00440B915155550521F30008521031210000000A0500032A02${number}${Buffer.from(text, 'utf16le').swap16().toString('hex')}`;
    await input(page).fill(`${part('02', 'ир')}\n${part('01', '«м')}`);
    await expectText(page.locator('.bubble')).toBe('«мир');
    await expectText(page.locator('.pairs')).toMatch(/\+15555550123.*2025-01-13T12:00.*2 of 2/);
    await input(page).fill(part('02', 'ир'));
    await expectText(page.locator('.caution')).toContain('lacks part 1');
    await input(page).fill(part('02', 'ир').slice(0, -2));
    await expectText(page.getByRole('alert')).toMatch(/^Line 1: .*lacks 1 byte/);
    await input(page).fill(`Your commit is\n0a${'4d'.repeat(19)}`);
    await expectText(page.locator('.facts')).toContain('GSM-7');
    await page.getByLabel('Read as').selectOption('pdu');
    await expectText(page.getByRole('alert')).toContain('Line 1');
  });
});
