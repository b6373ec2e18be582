// The record of one search: what was compared, what fitted, and how likely that is to be luck.

import { BEYOND_CHANCE } from '../../common/verdict.ts';
import type { IsCopy } from '../expected/copies.ts';
import type { Expected } from '../expected/expected.ts';
import type { Target } from '../expected/targets.ts';
import { NONE } from '../graph/algorithms.ts';
import { type Recipe, runGraph, withChanges } from '../graph/graph.ts';
import { bitsOf } from '../graph/method.ts';
import type { Given, Parts } from '../graph/parts.ts';
import type { Presentation } from '../graph/presentation.ts';
import { formatRecipe, presentationWords } from '../graph/words.ts';
import type { Step } from '../mistakes/step.ts';
import type { Arrangement, SchemeModel } from './arrangements.ts';
import type { Share } from './budget.ts';
import type { Suspect } from './suspects.ts';
import type { Variant } from './variants.ts';

/** Steps, an unusual join, a misused algorithm and a cut count towards this. Real mistakes come in pairs. */
export const MAX_MISTAKES = 2;

const MAX_MATCHES = 10;

/** A value with fewer bits fits so many explanations that the first is not enough to show. */
const MIN_TELLING_BITS = 16;

/** A digest this long that differs in so few hex digits is no coincidence, but a slip in copying. */
const MIN_SLIP_DIGITS = 24;
const MAX_SLIPS = 2;

/** A message to hash: changes to the parts, and their arrangement. */
export interface Setup {
  variants: readonly Variant[];
  arrangement: Arrangement;
  cost: number;
  mistakes: number;
  /** The part of the budget that pays for it. */
  share: Share;
}

export interface Finding {
  recipe: Recipe;
  model?: SchemeModel;
  hex: string;
  cost: number;
  /** The share of all digests that would fit the first sample. */
  probability: number;
  /** The probability that the further samples fit too, by luck. */
  luck: number;
}

export interface Sample {
  parts: Parts;
  expected: Expected;
}

/** A presentation without its letter case and layout, which samples need not share. */
export function essence(presentation: Presentation): string {
  const after = presentation.after?.filter(({ group }) => group !== 'padding');
  return presentationWords({ ...presentation, style: [], layout: undefined, after }).join();
}

/** Whether the mistakes are few enough to try. A cut of an everyday digest is too common to count. */
export function isPlausible(mistakes: number, suspect: Suspect, target: Target): boolean {
  const isCutFree = target.keptBits === undefined || suspect.rarity + suspect.mistakes === 0;
  return mistakes + suspect.mistakes + Number(!isCutFree || !!target.isUnusual) <= MAX_MISTAKES;
}

function isMiscopied(wanted: string | undefined, hex: string): boolean {
  if (wanted === undefined || hex.length < MIN_SLIP_DIGITS) return false;
  let slips = 0;
  for (let at = 0; at < hex.length && slips <= MAX_SLIPS; at++)
    slips += Number(hex[at] !== wanted[at]);
  return slips > 0 && slips <= MAX_SLIPS;
}

function toRecipe(
  { variants, arrangement }: Setup,
  { method }: Suspect,
  { presentation }: Target,
): Recipe {
  const { inner, changes, join, key } = arrangement;
  const added = variants.map(({ part, steps }) => ({ part, steps }));
  return withChanges({ inner, changes, join, key, method, presentation }, added);
}

export class Inquiry {
  readonly findings: Finding[] = [];
  /** The first explanation that gave all but a digit or two. */
  nearMiss?: Pick<Finding, 'recipe' | 'hex'>;
  readonly tried = {
    digests: 0,
    steps: new Set<Step>(),
    suspects: new Set<Suspect>(),
    arrangements: new Set<Arrangement>(),
    /** The kinds of small edit that were tried at every place. */
    typos: new Set<string>(),
    /** The shares of the budget that ran out. */
    ranOut: new Set<Share>(),
  };
  /** How many of all the candidates so far would be expected to fit the first sample by luck. */
  private exposure = 0;

  constructor(
    readonly expected: Expected,
    readonly given: Given,
    readonly samples: readonly Sample[],
    readonly seed: bigint | undefined,
    /** The fields that came with a value. */
    readonly headerFields: Expected['fields'],
    /** The test for a part that holds the value, and the caller's fields that were left out by it. */
    readonly copies: { isCopy: IsCopy; fields: string[] },
  ) {}

  /** Compares one digest with the expected value. */
  consider(setup: Setup, suspect: Suspect, hex: string): void {
    const isDigest = suspect.method.algorithm !== NONE;
    if (isDigest) this.record(setup, suspect);
    let isFound = false;
    for (const target of suspect.targets) {
      if (!isPlausible(setup.mistakes, suspect, target)) continue;
      if (!isDigest && target.hex?.length !== hex.length) continue;
      this.exposure += target.probability;
      if (isDigest && isMiscopied(target.hex, hex))
        this.nearMiss ??= { recipe: toRecipe(setup, suspect, target), hex };
      if (!isFound && target.fits(hex)) isFound = this.confirm(setup, suspect, target, hex);
    }
  }

  /** Counts digests that were compared with a target elsewhere, and did not fit. */
  count(digests: number, { probability }: Target): void {
    this.tried.digests += digests;
    this.exposure += digests * probability;
  }

  private record({ variants, arrangement }: Setup, suspect: Suspect): void {
    const { tried } = this;
    tried.digests++;
    tried.suspects.add(suspect);
    tried.arrangements.add(arrangement);
    for (const { steps } of variants) for (const step of steps) tried.steps.add(step);
  }

  /** Records a fit if it holds for the further samples too. */
  private confirm(setup: Setup, suspect: Suspect, target: Target, hex: string): boolean {
    const recipe = toRecipe(setup, suspect, target);
    let luck = 1;
    const seen = new Set([hex]);
    for (const { parts, expected } of this.samples) {
      const digest = runGraph(recipe, parts);
      if (digest === undefined) return false;
      const isPlain = recipe.method.algorithm === NONE;
      const fit = [
        ...(isPlain ? expected.plainTargets : expected.targetsFor(bitsOf(recipe.method))),
        expected.exactly(target),
      ].find(
        (each) => essence(each.presentation) === essence(target.presentation) && each.fits(digest),
      );
      if (!fit) return false;
      // A sample that only repeats another is no further evidence.
      if (!seen.has(digest)) luck *= fit.probability;
      seen.add(digest);
    }
    const { model } = setup.arrangement;
    this.findings.push({
      recipe,
      model: model && { ...model, isExact: model.isExact && setup.variants.length === 0 },
      hex,
      cost: setup.cost + suspect.cost + target.cost,
      probability: target.probability,
      luck,
    });
    return true;
  }

  /** The probability that any one of all the candidates tried fits by luck. */
  chance({ luck }: Finding): number {
    return Math.max(-Math.expm1(-this.exposure * luck), Number.MIN_VALUE);
  }

  /** The best finding, if it is beyond chance. */
  get settled(): Finding | undefined {
    return this.ranked.find((finding) => this.chance(finding) < BEYOND_CHANCE);
  }

  /** The findings to show, best first, each once. */
  get ranked(): Finding[] {
    const known = ({ model }: Finding): number =>
      Number(!!model?.scheme) + Number(!!model?.isExact);
    const sorted = [...this.findings].sort((a, b) => a.cost - b.cost || known(b) - known(a));
    // Beside a sure match, the others are that match in disguise, or luck.
    const sure = sorted.find((finding) => this.chance(finding) < BEYOND_CHANCE);
    if (sure) return [sure];
    const words = sorted.map(({ recipe }) => formatRecipe(recipe));
    return sorted.filter((_, at) => words.indexOf(words[at]) === at).slice(0, MAX_MATCHES);
  }

  /**
   * Whether to stop, once all that costs up to this much has been tried. Going on could only raise
   * the chance of luck for what has been found.
   */
  isOver(cost = Number.POSITIVE_INFINITY): boolean {
    const found = this.findings.filter((finding) => finding.cost <= cost);
    return (
      found.length >= MAX_MATCHES ||
      found.some(({ probability, luck }) => probability * luck <= 2 ** -MIN_TELLING_BITS)
    );
  }
}
