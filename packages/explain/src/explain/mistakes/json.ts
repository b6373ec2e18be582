// Steps for JSON that was parsed and written again: one for each writer, layout and order of names.
import { attempt } from '@x/internal';
import { type JsonStyle, MAX_JSON_DEPTH, readJson, writeJson } from './json-text.ts';
import { escaping, listWriters, type Writer } from './json-writers.ts';
import { bytesToText, type Step, type StepCode, stepGroup, textToText } from './step.ts';

type JsonLayout = [phrase: string, style: JsonStyle];

const indented = (indent: string, by: string): JsonLayout => [
  `indented by ${by}`,
  { comma: ',', colon: ': ', indent },
];

const listLayouts = (): Record<string, JsonLayout> => ({
  compact: ['without spaces', { comma: ',', colon: ':' }],
  spaced: ['with a space after each comma and colon', { comma: ', ', colon: ': ' }],
  'spaced-colons': ['with a space after each colon', { comma: ',', colon: ': ' }],
  'indent-1': indented(' ', '1 space'),
  'indent-2': indented('  ', '2 spaces'),
  'indent-3': indented('   ', '3 spaces'),
  'indent-4': indented('    ', '4 spaces'),
  'indent-tab': indented('\t', 'tabs'),
  'indent-jackson': [
    'indented as Jackson does it',
    { comma: ',', colon: ' : ', indent: '  ', inlineArrays: true },
  ],
});

type KeyOrder = [suffix: string, sortDepth: number, cost: number, phrase: string];

const ORDERS: KeyOrder[] = [
  ['', 0, 0, ''],
  ['sorted', MAX_JSON_DEPTH, 1, 'with its keys sorted'],
  ['top-sorted', 1, 3, 'with its outermost keys sorted'],
];

/** The language's own library where that is the writer, and otherwise a function that imitates it. */
function codeOf([name, , , { string, scalar }]: Writer, style: JsonStyle): StepCode {
  const { comma, sortDepth } = style;
  const indent = style.indent && JSON.stringify(style.indent);
  const options = Object.entries({ ...style, string, scalar }).flatMap(([option, value]) => {
    if (!value) return [];
    const spelt = JSON.stringify(value);
    const { js, py } =
      typeof value === 'object' ? value : { js: spelt, py: spelt.replace('true', 'True') };
    return {
      js: `  ${option}: ${js},\n`,
      py: `    ${option.replace(/[A-Z]/, '_$&').toLowerCase()}=${py},\n`,
    };
  });
  let js = `writeJson(it, {\n${options.map((each) => each.js).join('')}})`;
  let py = `write_json(\n    it,\n${options.map((each) => each.py).join('')})`;
  if (name === 'js' && !sortDepth && comma === ',')
    js = `JSON.stringify(JSON.parse(it.trim())${indent ? `, null, ${indent}` : ''})`;
  if (/^python(-unicode)?$/.test(name) && sortDepth !== 1) {
    const keywords = [
      indent ? `, indent=${indent}` : comma === ',' && ", separators=(',', ':')",
      sortDepth && ', sort_keys=True',
      name !== 'python' && ', ensure_ascii=False',
    ];
    py = `json.dumps(json.loads(it.strip(BLANKS))${keywords.filter(Boolean).join('')})`;
  }
  return { js, py };
}

/** The languages part over a number beyond a double, and over half a surrogate pair. */
function hasCode(text: string): boolean {
  const unpaired = text.replace(/\\ud[89ab]..\\ud[c-f]..|\\[^u]/gi, '');
  return !/\\ud[89a-f]|\de\+?\d{3}|\d{300}/i.test(unpaired);
}

function rewriteStep(
  writer: Writer,
  layoutName: string,
  layout: JsonLayout,
  order: KeyOrder,
): Step {
  const [name, cost, by, { layouts, sorts, string, scalar, ...habits }] = writer;
  const [suffix, sortDepth, sortCost, sortPhrase] = order;
  const rank = layouts.indexOf(layoutName);
  const isUsual = rank === 0 && name !== '';
  const how = [by && `the way ${by} does`, !isUsual && layout[0], sortPhrase].filter(Boolean);
  // There are hundreds of these steps, so what few of them need is made on demand.
  const style = (): JsonStyle => ({ ...layout[1], ...habits, sortDepth });
  return {
    name: ['json', name, !isUsual && layoutName, suffix].filter(Boolean).join('-'),
    cost:
      cost +
      Math.min(rank, rank < 4 ? 1 : 2) +
      (sorts && sortDepth !== 1 ? 1 - sortCost : sortCost),
    group: 'json',
    kind: 'JSON that was parsed and written again',
    reach: 'whole',
    on: { field: 1 },
    slowness: 40,
    fix: 'Hash the raw body, exactly as it was sent. Do not parse the JSON and write it again.',
    pairs: {
      before: layout[1].indent
        ? ['add-lf', 'to-crlf']
        : ['add-lf', 'add-crlf', 'json-string', 'to-base64', 'to-base64url', 'utf-16le'],
    },
    phrase: `parsed as JSON and written again ${how.join(', ')}`,
    takes: 'text',
    gives: 'text',
    apply: bytesToText((bytes) => {
      const tokens = readJson(bytes);
      return (
        tokens && writeJson(tokens, { ...style(), string: string?.write, scalar: scalar?.write })
      );
    }).apply,
    // Python sorts by code points, which is another order only if names have both of these.
    hasCode: (text) =>
      hasCode(text) &&
      !(
        sortDepth &&
        name.startsWith('python') &&
        /[\ue000-\uffff]|\\u[ef]/i.test(text.trim()) &&
        /[\ud800-\udbff]|\\ud[89ab]/i.test(text)
      ),
    get js() {
      return codeOf(writer, style()).js;
    },
    get py() {
      return codeOf(writer, style()).py;
    },
  };
}

/** The steps of the writers whose own cost is wanted. */
export function jsonSteps(isWanted: (cost: number) => boolean): Step[] {
  const layouts = listLayouts();
  return listWriters()
    .filter(([, cost]) => isWanted(cost))
    .flatMap((writer) =>
      writer[3].layouts.flatMap((name, rank) =>
        ORDERS.slice(0, rank < 2 ? 3 : 2).map((order) =>
          rewriteStep(writer, name, layouts[name], order),
        ),
      ),
    );
}

export function jsonStringSteps(): Step[] {
  const ascii = escaping('[\\x7f-\\uffff]');
  return stepGroup(
    {
      group: 'json-string',
      kind: 'text stringified once more, or once less',
      reach: 'whole',
      fix: 'Stringify once: do not pass text that is already JSON to JSON.stringify.',
      pairs: { after: ['strip-newline'] },
    },
    [
      {
        name: 'json-string',
        cost: 4,
        phrase: 'stringified once more, as a JSON string',
        ...textToText((text) => JSON.stringify(text)),
        js: 'JSON.stringify(it)',
        py: 'json.dumps(it, ensure_ascii=False)',
      },
      {
        name: 'json-string-ascii',
        cost: 5,
        phrase: "stringified once more, as a JSON string by Python's json.dumps",
        ...textToText((text) => ascii.write(JSON.stringify(text))),
        js: 'escapeJson(JSON.stringify(it), /[\\x7f-\\uffff]/)',
        py: 'json.dumps(it)',
      },
      {
        name: 'from-json-string',
        cost: 4,
        phrase: 'read as a JSON string, without its quotes and escapes',
        ...textToText((text) =>
          attempt(() => (/^\s*"/.test(text) ? JSON.parse(text.trim()) : undefined)),
        ),
        hasCode,
        js: 'JSON.parse(it.trim())',
        py: 'json.loads(it.strip(BLANKS))',
      },
    ],
  );
}
