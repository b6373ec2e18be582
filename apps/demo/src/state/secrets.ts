// Keeps a key and a salt out of what is stored or shared. The field `lacks` names those left out.
// Where one also stood in another field, a mark takes its place until the user types it again.
import { TYPED } from './fields.ts';

type Fields = Record<string, string>;

/** A secret that also stands in another field. */
export interface Copy {
  secret: string;
  field: string;
}

export const SECRETS = ['key', 'salt'];

const MARKS = /(‹key›|‹salt›)/;

export const markOf = (secret: string): string => `‹${secret}›`;

const textOf = (fields: Fields, secret: string): string => fields[secret]?.trim() ?? '';

const otherFields = (fields: Fields): string[] =>
  Object.keys(fields).filter((name) => name in TYPED && !SECRETS.includes(name));

/** The secrets that were left out, whether or not they have been typed again. */
export function listLacking({ lacks = '' }: Fields): string[] {
  return SECRETS.filter((name) => lacks.split(',').includes(name));
}

/** Those of them whose marks stand in another field. */
export function listMarked(fields: Fields): string[] {
  return listLacking(fields).filter((secret) =>
    otherFields(fields).some((name) => fields[name].includes(markOf(secret))),
  );
}

export function findCopies(fields: Fields, minLength = 1): Copy[] {
  return SECRETS.filter((secret) => textOf(fields, secret).length >= minLength)
    .sort((a, b) => textOf(fields, b).length - textOf(fields, a).length)
    .flatMap((secret) =>
      otherFields(fields)
        .filter((field) => fields[field].includes(textOf(fields, secret)))
        .map((field) => ({ secret, field })),
    );
}

/** Empties the key and the salt, and puts a mark in place of each of these copies. */
export function withoutSecrets(fields: Fields, copies: Copy[]): Fields {
  const left = SECRETS.filter((name) => fields[name] || listLacking(fields).includes(name));
  if (left.length === 0) return fields;
  const safe: Fields = { ...fields, key: '', salt: '', lacks: left.join() };
  for (const { secret, field } of copies) {
    safe[field] = safe[field]
      .split(MARKS)
      .map((part, at) => (at % 2 ? part : part.replaceAll(textOf(fields, secret), markOf(secret))))
      .join('');
  }
  return safe;
}

/** Puts the secrets that have been typed again in place of their marks. */
export function withSecrets<Given extends Fields>(fields: Given): Given {
  const known = listMarked(fields).filter((secret) => fields[secret]);
  if (known.length === 0) return fields;
  const fill = (part: string): string => {
    const secret = known.find((each) => markOf(each) === part);
    return secret ? textOf(fields, secret) : part;
  };
  const filled = otherFields(fields).map((name) => [
    name,
    fields[name].split(MARKS).map(fill).join(''),
  ]);
  return { ...fields, ...Object.fromEntries(filled) };
}
