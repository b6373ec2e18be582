// Writes the function that a webhook's receiver should run, from the data on its scheme's row.
import {
  assertString,
  checkOptions,
  type Options,
  readChoice,
  unlessIndex,
  wrongKind,
} from '@x/internal';
import { listSchemes, type Receiver } from '../search/schemes.ts';
import type { Explanation, ReceiverCodeOptions } from '../types.ts';

/** The seconds by which a timestamp may be off, as in the vendors' own libraries. */
const TOLERANCE = 300;

type CodeLine = string | false | undefined;

const toText = (lines: CodeLine[]): string =>
  `${lines.filter((line) => typeof line === 'string').join('\n')}\n`;

const lookUp = (names: string[], or: string): string =>
  names.map((name) => `header('${name}')`).join(` ${or} `);

const URL_NOTE =
  '`url` is the whole URL that the sender called, not the one that a proxy passed on.';

function writeJavaScript(name: string, receiver: Receiver): string {
  const { algorithm, notation, header, prefix, separator, time, id, before, keyPrefix } = receiver;
  const { signsUrl } = receiver;
  const read = (names: string[]): string => lookUp(names, '||');
  const signatures = header.length > 1 ? `(${read(header)})` : read(header);
  const key = keyPrefix ? `Buffer.from(secret.replace(/^${keyPrefix}/, ''), 'base64')` : 'secret';
  const stamp =
    typeof time === 'string'
      ? `items.find((item) => item.startsWith('${time}'))?.slice(${time.length}) ?? ''`
      : time && read(time);
  return toText([
    `import { ${signsUrl ? 'createHash, ' : ''}createHmac, timingSafeEqual } from 'node:crypto';`,
    "import { types } from 'node:util';",
    '',
    `// Checks ${name}. \`body\` is the raw body, before any parser reads it,`,
    "// as a Buffer, a Uint8Array, an ArrayBuffer or a string: `req.body` behind Express's",
    "// `express.raw({ type: '*/*' })`, or `await request.arrayBuffer()` with a Fetch request.",
    signsUrl && `// ${URL_NOTE}`,
    `export function verify(body, headers, ${signsUrl ? 'url, ' : ''}secret) {`,
    "  if (!secret) throw new Error('The secret is not set');",
    '  if (types.isAnyArrayBuffer(body)) body = Buffer.from(body);',
    "  const all = typeof headers?.get === 'function' ? [...headers] : Object.entries(headers ?? {});",
    "  const header = (name) => String(all.find(([each]) => each.toLowerCase() === name)?.[1] ?? '');",
    separator && '  // There are several signatures while a secret is being replaced.',
    separator && `  const items = ${signatures}.split('${separator}').map((item) => item.trim());`,
    id && `  const id = ${read(id)};`,
    ...(stamp
      ? [
          `  const time = ${stamp};`,
          '  // An old request may be a replay.',
          `  if (!/^\\d{1,12}$/.test(time) || Math.abs(Date.now() / 1000 - Number(time)) > ${TOLERANCE}) return false;`,
        ]
      : []),
    `  const hmac = createHmac('${algorithm}', ${key});`,
    before && `  hmac.update(\`${before.replace(/\{/g, '${')}\`);`,
    ...(signsUrl
      ? [
          '  hmac.update(url);',
          '  // The URL holds the hash of a JSON body. A form is signed as its sorted names and values.',
          '  const bodyHash = /[?&]bodySHA256=([^&]+)/.exec(url)?.[1];',
          "  if (bodyHash && bodyHash !== createHash('sha256').update(body).digest('hex')) return false;",
          "  const form = new URLSearchParams(bodyHash ? '' : Buffer.from(body).toString());",
          '  for (const name of [...new Set(form.keys())].sort())',
          '    for (const value of [...new Set(form.getAll(name))].sort()) hmac.update(name + value);',
        ]
      : ['  hmac.update(body);']),
    `  const expected = Buffer.from(${prefix ? `'${prefix}' + ` : ''}hmac.digest('${notation}'));`,
    '  const fits = (given) => given.length === expected.length && timingSafeEqual(given, expected);',
    separator
      ? '  return items.some((item) => fits(Buffer.from(item)));'
      : `  return fits(Buffer.from(${read(header)}));`,
    '}',
  ]);
}

function writePython(name: string, receiver: Receiver): string {
  const { algorithm, notation, header, prefix, separator, time, id, before, keyPrefix } = receiver;
  const { signsUrl } = receiver;
  const read = (names: string[]): string => lookUp(names, 'or');
  const signatures = header.length > 1 ? `(${read(header)})` : read(header);
  // Python refuses base64 with too little padding, and ignores too much.
  const key = keyPrefix
    ? `base64.b64decode(secret.removeprefix('${keyPrefix}') + '==')`
    : 'secret.encode()';
  const stamp =
    typeof time === 'string'
      ? `next((item[${time.length}:] for item in items if item.startswith('${time}')), '')`
      : time && read(time);
  const digest = notation === 'hex' ? 'mac.hexdigest().encode()' : 'base64.b64encode(mac.digest())';
  const fits = (text: string): string =>
    `hmac.compare_digest(${text}.encode(errors='replace'), expected)`;
  return toText([
    (notation === 'base64' || keyPrefix !== undefined) && 'import base64',
    signsUrl && 'import hashlib',
    'import hmac',
    (stamp ?? signsUrl) && 'import re',
    stamp && 'from time import time as now',
    signsUrl && 'from urllib.parse import parse_qsl',
    '',
    '',
    `# Checks ${name}. \`body\` is the raw body as bytes, before any parser reads it:`,
    '# `request.get_data()` in Flask, `request.body` in Django, `await request.body()` in FastAPI.',
    signsUrl && `# ${URL_NOTE}`,
    `def verify(body, headers, ${signsUrl ? 'url, ' : ''}secret):`,
    '    def header(name):',
    "        return next((str(value) for each, value in (headers or {}).items() if each.lower() == name), '')",
    '',
    '    if not secret:',
    "        raise ValueError('The secret is not set')",
    separator && '    # There are several signatures while a secret is being replaced.',
    separator && `    items = [item.strip() for item in ${signatures}.split('${separator}')]`,
    id && `    id = ${read(id)}`,
    ...(stamp
      ? [
          `    time = ${stamp}`,
          '    # An old request may be a replay.',
          `    if not re.fullmatch('[0-9]{1,12}', time) or abs(now() - int(time)) > ${TOLERANCE}:`,
          '        return False',
        ]
      : []),
    `    mac = hmac.new(${key}, digestmod='${algorithm}')`,
    before && `    mac.update(f'${before}'.encode(errors='replace'))`,
    ...(signsUrl
      ? [
          "    mac.update(url.encode(errors='replace'))",
          '    # The URL holds the hash of a JSON body. A form is signed as its sorted names and values.',
          "    body_hash = re.search('[?&]bodySHA256=([^&]+)', url)",
          '    if body_hash and body_hash[1] != hashlib.sha256(body).hexdigest():',
          '        return False',
          "    form = '' if body_hash else body.decode(errors='replace')",
          '    for name, value in sorted(set(parse_qsl(form, keep_blank_values=True))):',
          '        mac.update((name + value).encode())',
        ]
      : ['    mac.update(body)']),
    `    expected = ${prefix ? `b'${prefix}' + ` : ''}${digest}`,
    separator
      ? `    return any(${fits('item')} for item in items)`
      : `    return ${fits(signatures)}`,
  ]);
}

/**
 * The function `verify` that the receiver of a webhook should run, in JavaScript or Python. It
 * follows the scheme over the raw body, and holds no data, no secret and no mistake of the match.
 *
 * @returns `undefined` if the scheme is no webhook's, or if the match `isCommonForm`.
 * @example
 * const match = { scheme: "GitHub's webhook signature", recipe: 'sha256 hmac hex' };
 * formatReceiverCode(match, { language: 'python' });
 */
export function formatReceiverCode(
  match: Pick<Explanation, 'scheme' | 'recipe' | 'isCommonForm'>,
  options?: Options<ReceiverCodeOptions>,
): string | undefined;
export function formatReceiverCode(
  match: Pick<Explanation, 'scheme' | 'recipe' | 'isCommonForm'>,
  optionsOrIndex?: Options<ReceiverCodeOptions>,
  list?: unknown,
): string | undefined {
  const options = unlessIndex(optionsOrIndex, list);
  checkOptions(options, ['language']);
  const language = readChoice(options, 'language', ['javascript', 'python']);
  if (typeof match !== 'object' || match === null)
    throw wrongKind('a match', match, "pass one of the report's matches");
  const { scheme, recipe, isCommonForm } = match;
  assertString(recipe);
  const receivers = listSchemes().find(({ name }) => name === scheme)?.receivers;
  if (!scheme || !receivers || isCommonForm) return undefined;
  const receiver = receivers.find(({ algorithm }) => recipe.includes(`${algorithm} hmac`));
  return (language === 'python' ? writePython : writeJavaScript)(scheme, receiver ?? receivers[0]);
}
