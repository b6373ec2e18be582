// Graphs that are known beforehand: a scheme's, or the one that gave the other value. The search lays
// mistakes over them as over its own, and also tries each with something that it asks for left out.
import type { Target } from '../expected/targets.ts';
import type { Graph, Recipe, Stage } from '../graph/graph.ts';
import { bitsOf } from '../graph/method.ts';
import { parseRecipe } from '../graph/words.ts';
import { textOf } from '../mistakes/step.ts';
import { stepNamed } from '../mistakes/table.ts';
import { type Arrangement, arrange, type SchemeModel } from './arrangements.ts';
import type { Clues } from './clues.ts';
import { essence, type Finding } from './inquiry.ts';
import { fillRoles } from './roles.ts';
import { listSchemes, type Scheme } from './schemes.ts';
import { CROWDED, isSameMethod, type Suspect, toSuspect, withKeying } from './suspects.ts';

const SLIP_COST = 3;

function mapStages(graph: Graph, change: <Each extends Stage>(stage: Each) => Each): Graph {
  return { ...change(graph), inner: graph.inner.map(change) };
}

/** The graph without one of its steps, with its inner digests as text, or with its HMACs swapped. */
function slipsOf(graph: Graph): Graph[] {
  const changes = [...graph.inner, graph].flatMap((stage) => stage.changes);
  const slips = changes.flatMap((change) =>
    change.steps.map((left) =>
      mapStages(graph, (stage) => ({
        ...stage,
        changes: stage.changes.map((each) =>
          each === change ? { ...each, steps: each.steps.filter((step) => step !== left) } : each,
        ),
      })),
    ),
  );
  if (!graph.inner.some(({ key }) => key)) return slips;
  const asText = (word: string): Graph =>
    mapStages(graph, (stage) => {
      const part = stage.key?.find((item) => graph.inner.some(({ slot }) => slot === item));
      return part
        ? { ...stage, changes: [...stage.changes, { part, steps: [stepNamed(word)] }] }
        : stage;
    });
  const swapped = graph.inner.map((stage) =>
    stage.key ? { ...stage, key: stage.join, join: stage.key } : stage,
  );
  return [
    ...slips,
    ...['to-hex', 'to-base64', 'through-utf-8'].map(asText),
    { ...graph, inner: swapped },
  ];
}

function* withSlips(
  graph: Graph,
  cost: number,
  model: SchemeModel,
  suspects: Suspect[],
): Iterable<Arrangement> {
  const { keying, rounds } = graph.method;
  // Many rounds leave time for one mistake only where their count is known to be right.
  const mistakes = rounds
    ? 1 + Number(model.isExact || rounds > 10_000)
    : Number(!model.isExact && cost >= SLIP_COST);
  if (suspects.length === 0) return;
  const own = (
    { join, key, inner, changes }: Graph,
    more: Pick<Arrangement, 'cost' | 'mistakes' | 'model'>,
  ) => arrange(join, key, more.cost, { ...more, inner, changes, keying, suspects });
  yield own(graph, { cost, mistakes, model });
  for (const slip of mistakes === 0 ? slipsOf(graph) : [])
    yield own(slip, { cost: cost + SLIP_COST, mistakes: 1, model: { ...model, isExact: false } });
}

/** The ways in which the value could be in a scheme's notation. No other search would find a deep graph. */
function targetsOf({ method, presentation, inner }: Recipe, { expected }: Clues): Target[] {
  if (presentation.through?.length)
    return [expected.exactly({ presentation, probability: 10 ** -expected.text.length })];
  return expected
    .targetsFor(bitsOf(method))
    .filter(
      ({ keptBits, presentation: { notation } }) =>
        keptBits === undefined && (notation === presentation.notation || inner.length > 0),
    );
}

function* arrangementsOf(scheme: Scheme, clues: Clues, all: Suspect[]): Iterable<Arrangement> {
  const { lines, slips = [], label, value, input } = scheme;
  const { expected, text } = clues;
  if (
    [label?.test(expected.label ?? ''), value?.test(expected.text), input?.test(text)].includes(
      false,
    )
  )
    return;
  const hasSecret = clues.given.key ?? clues.given.salt;
  for (const line of [...lines, ...slips]) {
    for (const words of hasSecret || !line.includes(' hmac ') ? fillRoles(line, clues) : []) {
      const recipe = parseRecipe(words);
      const { method } = recipe;
      const targets = targetsOf(recipe, clues);
      if (targets.length === 0) continue;
      // The size of a part is for the search to find.
      const methods = method.algorithm.options.includes('partSize')
        ? all.map((each) => each.method)
        : [method];
      const suspects = methods.map((each) => ({ ...toSuspect(each, 0, targets), crowd: CROWDED }));
      const isExact = lines.includes(line);
      const usualCost = method.keying ? (clues.given.key || method.rounds ? 0 : 2) : 1;
      const slowCost = Math.max(0, Math.round(Math.log2(method.rounds ?? 1)) - 8);
      const cost = (scheme.cost ?? usualCost) + slowCost + (isExact ? 0 : SLIP_COST);
      const required = isExact
        ? [...recipe.inner, recipe].flatMap(({ changes }) => changes.flatMap(({ steps }) => steps))
        : [];
      yield* withSlips(recipe, cost, { scheme, required, isExact }, suspects);
    }
  }
}

/** The scheme, which is no common form where something that was given bears its vendor's mark. */
function recognize(scheme: Scheme, { expected, text, fields, given }: Clues): Scheme {
  const { mark } = scheme;
  if (!mark) return scheme;
  const key = (given.key && textOf(given.key)) ?? '';
  const texts = [expected.text, text, key, ...fields.flatMap((each) => [each.name, each.text])];
  return { ...scheme, isCommon: !texts.some((each) => mark.test(each)) };
}

export function schemeArrangements(clues: Clues, suspects: Suspect[]): Arrangement[] {
  return listSchemes().flatMap((scheme) => [
    ...arrangementsOf(recognize(scheme, clues), clues, suspects),
  ]);
}

/** Two values of one input tend to be a step apart, so the recipe of one is a model for the other. */
export function leadArrangements(
  { recipe, model }: Finding,
  clues: Clues,
  all: Suspect[],
): Arrangement[] {
  const { method, presentation } = recipe;
  const targets = clues.expected
    .targetsFor(bitsOf(method))
    .map((target) =>
      essence(target.presentation) === essence(presentation) ? { ...target, cost: 0 } : target,
    )
    .sort((a, b) => a.cost - b.cost);
  const same = targets.length > 0 ? [{ ...toSuspect(method, 0, targets), crowd: CROWDED }] : [];
  const others = withKeying(all, method.keying).filter(
    (each) => !isSameMethod(each.method, method),
  );

  return [
    ...withSlips(recipe, 1, { required: [], ...model, isExact: false }, [...same, ...others]),
  ];
}
