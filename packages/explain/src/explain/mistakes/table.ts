// The table of steps. To add one, add a row to the file of its kind.
import { lazy } from '@x/internal';
import { arithmeticFamilies, arithmeticSteps } from './arithmetic.ts';
import { backslashSteps } from './backslashes.ts';
import { bestFitSteps } from './best-fit.ts';
import { sourceCharsetSteps, stringSteps, targetCharsetSteps } from './charsets.ts';
import { editSteps } from './edits.ts';
import { formSteps } from './forms.ts';
import { htmlSteps } from './html.ts';
import { jsonSteps, jsonStringSteps } from './json.ts';
import { hashSteps, notationSteps } from './notations.ts';
import { byteSteps, numberSteps } from './numbers.ts';
import { paddingFamilies } from './padding.ts';
import { percentSteps } from './percent.ts';
import { querySteps, urlSteps } from './query.ts';
import { shellSteps } from './shells.ts';
import { spliceFamilies } from './splices.ts';
import { indexFamily, standInSteps } from './stand-ins.ts';
import type { Family, Step } from './step.ts';

export const listFamilies = /* @__PURE__ */ lazy((): Family[] => [
  ...paddingFamilies(),
  ...arithmeticFamilies(),
  ...spliceFamilies(),
  indexFamily(),
]);

/**
 * Those that combine freely are in a program's usual order. Of two steps with the same cost and the
 * same result, the search keeps the first, so the one that does less comes first.
 */
export const listRows = /* @__PURE__ */ lazy((): Step[] => [
  ...sourceCharsetSteps(),
  ...editSteps(),
  ...targetCharsetSteps(),
  ...bestFitSteps(),
  ...notationSteps(),
  ...numberSteps(),
  ...byteSteps(),
  ...arithmeticSteps(),
  ...jsonStringSteps(),
  ...percentSteps(),
  ...formSteps(),
  ...querySteps(),
  ...urlSteps(),
  ...backslashSteps(),
  ...htmlSteps(),
  ...shellSteps(),
  ...stringSteps(),
  ...hashSteps(),
  ...standInSteps(),
]);

/** There are a thousand more, in shelves that are made only once a search gets to their lowest cost. */
const SHELVES: [cost: number, list: () => Step[]][] = [
  [0, listRows],
  [2, /* @__PURE__ */ lazy(() => jsonSteps((cost) => cost === 2))],
  [3, /* @__PURE__ */ lazy(() => jsonSteps((cost) => cost > 2))],
  [
    5,
    /* @__PURE__ */ lazy(() =>
      listFamilies().flatMap(({ tried = [], read }) =>
        tried.map((each) => read(`${each}`) as Step),
      ),
    ),
  ],
];

/** The steps that the search tries. It has all that cost up to this much, and may have more. */
export function listSteps(cost = Number.POSITIVE_INFINITY): Step[] {
  return ([] as Step[]).concat(...SHELVES.map(([lowest, list]) => (lowest <= cost ? list() : [])));
}

/** The step that a recipe's word names, if there is one. */
export function findStep(word: string): Step | undefined {
  const listed = (word.startsWith('json-') ? listSteps(3) : listRows()).find(
    ({ name }) => name === word,
  );
  const family = listed
    ? undefined
    : listFamilies().find(({ prefix }) => word.startsWith(`${prefix}-`));
  return listed ?? family?.read(word.slice(family.prefix.length + 1));
}

/** The step of a word that the code itself wrote. */
export function stepNamed(word: string): Step {
  return findStep(word) as Step;
}
