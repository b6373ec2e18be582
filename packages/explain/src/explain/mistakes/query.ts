// Steps on URLs, and on the parameters of a query string, a form or a flat JSON object.
import { encodeUtf8 } from '@x/utf8';
import { readJson, unquote } from './json-text.ts';
import { percentDecode, percentEncode } from './percent.ts';
import { NEVER, type Row, replacing, type Step, stepGroup, textOf, textToText } from './step.ts';

type Pair = [name: string, value: string];

/** The names under which a request carries its own signature, which is never signed. */
export const SIGNATURE_NAME = /^(hmac|sig|sign|signature|hash|oauth_signature)$/i;

interface Style {
  /** By name, or as written by name and then by value. `once` also drops a repeated pair. */
  sort?: 'names' | 'pairs' | 'once';
  /** How names and values are written: as they came, decoded, or decoded and encoded again. */
  escapes?: 'decoded' | 'strict' | 'form';
  /** Between a name and its value. `null` leaves the name out. */
  equals?: string | null;
  separator?: string;
}

/** Each value in JSON that is no array or object, under its path, such as `items.0.id`. */
function readLeaves(tokens: readonly string[]): Pair[] {
  const leaves = new Map<string, string>();
  let next = 0;
  function read(path: string[]): void {
    const open = tokens[next++];
    if (open === '[' || open === '{') {
      for (let index = 0; tokens[next] !== ']' && tokens[next] !== '}'; index++)
        read([...path, open === '{' ? unquote(tokens[next++]) : `${index}`]);
      next++;
    } else leaves.set(path.join('.'), open[0] === '"' ? unquote(open) : open);
  }
  read([]);
  return [...leaves];
}

/** What comes before the parameters, such as a URL's path, and the parameters. */
export function readPairs(bytes: Uint8Array, isDecoded: boolean): [string, Pair[]] | undefined {
  const tokens = readJson(bytes);
  if (tokens?.[0] === '{') return ['', readLeaves(tokens)];
  const text = textOf(bytes)?.trim() ?? '';
  const [, start = '', query] = /^([^?=&]*\?)?([^\s=&]+=[^\n]*)$/.exec(text) ?? [];
  const decode = (part: string): string =>
    (isDecoded ? percentDecode(part.replace(/\+/g, ' ')) : part) ?? part;
  const pairs = query?.split('&').map((pair): Pair => {
    const [name, ...value] = pair.split('=');
    return [decode(name), decode(value.join('='))];
  });
  return pairs && [start, pairs];
}

const compare = (a: string, b: string): number => Number(a > b) - Number(a < b);

function rewrite(bytes: Uint8Array, style: Style): string | undefined {
  const { sort, escapes, equals = '=', separator = '&' } = style;
  const tokens = readJson(bytes);
  const isNested = tokens?.[0] === '{' && tokens.some((each, at) => at > 0 && '[{'.includes(each));
  const read = isNested ? undefined : readPairs(bytes, escapes !== undefined);
  if (!read) return undefined;
  const space = escapes && { decoded: '', strict: '%20', form: '+' }[escapes];
  const write = (part: string): string =>
    space ? percentEncode(encodeUtf8(part, { invalid: 'replace' }), '_.~-', space) : part;
  const pairs = read[1].filter(([name]) => !SIGNATURE_NAME.test(name));
  if (sort === 'names') pairs.sort(([a], [b]) => compare(a, b));
  const written = pairs.map((pair) => pair.map(write));
  if (sort && sort !== 'names') written.sort((a, b) => compare(a[0], b[0]) || compare(a[1], b[1]));
  const items = written.map(([name, value]) => (equals === null ? '' : name + equals) + value);
  return read[0] + (sort === 'once' ? [...new Set(items)] : items).join(separator);
}

function row(name: string, cost: number, phrase: string, style: Style): Row {
  const entries = Object.entries(style).map(([option, value]) => [option, JSON.stringify(value)]);
  return {
    name,
    cost,
    phrase,
    ...textToText((_, __, bytes) => rewrite(bytes, style)),
    js: `writeQuery(it, { ${entries.map((entry) => entry.join(': ')).join(', ')} })`,
    py: `write_query(${['it', ...entries.map((entry) => entry.join('=').replace('null', 'None'))].join(', ')})`,
  };
}

export function querySteps(): Step[] {
  const sorted = (name: string, cost: number, how: string, style: Style): Row =>
    row(`query-sort${name}`, cost, `with its parameters sorted by name${how}`, {
      sort: 'names',
      ...style,
    });
  const joined: Style = { escapes: 'decoded', equals: '', separator: '' };
  const values: Style = { ...joined, equals: null };
  const bars = { ...values, separator: '|' };
  const only = 'with only the values of its parameters';
  const strict = 'percent-encoded (as by RFC 3986)';
  const form = "form-encoded (as by Python's urlencode and Go's url.Values)";
  return stepGroup(
    {
      group: 'query',
      kind: 'parameters that were sorted or encoded again',
      reach: 'whole',
      on: { field: 1 },
      slowness: 60,
      pairs: { after: ['strip-url'], before: ['case', 'add-lf'] },
      fix: 'Write the parameters in the same order and form on both sides, and leave the signature itself out.',
      hasCode: (text) => !/\\ud[89a-f]/i.test(text),
    },
    [
      // These come first, so that parameters that were already in order are not said to be sorted.
      row('query-unsigned', 3, 'as name=value pairs, without any signature among them', {}),
      row('query-strict', 5, `with each parameter ${strict}`, { escapes: 'strict' }),
      row('query-form', 5, `with each parameter ${form}`, { escapes: 'form' }),
      row('query-values', 5, `${only}, run together`, values),
      row('query-bars', 6, `${only}, with "|" between them`, bars),
      sorted('', 3, '', {}),
      sorted('-decoded', 4, ' and decoded', { escapes: 'decoded' }),
      sorted('-strict', 5, ` and ${strict}`, { escapes: 'strict' }),
      sorted('-form', 5, ` and ${form}`, { escapes: 'form' }),
      sorted('-joined', 4, ', and all names and values run together', joined),
      sorted('-pairs', 5, ', and nothing between the pairs', { ...joined, equals: '=' }),
      sorted('-lines', 5, ', one on each line', { escapes: 'decoded', separator: '\n' }),
      sorted('-values', 5, ', and only their values run together', values),
      sorted('-bars', 6, ', and only their values, with "|" between them', bars),
      sorted('-oauth', NEVER, ' and value, percent-encoded', { sort: 'pairs', escapes: 'strict' }),
      sorted('-twilio', NEVER, ' and value, run together', { ...joined, sort: 'once' }),
    ],
  );
}

export function urlSteps(): Step[] {
  const proxyFix = 'Use the URL that the sender called, not the one that the proxy passed on.';
  return stepGroup(
    {
      group: 'url',
      kind: 'another form of a URL',
      reach: 'whole',
      on: { field: 0 },
      pairs: {},
      fix: 'Sign exactly the same part of the URL on both sides.',
    },
    [
      {
        name: 'strip-url',
        cost: 3,
        phrase: 'cut to the query of the URL',
        ...textToText((text) => /^[^\s?=&]*\?(\S+=\S*)$/.exec(text)?.[1]),
        js: "it.slice(it.indexOf('?') + 1)",
        py: "it.partition('?')[2]",
      },
      {
        name: 'strip-query',
        cost: 5,
        phrase: 'without the query of the URL',
        ...replacing(/^((?:https?:)?\/[^?]*)\?[\s\S]*/, '$1'),
      },
      {
        name: 'strip-origin',
        cost: 5,
        phrase: 'without the scheme and host of the URL',
        ...replacing(/^https?:\/\/[^/?]+/, ''),
      },
      {
        name: 'other-slash',
        cost: 5,
        phrase: 'with the slash at its end added or removed',
        fix: 'Use exactly the same URL on both sides, with or without the last slash.',
        ...textToText((text) =>
          /^(https?:)?\/[^\s?]*$/.test(text)
            ? text.replace(/\/?$/, (slash) => (slash ? '' : '/'))
            : undefined,
        ),
        js: "it.endsWith('/') ? it.slice(0, -1) : it + '/'",
        py: "it[:-1] if it.endswith('/') else it + '/'",
      },
      {
        name: 'other-scheme',
        cost: 5,
        phrase: 'with http and https exchanged (as behind a proxy)',
        fix: proxyFix,
        pairs: { after: ['strip-port'] },
        ...textToText((text) =>
          text.replace(/^http(s?):/, (_, secure) => (secure ? 'http:' : 'https:')),
        ),
        js: "it.replace(/^http(s?):/, (_, secure) => (secure ? 'http:' : 'https:'))",
        py: "re.sub('^http(s?):', lambda found: 'http:' if found[1] else 'https:', it)",
      },
      {
        name: 'strip-port',
        cost: 4,
        phrase: 'without the port in the URL',
        fix: proxyFix,
        ...replacing(/^(https?:\/\/[^/?]*):\d+(?![^/?])/, '$1'),
      },
      ...[
        ['https', 443],
        ['http', 80],
      ].map(([scheme, port]) => ({
        name: `add-port-${port}`,
        cost: 4,
        phrase: `with the port ${port} in the URL`,
        fix: proxyFix,
        ...replacing(new RegExp(`^${scheme}://[^/?:]+(?![^/?])`), `$&:${port}`),
      })),
    ],
  );
}
