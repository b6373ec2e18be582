// The search. It tries each arrangement with each edit and each suspect, in order of what they cost together.
import { FIELDS, MESSAGE, slotsOf } from '../graph/graph.ts';
import { INPUT, KEY, type Parts, SALT } from '../graph/parts.ts';
import {
  type Arrangement,
  joinedArrangements,
  MAX_ARRANGEMENT_COST,
  plainArrangements,
} from './arrangements.ts';
import { createBudget, DIGEST_WORK, ITEM_WORK, type SearchBudget, type Share } from './budget.ts';
import type { Clues } from './clues.ts';
import { createEdits } from './edits.ts';
import type { Subject } from './held.ts';
import { type Finding, type Inquiry, isPlausible, MAX_MISTAKES, type Setup } from './inquiry.ts';
import { leadArrangements, schemeArrangements } from './models.ts';
import { nestedArrangements } from './nested.ts';
import { CROWDED, floorOf, type Suspect, UNUSUAL_JOINS, withKeying } from './suspects.ts';
import { createTypoSearch, MIN_TYPO_COST } from './typo-search.ts';

export interface Scope {
  clues: Clues;
  parts: Parts;
  suspects: Suspect[];
  open(budget: SearchBudget): Subject;
  /** The recipe of the other value. With `isLed`, nothing else is tried. */
  lead?: Finding;
  isLed?: boolean;
  /** The dearest arrangement to try, if not all. */
  mostCost?: number;
  /** Called now and then with the share of the search that is done. */
  onProgress?(share: number): void;
}

/** No pair of steps costs more, and no unusual arrangement together with its edit. */
const MAX_EDIT_COST = 16;
const MAX_UNUSUAL_COST = 12;

/** Any arrangement leaves this much for its edit, which is enough to decode one part. */
const DECODING_COST = 4;

/** No candidate that is worth trying costs more in all. */
const LAST_LEVEL = 28;

/** Dearer arrangements are not checked for repeats: they are many, and seldom the same. */
const MAX_COMPARED_COST = 6;

const REPORT_EVERY = 512;

/** The suspects whose cheapest target costs the same, and those of them for each count of mistakes and crowd. */
interface CostBand {
  floor: number;
  suspects: Suspect[];
  known: Suspect[][];
}

function toBands(suspects: Suspect[]): CostBand[] {
  return [...new Set(suspects.map(floorOf))].map((floor) => {
    return { floor, suspects: suspects.filter((each) => floorOf(each) === floor), known: [] };
  });
}

function pick({ suspects, known }: CostBand, mistakes: number, crowd: number): Suspect[] {
  known[mistakes * 8 + crowd] ??= suspects.filter(
    (each) =>
      each.crowd >= crowd && each.targets.some((target) => isPlausible(mistakes, each, target)),
  );
  return known[mistakes * 8 + crowd];
}

function crowdOf({ mistakes, join, cost, suspects }: Arrangement): number {
  if (mistakes === 2) return CROWDED;
  return mistakes === 0 || suspects || (join.length <= 2 && cost <= 4) ? 0 : UNUSUAL_JOINS;
}

/** What pays for an arrangement that has no mistake added to it. */
function shareOf({ inner, suspects }: Arrangement): Share {
  return inner.length > 0 && !suspects ? 'nested' : 'joins';
}

function dearestEdit({ mistakes, cost }: Arrangement): number {
  return mistakes === 0 ? MAX_EDIT_COST : Math.max(DECODING_COST, MAX_UNUSUAL_COST - cost);
}

export function search(inquiry: Inquiry, scope: Scope): void {
  const { clues, parts, suspects, lead, isLed, mostCost = MAX_ARRANGEMENT_COST } = scope;
  const size = parts(INPUT)?.length ?? 0;
  const budget = createBudget(inquiry.tried.ranOut, clues, size);
  const subject = scope.open(budget);
  const named = [...clues.fields, ...clues.members].map(({ slot }) => slot);
  const edits = createEdits(parts, subject.variants, named, budget);
  const likeliest = suspects
    .filter(({ crowd }) => crowd === CROWDED)
    .map(({ method }) => method.algorithm);
  const models = [
    ...(isLed ? [] : [...schemeArrangements(clues, suspects), ...plainArrangements(clues)]),
    ...(lead ? leadArrangements(lead, clues, suspects) : []),
  ];
  const bands = new Map<string, CostBand[]>();
  const seen = new Set<string>();
  const hasBoth = clues.given.key && clues.given.salt;
  const tryTypos = createTypoSearch({ inquiry, budget, parts, edits, named, hash, report });
  let level = 0;
  let due = REPORT_EVERY;

  function isNew({ join, key, keying, cost, suspects: own }: Arrangement): boolean {
    if (own || cost > MAX_COMPARED_COST) return true;
    const id = `${keying} ${key?.join('')} ${join.join('')}`;
    // With only one secret, both slots hold it.
    return seen.size < seen.add(hasBoth ? id : id.split(KEY).join(SALT)).size;
  }

  /** An arrangement, with the parts that edits may change in it and its suspects. */
  function prepare(arrangement: Arrangement) {
    const { keying, join, changes, inner } = arrangement;
    const slots = slotsOf(arrangement);
    const isJoined = join.length + changes.length + inner.length > 1 || join[0] !== INPUT;
    let mask = isJoined ? edits.bitOf(MESSAGE) : 0;
    for (const slot of slots) mask |= edits.bitOf(slot);
    if (arrangement.mistakes < 2 && slots.filter((slot) => named.includes(slot)).length > 1)
      mask |= edits.bitOf(FIELDS);
    const crowd = crowdOf(arrangement);
    const id = `${keying} ${crowd}`;
    if (!bands.has(id))
      bands.set(id, toBands(withKeying(suspects, keying).filter((each) => each.crowd >= crowd)));
    const own = arrangement.suspects
      ? toBands(arrangement.suspects)
      : (bands.get(id) as CostBand[]);
    return { arrangement, mask, crowd, bands: own };
  }

  function arrangementsAt(cost: number) {
    const found = models.filter((each) => each.cost === cost && isNew(each));
    const nestable = likeliest.filter(({ kind }) => kind === 'cryptographic');
    const built = [
      ['joins', joinedArrangements(clues, cost)],
      ['nested', nestedArrangements(clues, nestable, cost)],
    ] as const;
    for (const [share, kind] of isLed || cost > mostCost ? [] : built) {
      // No more are built than the work that is left could cover.
      let left = budget.leftOf(share);
      for (const each of kind) {
        left -= DIGEST_WORK + each.join.length * ITEM_WORK + (each.join.includes(INPUT) ? size : 0);
        if (left < 0 && inquiry.tried.ranOut.add(share)) break;
        if (isNew(each)) found.push(each);
      }
    }
    return found.map(prepare).filter((each) => each.bands.length > 0);
  }

  function hash(setup: Setup, picked: Suspect[]): void {
    subject.hash(setup, picked);
    report();
  }

  function report(): void {
    if (inquiry.tried.digests < due) return;
    due = inquiry.tried.digests + REPORT_EVERY;
    scope.onProgress?.((budget.used + level / LAST_LEVEL) / 2);
  }

  function tryEdits({ arrangement, mask, crowd }: Prepared, band: CostBand, cost: number): void {
    const changed = arrangement.mistakes > 0 ? 'mixed' : 'steps';
    const most =
      arrangement.mistakes < MAX_MISTAKES && cost > 0 && budget.allows(changed)
        ? MAX_MISTAKES - arrangement.mistakes
        : 0;
    for (const edit of edits.at(cost, most)) {
      if (edit.mask & ~mask) continue;
      const mistakes = arrangement.mistakes + edit.mistakes;
      const picked = pick(band, mistakes, Math.max(crowd, edit.crowd));
      const share =
        edit.mistakes > 0 || (cost > 0 && arrangement.mistakes === 0)
          ? changed
          : shareOf(arrangement);
      if (picked.length > 0 && budget.allows(share))
        hash(
          { arrangement, variants: edit.variants, cost: arrangement.cost + cost, mistakes, share },
          picked,
        );
    }
  }

  type Prepared = ReturnType<typeof prepare>;
  let open: Prepared[] = [];
  for (; level <= LAST_LEVEL && !inquiry.isOver(level - 1); level++) {
    const isOpen = ({ arrangement, bands }: Prepared): boolean =>
      (arrangement.mistakes < MAX_MISTAKES || budget.allows(shareOf(arrangement))) &&
      bands.some(({ floor }) => level - floor <= arrangement.cost + dearestEdit(arrangement));
    open = open.filter(isOpen).concat(arrangementsAt(level));
    for (const prepared of open) {
      const { cost: own, mistakes } = prepared.arrangement;
      for (const band of prepared.bands) {
        const cost = level - own - band.floor;
        if (cost < 0 || cost > dearestEdit(prepared.arrangement)) continue;
        tryEdits(prepared, band, cost);
        for (const suspect of mistakes === 0 && cost >= MIN_TYPO_COST ? pick(band, 1, CROWDED) : [])
          tryTypos(prepared.arrangement, prepared.mask, suspect, cost);
      }
    }
  }
}
