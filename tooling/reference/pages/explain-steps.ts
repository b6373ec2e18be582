import { MAX_JSON_DEPTH } from '../../../packages/explain/src/explain/mistakes/json-text.ts';
import { listWriters } from '../../../packages/explain/src/explain/mistakes/json-writers.ts';
import type { Family, Step } from '../../../packages/explain/src/explain/mistakes/step.ts';
import {
  listFamilies,
  listRows,
  listSteps,
  stepNamed,
} from '../../../packages/explain/src/explain/mistakes/table.ts';
import {
  createVariants,
  type Role,
} from '../../../packages/explain/src/explain/search/variants.ts';
import { codeList, page, table } from '../markdown.ts';

const PARTS: [Role, string][] = [
  ['input', 'input'],
  ['secret', 'secret'],
  ['field', 'field'],
  ['fields', 'all fields'],
  ['message', 'message'],
];

/** The search gives no part a costlier edit. */
const MAX_COST = 16;

/** What follows the prefix of each family that takes bytes, and what its steps do. */
const BYTE_FAMILIES: Record<string, [rest: string, phrase: string]> = {
  prepend: ['HEX', 'with these bytes before it'],
  append: ['HEX', 'with these bytes after it'],
  splice: [
    'OFFSET-COUNT-HEX',
    'with these bytes in place of the COUNT bytes at OFFSET. Without `-HEX`, those are deleted',
  ],
  replace: ['HEX-HEX', 'with the second bytes in place of each occurrence of the first'],
};

/** What the phrase of a step leaves open. */
const DETAILS: Record<string, string> = {
  'from-utf-16le': ', if it starts with that byte-order mark',
  'from-utf-16be': ', if it starts with that byte-order mark',
  'from-windows-1252': ', which encodes UTF-8 text twice',
  'from-latin-1': ', which encodes UTF-8 text twice',
  'strip-newline': ', LF or CRLF',
  'strip-prefix': ', such as `sk_test_` or `0x`',
  'latin-1': ', with "?" for other characters',
  'best-fit-1252': '. This is tested against .NET',
  'from-hex-pad-start': ': `132` is `01 32`',
  'from-hex-pad-last': ': `132` is `13 02`',
  'from-hex-pad-end': ': `132` is `13 20`',
  'from-hex-drop-last': ': `132` is `13`',
  'form-rewrite':
    '. The `form-rewrite` steps keep every parameter, in the same order, and change only how it is encoded',
  'query-unsigned':
    '. The `query-` steps read a query, a form or a flat JSON object, and drop a parameter named `hmac`, `sig`, `sign`, `signature`, `hash` or `oauth_signature`',
};

/** A number that every numbered family accepts, and that no phrase has for another reason. */
const PLACEHOLDER = '397';

/** The words that the search tries alone on a part. A part without bytes rules no step out. */
function wordsOn(role: Role): Set<string> {
  const variants = createVariants(role, { part: role, slots: [], values: [] });
  const all = Array.from({ length: MAX_COST }, (_, cost) => variants(cost + 1)).flat();
  return new Set(all.flatMap(({ steps }) => (steps.length === 1 ? steps[0].name : [])));
}

/** A phrase as Markdown shows it literally. */
const literally = (phrase: string): string => phrase.replace(/[\\*`<$[]/g, '\\$&');

const describe = ({ name, phrase }: Step): string => literally(phrase) + (DETAILS[name] ?? '');

const capitalised = (text: string): string => text[0].toUpperCase() + text.slice(1);

/** `1, 2, 3, 8` as `1 to 3, 8`. */
function ranges(numbers: readonly number[]): string {
  const runs: number[][] = [];
  for (const number of [...numbers].sort((a, b) => a - b)) {
    const run = runs.at(-1);
    if (run?.at(-1) === number - 1) run.push(number);
    else runs.push([number]);
  }
  return runs
    .map((run) => (run.length > 2 ? `${run[0]} to ${run.at(-1)}` : run.join(', ')))
    .join(', ');
}

function jsonBlocks(partsOf: (step: Step) => string): string[] {
  const writers = listWriters();
  const [, , , { layouts: all }] = writers[0];
  const layoutPhrase = (layout: string): string =>
    stepNamed(`json-${layout}`).phrase.replace('parsed as JSON and written again ', '');
  const count = listSteps().filter(({ group }) => group === 'json').length;
  return [
    '## JSON that was parsed and written again',
    `There are ${count} of these steps. They are tried on: ${partsOf(stepNamed('json-compact'))}. The rarest are not tried on a
field. JSON may be nested up to ${MAX_JSON_DEPTH} levels deep.`,
    'These steps change only the layout, and keep the spelling of each string and number:',
    table(
      ['Word', 'The JSON is written'],
      all.map((layout) => [`\`json-${layout}\``, layoutPhrase(layout)]),
    ),
    `These steps also escape strings and print numbers as a library does. To choose one of the other layouts,
append it to the word, as in \`json-python-compact\`.`,
    table(
      ['Word', 'The JSON is written as by', 'Default layout', 'Other layouts'],
      writers
        .slice(1)
        .map(([name, , by, { layouts }]) => [
          `\`json-${name}\``,
          literally(by.replace(/,$/, '')),
          codeList(layouts.slice(0, 1)),
          codeList(layouts.slice(1)),
        ]),
    ),
    `Append \`-sorted\` to any of these words to sort the keys of every object. \`-top-sorted\` sorts only the outermost
keys. It can follow \`json-compact\`, \`json-spaced\`, and a library's default layout or its first other layout.`,
    `The library steps are tested against Node, Python, PHP, Go, System.Text.Json, Newtonsoft.Json, Mono, Jackson and
Gson. The other JSON styles are not tested against a library.`,
  ];
}

export default function write(): string {
  const tried = PARTS.map(([role, label]) => ({ label, words: wordsOn(role) }));
  function partsOf(...steps: Step[]): string {
    const labels = tried
      .filter(({ words }) => steps.some(({ name }) => words.has(name)))
      .map(({ label }) => label);
    if (steps.some(({ undo }) => undo)) labels.push('value');
    return labels.join(', ') || 'none';
  }

  function numberedRow({ prefix, tried: numbers = [], read }: Family): string[] {
    const { phrase } = read(PLACEHOLDER) as Step;
    return [
      `\`${prefix}-N\``,
      literally(phrase.replace(PLACEHOLDER, 'N')),
      partsOf(...numbers.map((number) => stepNamed(`${prefix}-${number}`))),
      ranges(numbers),
    ];
  }

  const rows = listRows();
  const kinds = [...new Set(rows.map(({ kind }) => kind))];
  return page(
    'Steps of explain',
    `A step is one change that a program may have made to its data, such as adding a newline. [\`explain\`](../explain.md)
searches these steps, and a [recipe](explain-recipes.md#steps) names them by their words.`,
    'A recipe can apply any step to any part. The column "Tried on" says where the search tries the step by itself:',
    table(
      ['Tried on', 'Meaning'],
      [
        ['input', 'The input'],
        ['secret', 'The key or the salt'],
        ['field', 'One field, or one value inside an input that is JSON, a query or a form'],
        ['all fields', 'Every field at once'],
        ['message', 'The parts after they are joined'],
        ['value', 'The printed digest'],
        ['none', 'Only a scheme, a way to print the digest, or your own recipe uses the step'],
      ],
    ),
    ...kinds.flatMap((kind) => [
      `## ${capitalised(kind)}`,
      table(
        ['Word', 'The part is used', 'Tried on'],
        rows
          .filter((step) => step.kind === kind)
          .map((step) => [`\`${step.name}\``, describe(step), partsOf(step)]),
      ),
    ]),
    ...jsonBlocks(partsOf),
    '## Steps that take a number',
    '`mod-N`, `top-bits-N` and `sign-extend-N` read the bytes as one big-endian number. `pad-nul-N` and `pad-ff-N`\nfill up to the next multiple of N bytes.',
    table(
      ['Word', 'The part is used', 'Tried on', 'Values of N that are tried'],
      listFamilies()
        .filter(({ prefix }) => !BYTE_FAMILIES[prefix])
        .map(numberedRow),
    ),
    '## Steps that take bytes',
    'The search reports a [small edit](explain-search.md#small-edits) with one of these. `HEX` is bytes in lower-case hex.',
    table(
      ['Word', 'The part is used'],
      Object.entries(BYTE_FAMILIES).map(([prefix, [rest, phrase]]) => [
        `\`${prefix}-${rest}\``,
        phrase,
      ]),
    ),
  );
}
