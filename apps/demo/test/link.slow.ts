import { createHash } from 'node:crypto';
import { crc32 } from 'node:zlib';
import { fuzzParser } from '@x/testing';
import { describe, expect, test } from 'vitest';
import { readLink, type Shared, writeLink } from '../src/state/link.ts';
import {
  button,
  expectText,
  field,
  giveFile,
  inBrowser,
  input,
  paste,
  share,
  useSite,
  value,
} from './browser.ts';
import { V1_LINKS } from './v1-links.ts';

function seal(view: string, json: string): string {
  const body = `v1.${view}.${Buffer.from(json).toString('base64url')}`;
  return `${body}.${crc32(body).toString(16).padStart(8, '0')}`;
}

const links: string[] = V1_LINKS.map(({ link }) => link);

describe('The link format', () => {
  test.each(V1_LINKS)('reads and writes $link', ({ link, view, fields }) => {
    expect(readLink(link)).toMatchObject({ view, fields });
    expect(writeLink({ view, fields })).toBe(link);
  });

  test('refuses a link cut short anywhere', () => {
    for (let length = 0; length < links[1].length; length++) {
      expect(() => readLink(links[1].slice(0, length))).toThrow('damaged');
    }
  });

  test('refuses what it cannot open in full', () => {
    for (const link of ['v2.anything', seal('later', '{}'), seal('sms', '{"__proto__":"x"}')]) {
      expect(() => readLink(link)).toThrow('newer release');
    }
    for (const json of ['null', '[]', '"text"', '{"input":1}']) {
      expect(() => readLink(seal('sms', json))).toThrow('damaged');
    }
  });

  test('holds 64 KiB of JSON and no more', () => {
    const input = 'a'.repeat(65_536 - '{"input":""}'.length);
    expect(readLink(writeLink({ view: 'sms', fields: { input } })).fields.input).toBe(input);
    const fields = { input: `${input}a` };
    expect(() => writeLink({ view: 'sms', fields })).toThrow('64 KiB');
    expect(() => readLink(seal('sms', JSON.stringify(fields)))).toThrow('64 KiB');
  });

  test('never reads a changed link as something else', () => {
    fuzzParser(links, readLink, ['INVALID_SEQUENCE'], (_, link) => expect(links).toContain(link));
  });

  test('gives only known string fields from odd JSON under a right checksum', () => {
    const read = (json: string): Shared => readLink(seal('crc', json));
    fuzzParser(
      ['{"input":"a\\n\\u00e9","form":"text"}'],
      read,
      ['INVALID_SEQUENCE'],
      ({ fields }) =>
        expect(fields).toEqual({ input: expect.any(String), form: expect.any(String) }),
    );
  });
});

inBrowser('Share links', () => {
  const { open } = useSite();

  test.each(V1_LINKS)('$link opens', async ({ link, fields, shows }) => {
    const page = await open(link);
    expect(await input(page).inputValue()).toBe(fields.input);
    await expectText(page.locator('main')).toContain(shows);
  });

  test('are made only on request, without the key and never of a file', async () => {
    const page = await open('digest');
    await button(page, 'Clear').click();
    await input(page).fill('abc');
    await page.getByLabel('Key', { exact: true }).fill('secret');
    await button(page, 'Share').click();
    const link = await page.getByLabel('Link', { exact: true }).inputValue();
    expect(new URL(link).hash).toBe(`#${seal('digest', '{"input":"abc","lacks":"key"}')}`);
    expect(new URL(page.url()).hash).toBe('#digest');
    await page.keyboard.press('Escape');
    await giveFile(page, Buffer.from('abc'));
    await button(page, 'Share').click();
    await expectText(page.getByRole('dialog')).toContain('cannot hold a file');
  });

  test('say that they lack the key, and ask for it when opened', async () => {
    const page = await open('digest');
    await button(page, 'A webhook').click();
    const link = await share(page);
    await expectText(page.getByRole('dialog')).toMatch(
      /holds the input and the expected value.*lacks the key/,
    );
    const other = await open(link);
    await expectText(other.getByRole('status')).toMatch(/^Enter the key/);
    await field(other, 'Key').fill('demo-key');
    await expectText(other.getByRole('status')).toContain('Stripe');
  });

  test('give a choice where the key also stands in another field', async () => {
    const page = await open('digest');
    const message = 'user=7&secret=tulip-bulb';
    await input(page).fill(message);
    await field(page, 'Key').fill('tulip-bulb');
    await field(page, 'Expected value').fill(createHash('md5').update(message).digest('hex'));
    const masked = await share(page);
    expect(JSON.stringify(readLink(masked))).not.toContain('tulip');
    await page.getByRole('checkbox').uncheck();
    await expectText(page.getByRole('dialog')).toMatch(/^(?!.*lacks).*link holds the key there/);
    const plain = new URL(await field(page, 'Link').inputValue()).hash.slice(1);
    expect(readLink(plain).fields).toMatchObject({ input: message, key: '' });

    const other = await open(masked);
    expect(await other.locator('.row').count()).toBe(0);
    await field(other, 'Key').fill('tulip-bulb');
    await expectText(other.getByRole('status')).toMatch(/^Match.*MD5/);
  });

  test('hold a selection of bytes', async () => {
    const page = await open('convert');
    await paste(page, `${'00'.repeat(800)}c3f54840ff`);
    await page.getByRole('heading', { name: '805 bytes' }).waitFor();
    await page.getByRole('listbox').press('End');
    await page.locator('#byte-800').dragTo(page.locator('#byte-803'));
    const other = await open(await share(page));
    await expectText(other.locator('.hex [aria-selected=true]')).toBe('c3|f5|48|40');
    await expectText(value(other, 'Little-endian float')).toBe('3.14');
  });

  test('a damaged one gets a message, and leaves the input alone', async () => {
    const page = await open(links[1].slice(0, -12));
    await expectText(page.getByRole('alert')).toContain('damaged');
    await input(page).fill('mine');
    await page.evaluate("location.hash = 'v2.later'");
    await expectText(page.getByRole('alert')).toContain('newer release');
    expect(await input(page).inputValue()).toBe('mine');
  });

  test('one that names an unknown notation says so', async () => {
    const page = await open(seal('convert', '{"input":"a","notation":"runes"}'));
    await expectText(page.getByRole('alert')).toContain('Unknown notation "runes"');
  });
});
