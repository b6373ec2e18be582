// Small edits are most of what a search tries. So the graph is walked once for all of them, they are
// hashed in batches, and only those whose digest fits go the usual way.
import { decodeText, latin1 } from '@x/charset';
import { concat } from '@x/internal';
import { splitAt } from '../graph/graph.ts';
import { hashBatch } from '../graph/method.ts';
import { INPUT, type Parts } from '../graph/parts.ts';
import { applySteps, type Step, textOf } from '../mistakes/step.ts';
import type { Arrangement } from './arrangements.ts';
import { DIGEST_WORK, type SearchBudget, TYPO_WORK, workOf } from './budget.ts';
import { MAX_SMALL } from './clues.ts';
import { type Edits, MAX_CHANGED_FIELDS } from './edits.ts';
import { withVariants } from './held.ts';
import type { Inquiry, Setup } from './inquiry.ts';
import type { Suspect } from './suspects.ts';
import { listTypos, type Splice, stepsOf, type Typos } from './typos.ts';

/** A shorter value would fit one of the small edits by luck. */
const MIN_BITS = 30;

/** The least that a small edit costs, the most with its arrangement, and the most if it cannot be sifted. */
export const MIN_TYPO_COST = 6;
const MAX_COST = 11;
const MAX_UNSIFTED_COST = 7;

const BATCH_BYTES = 256 * 1024;
const BATCH_COUNT = 512;

/** Gives `receive` each edit that may fit, which without a `split` is every one. False if the work ran out. */
type Sieve = (
  typos: Typos,
  bytes: Uint8Array,
  split: ReturnType<typeof splitAt>,
  suspect: Suspect,
  receive: (steps: Step[]) => void,
) => boolean;

function createSieve(inquiry: Inquiry, budget: SearchBudget): Sieve {
  let room = new Uint8Array(0);
  return (typos, bytes, split, suspect, receive) => {
    const { before = bytes, after = bytes, key } = split ?? {};
    const whole = concat([before, bytes, after]);
    const [target] = suspect.targets;
    const splices: Splice[] = [];
    const messages: Uint8Array[] = [];
    let used = 0;

    function flush(): void {
      const all = messages.length > 0 ? hashBatch(suspect.method, messages.splice(0), key) : '';
      const size = all.length / splices.length;
      inquiry.count(splices.length, target);
      budget.spend('typos', splices.length * (TYPO_WORK + workOf(suspect, whole.length)));
      if (target.hex === undefined || all.includes(target.hex))
        for (const [at, splice] of splices.entries())
          if (size > 0 && target.fits(all.slice(at * size, (at + 1) * size)))
            receive(stepsOf(splice, bytes.length));
      splices.length = used = 0;
    }

    for (const splice of typos.list(decodeText(bytes, latin1), textOf(bytes) === undefined)) {
      const [at, old, added] = splice;
      const [start, length] = [before.length + at, whole.length - old.length + added.length];
      const needed = whole.length + added.length;
      if (used + needed > room.length || splices.length === BATCH_COUNT) flush();
      if (splices.length === 0 && !budget.allows('typos')) return false;
      if (!split) {
        budget.spend('typos', DIGEST_WORK * 4);
        receive(stepsOf(splice, bytes.length));
        continue;
      }
      if (needed > room.length) room = new Uint8Array(BATCH_BYTES + needed);
      // The whole is copied, and then its tail is moved to make room.
      room.set(whole, used);
      room.copyWithin(used + start + added.length, used + start + old.length, used + whole.length);
      for (let from = 0; from < added.length; from++)
        room[used + start + from] = added.charCodeAt(from);
      messages.push(room.subarray(used, used + length));
      splices.push(splice);
      used += length;
    }
    flush();
    return true;
  };
}

interface Context {
  inquiry: Inquiry;
  budget: SearchBudget;
  parts: Parts;
  edits: Edits;
  /** The slots of the fields and members. */
  named: string[];
  hash(setup: Setup, suspects: Suspect[]): void;
  report(): void;
}

/** Tries the small edits of one cost on each part in `mask`, beside no other change but a decoding. */
export function createTypoSearch({ inquiry, budget, parts, edits, named, hash, report }: Context) {
  const sift = createSieve(inquiry, budget);
  const slots = [...named.slice(0, MAX_CHANGED_FIELDS), INPUT];
  const small = slots.filter((slot) => (parts(slot)?.length ?? Infinity) <= MAX_SMALL);

  function tryPart(
    typos: Typos,
    part: string,
    rest: Omit<Setup, 'mistakes' | 'share'>,
    suspect: Suspect,
  ): void {
    const split = splitAt(
      rest.arrangement,
      (item) => withVariants(parts, rest.variants, item),
      part,
    );
    if (!budget.allows('typos') || (!split && typos.cost > MAX_UNSIFTED_COST)) return;
    const bytes = parts(part) as Uint8Array;
    const isWhole = sift(typos, bytes, split, suspect, (steps) => {
      const values = [applySteps(steps, bytes) as Uint8Array];
      const typo = { part, steps, cost: typos.cost, mistakes: 1, slots: [part], values };
      hash({ ...rest, variants: [typo, ...rest.variants], mistakes: 1, share: 'typos' }, [suspect]);
    });
    if (isWhole && part === INPUT && typos.kind) inquiry.tried.typos.add(typos.kind);
    report();
  }

  return (arrangement: Arrangement, mask: number, suspect: Suspect, cost: number): void => {
    if (suspect.targets[0].probability > 2 ** -MIN_BITS && inquiry.samples.length === 0) return;
    const most = Math.min(cost, MAX_COST - arrangement.cost);
    for (const typos of listTypos().filter((each) => each.cost <= most)) {
      for (const { variants, mask: changed } of edits.at(cost - typos.cost, 0)) {
        const rest = { arrangement, variants, cost: arrangement.cost + cost };
        for (const part of changed & ~mask ? [] : small)
          if (edits.bitOf(part) & mask & ~changed) tryPart(typos, part, rest, suspect);
      }
    }
  };
}
