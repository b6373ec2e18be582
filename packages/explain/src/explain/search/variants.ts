// The different things that one part can become, made only as far as the search gets.
import { equalBytes } from '@x/bits';
import { lazy } from '@x/internal';
import type { Change } from '../graph/graph.ts';
import { applySteps, NEVER, type Step } from '../mistakes/step.ts';
import { listSteps } from '../mistakes/table.ts';
import type { SearchBudget } from './budget.ts';

export interface Variant extends Change {
  cost: number;
  mistakes: number;
  /** The slots that it fills, and their bytes. The message and a streamed input have none. */
  slots: readonly string[];
  values: readonly Uint8Array[];
}

/** Gives the variants of one cost. */
export type Variants = (cost: number) => readonly Variant[];

export type Role = 'input' | 'secret' | 'field' | 'fields' | 'message';

/** What a step costs more on a secret, unless its row says otherwise. */
const SECRET_COST = 2;

/** What taking two steps out of their usual order adds to the cost. */
const LATE_COST = 2;

/** Dearer steps are not tried on a field. */
const MAX_FIELD_COST = 6;

/** Bytes from which a text that can be decoded was likely meant to be. */
const ENCODED_FROM = 12;

function costOn(role: Role, step: Step): number {
  if (role === 'input') return step.cost;
  if (role === 'secret') return step.secretCost ?? step.cost + SECRET_COST;
  return step.cost > MAX_FIELD_COST ? NEVER : step.cost + (step.on?.[role] ?? NEVER);
}

type Follower = [step: Step, extraCost: number];

/** The steps under each name and group, and under each that they may come `after`. */
const index = /* @__PURE__ */ lazy(() => {
  const steps = new Map<string, Step[]>();
  for (const step of listSteps()) {
    const after = (step.pairs?.after ?? []).map((word) => `after ${word}`);
    for (const word of [step.name, step.group, ...after, ...(step.pairs ? [] : ['free'])])
      (steps.get(word) ?? steps.set(word, []).get(word))?.push(step);
  }
  return (word: string): Step[] => steps.get(word) ?? [];
});

/** Each step that may follow this one, with what the order adds to its cost. */
function followersOf(first: Step): Follower[] {
  const named = [...(first.pairs?.before ?? []), `after ${first.name}`, `after ${first.group}`];
  const free = first.pairs ? [] : index()('free');
  const firstAt = free.indexOf(first);
  const followers = [...new Set(named.flatMap(index()))].map((step): Follower => [step, 0]);
  free.forEach((second, at) => {
    // Two newlines may be added. Other steps of one group are alternatives.
    if (first.group === second.group && first.group !== 'newline') return;
    if (at > firstAt) followers.push([second, 0]);
    else if (second.late === 'any' || (second.late && first.late))
      followers.push([second, LATE_COST]);
  });
  return followers;
}

type Values = readonly Uint8Array[];

/** Tells whether these bytes are new, and remembers them. */
function createFilter(): (values: Values) => boolean {
  const byLength = new Map<number, Values[]>();
  return (values) => {
    if (values.length === 0) return true;
    const earlier = byLength.get(values[0].length) ?? [];
    const isSame = (other: Values): boolean =>
      other.every((each, at) => each === values[at] || equalBytes(each, values[at]));
    if (earlier.some(isSame)) return false;
    byLength.set(values[0].length, earlier);
    return earlier.push(values) > 0;
  };
}

/**
 * `values` are the bytes in the slots, and after them the same part in each further sample. A variant
 * is left out if it cannot apply, or if a cheaper one gives the same bytes in every sample.
 */
export function createVariants(
  role: Role,
  source: Pick<Variant, 'part' | 'slots' | 'values'>,
  budget?: SearchBudget,
): Variants {
  const pending: [before: Variant, step: Step][][] = [];
  const made: Variant[][] = [[]];
  const isNew = createFilter();
  const { part, slots } = source;
  const size = source.values.reduce((sum, { length }) => sum + length, 0);
  const isEncoded = role === 'secret' || (role === 'field' && size >= ENCODED_FROM);

  function take(before: Variant, step: Step, cost: number): Variant | undefined {
    const isFree = isEncoded && step.decodes && before.steps.length === 0;
    if (budget && !isFree && !(budget.allows('steps') && budget.allows('rewrites')))
      return undefined;
    const values = before.values.map((bytes) => applySteps([step], bytes));
    if (!values.every((bytes) => bytes !== undefined)) return undefined;
    budget?.spend('rewrites', size * (step.slowness ?? 4));
    if (!isNew(values)) return undefined;
    const mistakes = before.mistakes + Number(!isFree);
    return { part, steps: [...before.steps, step], cost, mistakes, slots, values };
  }

  /** Notes at which cost each second step is due. That waits for the next cost, which few searches reach. */
  function queuePairs(variant: Variant): void {
    for (const [next, lateCost] of variant.steps.length === 1
      ? followersOf(variant.steps[0])
      : []) {
      const cost = variant.cost + Math.min(next.cost, costOn(role, next)) + lateCost;
      if (costOn(role, next) === NEVER) continue;
      pending[cost] ??= [];
      pending[cost].push([variant, next]);
    }
  }

  function make(cost: number): Variant[] {
    if (role === 'input' || role === 'secret') made[cost - 1].forEach(queuePairs);
    const unchanged = { ...source, steps: [], cost: 0, mistakes: 0 };
    const singles = listSteps(cost).filter((step) => costOn(role, step) === cost);
    return [
      ...singles.flatMap((step) => take(unchanged, step, cost) ?? []),
      ...(pending[cost] ?? []).flatMap(([before, step]) => take(before, step, cost) ?? []),
    ];
  }

  isNew(source.values);
  return (cost) => {
    while (made.length <= cost) made.push(make(made.length));
    return made[cost];
  };
}
