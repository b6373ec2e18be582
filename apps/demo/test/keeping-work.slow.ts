// Work is never lost: through a reload, the history, examples, layers and undo.
import { createHmac } from 'node:crypto';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import {
  button,
  copy,
  expectText,
  field,
  giveFile,
  inBrowser,
  input,
  paste,
  reload,
  settle,
  useSite,
  VIEWS,
  value,
} from './browser.ts';
import { V1_LINKS } from './v1-links.ts';

const expectInput = (page) => expect.poll(() => input(page).inputValue());

const stored = (page) =>
  page.evaluate(() => JSON.stringify([sessionStorage, localStorage, history.state, location.href]));

async function goTo(page, view) {
  await page.locator(`nav [href="#${view}"]`).click();
  await page.locator(`[href="#${view}"][aria-current]`).waitFor();
  await settle(page);
}

inBrowser('A reload', () => {
  const { open, url } = useSite();

  test('keeps what was typed in every view, for this tab alone', async () => {
    const page = await open('convert');
    for (const view of VIEWS) {
      await goTo(page, view);
      await input(page).fill(`mine in ${view}`);
    }
    await reload(page);
    for (const view of VIEWS) {
      await goTo(page, view);
      await expectInput(page).toBe(`mine in ${view}`);
    }
    const other = await page.context().newPage();
    await other.goto(`${url()}#digest`);
    await expectInput(other).toBe('hello');
  });

  test('keeps carriage returns, settings, and work that an example displaced', async () => {
    const page = await open('convert');
    await page.getByLabel('Charset').selectOption('utf-16le');
    await paste(page, 'x\r\ny');
    await button(page, 'Java bytes').click();
    await reload(page);
    await button(page, 'Back to my input').click();
    await expectText(value(page, 'hex')).toBe(Buffer.from('x\r\ny', 'utf16le').toString('hex'));
  });

  test('never keeps a key or a salt, wherever it was typed, and asks for it', async () => {
    const page = await open('digest');
    const message = 'user=7&secret=tulip-bulb';
    await input(page).fill(message);
    await field(page, 'Key').fill('tulip-bulb');
    await field(page, 'Salt').fill('sea-flakes');
    const signature = createHmac('sha256', 'tulip-bulb').update(message).digest('hex');
    await field(page, 'Expected value').fill(signature);
    await button(page, 'A webhook').click();
    await reload(page);
    await expectText(page.getByRole('status')).toContain('Stripe');
    expect(await stored(page)).toContain(signature);
    expect(await stored(page)).not.toMatch(/tulip|flakes|demo-key/);
    await button(page, 'Back to my input').click();
    await expectText(page.getByRole('status')).toMatch(/^Enter the key and the salt/);
    await field(page, 'Key').fill('tulip-bulb');
    await button(page, 'Go on without the salt').click();
    await expectText(page.getByRole('status')).toMatch(/^Match.*HMAC-SHA-256/);
    await reload(page);
    expect(await stored(page)).not.toMatch(/tulip/);
  });

  test('says that a file must be opened again, and gives no result for it', async () => {
    const page = await open('digest');
    await giveFile(page, Buffer.from('abc'), 'disk.iso');
    await field(page, 'Expected value').fill('900150983cd24fb0d6963f7d28e17f72');
    await reload(page);
    await expectText(page.getByRole('alert')).toContain('Open it again');
    expect(await page.locator('.row, [role=status]').count()).toBe(0);
    await giveFile(page, Buffer.from('abc'), 'disk.iso');
    await expectText(page.getByRole('status')).toMatch(/^Match/);
  });

  test('is warned of where the browser cannot keep the work', async () => {
    const page = await open('repair');
    await page.evaluate(() => {
      for (let size = 2 ** 24, at = 0; size > 8; at++) {
        try {
          sessionStorage.setItem(`filler-${at}`, 'x'.repeat(size));
        } catch {
          size /= 2;
        }
      }
    });
    await input(page).fill('my own words');
    await expectText(page.getByRole('alert')).toContain('A reload would lose');
    await page.evaluate(() => sessionStorage.clear());
    await input(page).fill('my other words');
    await expectText(page.getByRole('alert')).toBe('');
  });

  test('opens on an example where storage holds something else', async () => {
    const page = await open('digest');
    await page.evaluate(() => sessionStorage.setItem('xb-v1-digest', '{"fields":7'));
    await reload(page);
    await expectInput(page).toBe('hello');
  });
});

inBrowser('Back and Forward', () => {
  const { open, url } = useSite();
  const { link } = V1_LINKS[2];

  test('keep an edit to a link, when they leave the page', async () => {
    const page = await open('repair');
    // This keeps a document out of the back-forward cache, so that it is really loaded again.
    const uncache = () => page.evaluate("addEventListener('unload', () => {})");
    await uncache();
    // With another query, it is another document.
    await page.goto(`${url()}?from=mail#${link}`);
    await expectInput(page).toBe('abc');
    await input(page).fill('abc, edited');
    await uncache();
    await page.evaluate('history.back()');
    await page.getByRole('heading', { name: 'Repaired' }).waitFor();
    await page.evaluate('history.forward()');
    await expectInput(page).toBe('abc, edited');
  });

  test('do not open a link again over later work', async () => {
    const page = await open(link);
    await goTo(page, 'sms');
    await goTo(page, 'digest');
    await input(page).fill('later work');
    await page.evaluate('history.go(-2)');
    await expect.poll(() => page.evaluate('history.state')).toBe(null);
    await settle(page);
    await expectInput(page).toBe('later work');
    expect(await page.evaluate('location.hash')).toBe('#digest');
    await page.evaluate('history.forward()');
    await page.getByRole('heading', { name: 'How it is sent' }).waitFor();
  });

  test('go between two links', async () => {
    const page = await open(link);
    await page.evaluate(`location.hash = '${V1_LINKS[3].link}'`);
    await expectInput(page).toBe(V1_LINKS[3].fields.input);
    await page.evaluate('history.back()');
    await expectInput(page).toBe('abc');
    await page.evaluate('history.forward()');
    await expectInput(page).toBe(V1_LINKS[3].fields.input);
  });

  test('a new link sets the work aside', async () => {
    const page = await open('digest');
    await input(page).fill('my own words');
    await page.evaluate(`location.hash = '${link}'`);
    await expectInput(page).toBe('abc');
    await button(page, 'Back to my other input').click();
    await expectInput(page).toBe('my own words');
  });
});

inBrowser('Work that was set aside', () => {
  const { open } = useSite();

  test('comes back after two layers were opened', async () => {
    const page = await open('inspect');
    const pack = (text) => gzipSync(text).toString('base64');
    const inner = JSON.stringify({ note: 'twelve pears' });
    const first = pack(pack(inner));
    await input(page).fill(first);
    await settle(page);
    await button(page, 'Open this layer').first().click();
    await expectInput(page).toBe(pack(inner));
    await settle(page);
    await button(page, 'Open this layer').first().click();
    await expectInput(page).toBe(inner);
    await button(page, 'Back to my input').click();
    await expectInput(page).toBe(first);
    await settle(page);
    await button(page, 'Open in Convert').first().click();
    await expectText(value(page, 'base64')).toBe(first);
    await page.evaluate('history.back()');
    await expectInput(page).toBe(first);
  });

  test('is not lost to later work that was set aside too', async () => {
    const page = await open('repair');
    for (const text of ['first', 'second']) {
      await input(page).fill(text);
      await button(page, 'Cyrillic').click();
    }
    await button(page, 'Back to my input').click();
    await expectInput(page).toBe('second');
    await button(page, 'Back to my other input').click();
    await expectInput(page).toBe('first');
  });
});

inBrowser('Undo', () => {
  const { open } = useSite();

  test.each([
    ['Input', 'order=A-19&amount=4.50'],
    ['Key', 'demo-key'],
  ])('in %s does not mix what was typed into an example', async (name, shown) => {
    const page = await open('digest');
    const box = page.getByRole('textbox', { name, exact: true });
    await box.press('ControlOrMeta+a');
    await page.keyboard.type('mine');
    await button(page, 'An HMAC').click();
    for (const keys of ['ControlOrMeta+z', 'ControlOrMeta+Shift+z']) {
      await box.press(keys);
      expect(await box.inputValue()).toBe(shown);
    }
  });

  test('goes back past a paste of carriage returns, to what was typed before', async () => {
    const page = await open('convert');
    await button(page, 'Clear').click();
    await input(page).pressSequentially('precious words');
    await paste(page, 'oops!');
    await paste(page, 'x!\r\ny');
    for (const text of ['oops!', 'precious words']) {
      await page.keyboard.press('ControlOrMeta+z');
      await expectText(value(page, 'text')).toBe(text);
    }
  });

  test.each([
    ['plain text', 'one\ntwo'],
    ['carriage returns', 'one\r\ntwo\r'],
    ['the sign for one', 'one\u240d\r\n'],
    ['a long text', 'a long line\r\n'.repeat(10_000)],
  ])('gives the text before a paste of %s, and redo the paste', async (_, pasted) => {
    const page = await open('convert');
    await input(page).fill('the start; the end');
    for (let left = 0; left < 7; left++) await page.keyboard.press('ArrowLeft');
    await page.evaluate((all) => navigator.clipboard.writeText(all), pasted);
    await page.keyboard.press('ControlOrMeta+v');
    await settle(page);
    await page.keyboard.press('ControlOrMeta+z');
    await expectText(value(page, 'text')).toBe('the start; the end');
    await page.keyboard.press('ControlOrMeta+Shift+z');
    await settle(page);
    const hex = Buffer.from(`the start; ${pasted}the end`).toString('hex');
    expect((await copy(page, 'Hex')) === hex).toBe(true);
  });
});
