// Keeps a key and a salt out of what is stored or shared. The field `lacks` names those left out.
// Where one also stood in another field, a mark takes its place until the user types it again.
import { encodeBase64 } from '@x/base64';
import { encodeHex } from '@x/hex';
import { TYPED } from './fields.ts';

type FieldTexts = Record<string, string>;

/** A secret that also stands in another field. */
export interface Copy {
  secret: string;
  field: string;
  mark: string;
  pattern: RegExp;
}

const SECRETS = ['key', 'salt'];

const bytesOf = (text: string): Uint8Array => new TextEncoder().encode(text);

/** The ways to write a secret, by the end of their marks. Links hold these words. */
const SPELLINGS: Record<string, (text: string) => string> = {
  '': (text) => text,
  ' in upper case': (text) => text.toUpperCase(),
  ' in lower case': (text) => text.toLowerCase(),
  ' in a URL': (text) => encodeURIComponent(text.replace(/\p{Cs}/gu, '\ufffd')),
  ' in JSON': (text) => JSON.stringify(text).slice(1, -1),
  ' in base64': (text) => encodeBase64(bytesOf(text)),
  ' in hex': (text) => encodeHex(bytesOf(text)),
};

const MARKS = /(‹(?:key|salt)[\w ]*›)/;

/** A shorter text is part of many words by chance, so it counts only as a whole word. */
const ANYWHERE_FROM = 6;

const otherFields = (fields: FieldTexts): string[] =>
  Object.keys(fields).filter((name) => name in TYPED && !SECRETS.includes(name));

/** Each mark of a secret that has been typed, with the text that it stands for. */
function spell(fields: FieldTexts, secret: string): [mark: string, text: string][] {
  const text = fields[secret]?.trim();
  if (!text) return [];
  return Object.entries(SPELLINGS).map(([name, write]) => [`‹${secret}${name}›`, write(text)]);
}

/** The secrets that were left out, whether or not they have been typed again. */
export function listLacking({ lacks = '' }: FieldTexts): string[] {
  return SECRETS.filter((name) => lacks.split(',').includes(name));
}

/** Those of them whose marks stand in another field. */
export function listMarked(fields: FieldTexts): string[] {
  return listLacking(fields).filter((secret) =>
    otherFields(fields).some((name) => fields[name].includes(`‹${secret}`)),
  );
}

export function findCopies(fields: FieldTexts): Copy[] {
  return SECRETS.flatMap((secret) =>
    spell(fields, secret).map(([mark, text]) => ({ secret, mark, text })),
  )
    .filter(({ text }, at, all) => all.findIndex((each) => each.text === text) === at)
    .sort((a, b) => b.text.length - a.text.length)
    .flatMap(({ secret, mark, text }) =>
      otherFields(fields).flatMap((field) => {
        if (!fields[field].includes(text)) return [];
        const literal = text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
        const isShort = text.length < ANYWHERE_FROM;
        const pattern = new RegExp(
          isShort ? `(?<![a-zA-Z\\d])${literal}(?![a-zA-Z\\d])` : literal,
          'g',
        );
        return fields[field].search(pattern) < 0 ? [] : { secret, field, mark, pattern };
      }),
    );
}

/** Empties the key and the salt, and puts a mark in place of each of these copies. */
export function withoutSecrets(fields: FieldTexts, copies = findCopies(fields)): FieldTexts {
  const left = SECRETS.filter((name) => fields[name] || listLacking(fields).includes(name));
  if (left.length === 0) return fields;
  const safe: FieldTexts = { ...fields, key: '', salt: '', lacks: left.join() };
  for (const { field, mark, pattern } of copies) {
    safe[field] = safe[field]
      .split(MARKS)
      .map((part, at) => (at % 2 ? part : part.replace(pattern, mark)))
      .join('');
  }
  return safe;
}

/** Puts the secrets that have been typed again in place of their marks. */
export function withSecrets<Given extends FieldTexts>(fields: Given): Given {
  const texts = new Map(listMarked(fields).flatMap((secret) => spell(fields, secret)));
  if (texts.size === 0) return fields;
  const filled = otherFields(fields).map((name) => [
    name,
    fields[name]
      .split(MARKS)
      .map((part) => texts.get(part) ?? part)
      .join(''),
  ]);
  return { ...fields, ...Object.fromEntries(filled) };
}
