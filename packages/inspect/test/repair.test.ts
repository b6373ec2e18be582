import { decodeText } from '@x/charset';
import { getCharset } from '@x/charset/registry';
import { repairText } from '@x/inspect';
import { expect, test } from 'vitest';

const garble = (text, label) => decodeText(Buffer.from(text), getCharset(label));

const LOCALES =
  'af am ar az be bg bn ca cs cy da de el es et eu fa fi fo fr ga gl he hi hr hu hy is it ja ka kk km ko ky lt lv mk mn mt my nb nl pl pt ro ru sk sl sq sr sv ta tg th tr tt uk ur uz vi yo zh';

/** The runtime's names of countries and languages: real words, in many languages. */
function namesIn(locale) {
  const pairs = Array.from({ length: 676 }, (_, at) =>
    String.fromCharCode(65 + Math.floor(at / 26), 65 + (at % 26)),
  );
  return ['region', 'language'].flatMap((type) => {
    const names = new Intl.DisplayNames(locale, { type, fallback: 'none' });
    return pairs.map((code) => names.of(code)).filter((name) => /[^ -~]/.test(name ?? ''));
  });
}

test.each([
  ['GÃ©nieâ€™s', 'Génie’s', ['windows-1252']],
  ['GÃƒÂ©nieÃ¢â‚¬â„¢s', 'Génie’s', ['windows-1252', 'windows-1252']],
  ['itâ\x80\x99s', 'it’s', ['iso-8859-1']],
  ['РџСЂРёРІРµС‚ РІ РјРёСЂ', 'Привет в мир', ['windows-1251']],
  ['caf√© cr√®me', 'café crème', ['macintosh']],
  ['caf├⌐', 'café', ['cp437']],
  ['ðŸ˜€', '😀', ['windows-1252']],
  ['Â£5', '£5', ['windows-1252']],
  ['ï»¿id,name', '\ufeffid,name', ['windows-1252']],
  ['café, 日本, GÃ©nie, NESTLÉ®', 'café, 日本, Génie, NESTLÉ®', ['windows-1252']],
])('repairs %s', (garbled, text, charsets) => {
  expect(repairText(garbled)).toEqual({ text, charsets });
});

test('names two different misreadings in the order that they happened', () => {
  const text = 'Привет, мир';
  expect(repairText(garble(garble(text, 'windows-1251'), 'windows-1252'))).toEqual({
    text,
    charsets: ['windows-1251', 'windows-1252'],
  });
});

test.each([
  '',
  'plain',
  'NESTLÉ®',
  '„Gruß“',
  'café…”',
  '“IRMÃ”',
  'SÃO PAULO',
  'l’école',
  'Ні',
  'Её',
  'MŮŽE',
  'TĚŽKÝ',
  '2×½',
  '√π',
  '├┤ ─┐',
  'CAFÉ\u00a0!',
  'lone \ud800',
])('leaves %j alone', (text) => {
  expect(repairText(text)).toEqual({ text, charsets: [] });
});

test.each(LOCALES.split(' '))('%s is left alone when healthy, and restored when not', (locale) => {
  const names = namesIn(locale);
  const healthy = names.flatMap((name) => [
    name,
    `«${name.toLocaleUpperCase(locale)}»`,
    `${name}…”`,
  ]);
  expect(healthy.filter((text) => repairText(text).text !== text)).toEqual([]);
  const text = names.join(', ');
  const once = garble(text, 'windows-1252');
  expect(repairText(once).text).toBe(text);
  expect(repairText(garble(once, 'windows-1252')).text).toBe(text);
});
