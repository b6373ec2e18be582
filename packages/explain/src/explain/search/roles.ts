// What can stand for each <role> in a scheme: a slot, some text, or a few words of a recipe.
import { INPUT, KEY, literal, NAMESPACES, SALT } from '../graph/parts.ts';
import type { Clues } from './clues.ts';
import { insertions } from './joins.ts';

type RoleFinder = (clues: Clues) => string[];

const TIME = /^\d{10}(\d{3})?$/;
const URL_START = /^https?:\/\//;
const SCOPE = /\b(\d{8})\/([\w-]+)\/([\w-]+)\/aws4_request/;

/** The rounds of PBKDF2 that are tried with a key, and those that are tried with a salt too. */
const USUAL_ROUNDS = [1000, 4096, 10000];
const MORE_ROUNDS = [1, 2, 10, 100, 500, 1024, 2000, 2048, 5000, 20000, 25000, 65536, 100000];

/** The fields whose name or value matches. */
function field(name: RegExp, value?: RegExp): RoleFinder {
  return ({ fields }) =>
    fields.filter((each) => name.test(each.name) || value?.test(each.text)).map(({ slot }) => slot);
}

/** The input if it matches, and the fields that do. */
function part(value: RegExp): RoleFinder {
  return (clues) => [...(value.test(clues.text) ? [INPUT] : []), ...field(/(?!)/, value)(clues)];
}

/** The first text that the pattern finds in the input or a field. */
function found(pattern: RegExp, group = 1): RoleFinder {
  return ({ text, fields }) =>
    [text, ...fields.map((each) => each.text)]
      .flatMap((each) => pattern.exec(each.replace(/%2F/gi, '/'))?.[group] ?? [])
      .slice(0, 1)
      .map(literal);
}

const either =
  (...roles: RoleFinder[]): RoleFinder =>
  (clues) =>
    roles.map((role) => role(clues)).find(({ length }) => length > 0) ?? [];

const secret: RoleFinder = ({ given }) => (given.salt ? [SALT] : given.key ? [KEY] : []);
const url = part(URL_START);
const tokenSecret = either(field(/token.?secret/i), ({ given }) =>
  given.key && given.salt ? [SALT] : [],
);
const holdsBoth = ({ given }: Clues): boolean => !!given.key?.includes(0x26);

/** The parameters of OAuth: the input, the other fields and the URL's query, as one form. */
const parameters: RoleFinder = (clues) => {
  const own = clues.fields.filter(
    ({ name, text }) => !/^(http.?)?method$|^realm$|secret/i.test(name) && !URL_START.test(text),
  );
  const all = [
    ...(/^[^?]*=/.test(clues.text) ? [INPUT] : []),
    ...own.map(({ name, slot }) => `${literal(name)}=${slot}`),
    ...found(/^https?:[^?]*\?(.+)/)(clues),
  ];
  return all.length > 0 ? [all.join('&')] : [];
};

/** Each value as the type that it looks like, with the input at each place among the fields. */
const solidity: RoleFinder = ({ text, fields, hasInput, expected }) => {
  const all = [...fields, ...(hasInput ? [{ slot: INPUT, text }] : [])];
  // A field that is a number is too common to point to Solidity by itself.
  if (!/^\d+$/.test(text) && ![expected, ...all].some((each) => each.text.startsWith('0x')))
    return [];
  const stepsFor = (ofBytes: string[]): string[] =>
    all.flatMap(({ slot, text }) => {
      const steps = /^0x[\da-f]+$/i.test(text) ? ofBytes : /^-?\d+$/.test(text) ? ['int256be'] : [];
      return steps.map((step) => `${slot.slice(1, -1)}:${step}`);
    });
  const forms = new Set(
    [['from-hex'], ['from-hex', 'pad-start-32']].map((each) => stepsFor(each).join(' ')),
  );
  const joins = insertions(
    fields.map(({ slot }) => slot),
    hasInput ? [INPUT] : [],
    true,
  );
  // The input may be only a stand-in, where all the values are fields.
  if (hasInput && fields.length > 1) joins.push(fields.map(({ slot }) => slot));
  return [...forms]
    .filter(Boolean)
    .flatMap((steps) => joins.map((join) => `${steps} join=${join.join('')}`));
};

/** A namespace of the caller's own is a secret or a field. */
const ownNamespace = either(secret, field(/(?!)/, /^.{36}$/));

const ROLES: Record<string, RoleFinder> = {
  time: field(/^ts?$|time/i, TIME),
  id: (clues) => field(/id$/i, clues.fields.length === 2 ? /\D/ : undefined)(clues),
  url,
  'url-field': (clues) => url(clues).filter((slot) => slot !== INPUT),
  'url-around-body': (clues) =>
    clues.fields.flatMap(({ text }) => {
      const [, before, after] = /^(https?:.*[?&]bodySHA256=)[\da-f]{64}(.*)$/.exec(text) ?? [];
      return before ? `${literal(before)}{@body}${literal(after)}` : [];
    }),
  'names-and-values': ({ fields }) => {
    const sorted = fields
      .filter(({ text }) => !URL_START.test(text))
      .sort((a, b) => (a.name < b.name ? -1 : 1));
    return sorted.length > 0 ? [sorted.map(({ name, slot }) => literal(name) + slot).join('')] : [];
  },
  token: ({ text, expected }) =>
    /^\s*eyJ[\w-]+\./.test(text) || expected.label === 'jwt' ? ['', 'strip-signature'] : [],
  date: either(found(SCOPE, 1), found(/\b(\d{8})T\d{6}Z/), field(/date/i)),
  instant: found(/\b(\d{8}T\d{6}Z)/),
  region: either(
    field(/region/i),
    found(SCOPE, 2),
    found(/\.([a-z]{2}-[a-z]+-\d)\.amazonaws\.com/),
    () => ['us-east-1'],
  ),
  service: either(
    field(/service/i),
    found(SCOPE, 3),
    found(/([\w-]+)(\.[a-z]{2}-[a-z]+-\d)?\.amazonaws\.com/),
  ),
  method: either(field(/^(http.?)?(method|verb)$/i), () => ['GET', 'POST']),
  parameters,
  'oauth-key': (clues) => (holdsBoth(clues) ? [''] : ['key:percent-encode-strict']),
  'oauth-secrets': (clues) =>
    holdsBoth(clues) ? [KEY] : [`${KEY}&${tokenSecret(clues)[0] ?? ''}`],
  'unix-time': part(/^\d{2,13}$/),
  counter: part(/^\d{1,19}$/),
  'otp-digits': ({ expected: { text } }) =>
    /^\d{6,8}$/.test(text)
      ? [`digest:mod-${10 ** text.length} decimal value:pad-digits-${text.length}`]
      : [],
  password: (clues) => [...field(/password/i)(clues), ...secret(clues), INPUT],
  salt: (clues) => [...field(/salt/i)(clues), ...secret(clues)],
  length: ({ expected: { claims } }) => [
    ...new Set(
      claims.flatMap(({ digits = '', cost }) =>
        digits.length >= 16 && digits.length <= 512 && cost === 0 ? `${digits.length >> 1}` : [],
      ),
    ),
  ],
  rounds: ({ rounds, given }) =>
    (rounds ? [rounds] : [...USUAL_ROUNDS, ...(given.salt ? MORE_ROUNDS : [])]).map(String),
  solidity,
  namespace: (clues) => [
    ...ownNamespace(clues).map((slot) => `${slot.slice(1, -1)}:from-hex join=${slot}{input}`),
    ...Object.keys(NAMESPACES).map((slot) => `join=${slot}{input}`),
  ],
  'namespace-as-text': () =>
    Object.values(NAMESPACES)
      .flatMap((hex) => [hex, hex.replace(/(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-')])
      .map((text) => `join=${text}{input}`),
};

/** Each recipe that a scheme's line can be here. A role that is not listed is the field of that name. */
export function fillRoles(line: string, clues: Clues): string[] {
  const roles = [...new Set(line.match(/<[^>]+>/g))];
  let fillings: Record<string, string>[] = [{}];
  for (const role of roles) {
    const name = role.slice(1, -1);
    const choices = name.includes('|')
      ? name.split('|')
      : (ROLES[name] ?? field(RegExp(`^${name}$`, 'i')))(clues);
    fillings = fillings.flatMap((filling) =>
      choices.map((choice) => ({ ...filling, [role]: choice })),
    );
    if (fillings.length === 0) break;
  }
  return fillings.map((filling) => line.replace(/<[^>]+>/g, (role) => filling[role]));
}
