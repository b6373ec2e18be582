// Hashes the candidates of a search whose input is in memory.
import { equalBytes } from '@x/bits';
import { NONE } from '../graph/algorithms.ts';
import { evaluator, MESSAGE, type Walker, walk } from '../graph/graph.ts';
import { hashMessage } from '../graph/method.ts';
import { INPUT, type Parts } from '../graph/parts.ts';
import { applySteps } from '../mistakes/step.ts';
import { DIGEST_WORK, ITEM_WORK, ROUND_WORK, type SearchBudget, workOf } from './budget.ts';
import type { Inquiry, Setup } from './inquiry.ts';
import type { Suspect } from './suspects.ts';
import { createVariants, type Variant, type Variants } from './variants.ts';

/** The input as a search sees it. It is in memory, or in hashers that a pass has fed. */
export interface Subject {
  variants: Variants;
  /** Gives each suspect's digest of the message to the inquiry. */
  hash(setup: Setup, suspects: readonly Suspect[]): void;
}

/** Joins are made in one room that every candidate uses again, since fresh memory takes longer than hashing it. */
const ROOM_SIZE = 256 * 1024;

/** The parts, with the bytes of some variants in their slots. */
export function withVariants(
  parts: Parts,
  variants: readonly Variant[],
  item: string,
): Uint8Array | undefined {
  for (const { slots, values } of variants)
    if (slots.includes(item)) return values[slots.indexOf(item)];
  return parts(item);
}

/** An evaluator that does not compute a node again while what goes into it stays the same. */
function sharingEvaluator(part: Parts): Walker<Uint8Array> & { clear(): void } {
  const plain = evaluator(part);
  const room = new Uint8Array(ROOM_SIZE);
  let used = 0;
  const last = new Map<object, [from: Uint8Array[], result: Uint8Array | undefined]>();
  function shared(
    node: object,
    given: Uint8Array[],
    compute: (from: Uint8Array[]) => Uint8Array | undefined,
  ) {
    let known = last.get(node);
    if (!known?.[0].every((each, at) => each === given[at] || equalBytes(each, given[at]))) {
      const from = given.map((each) => (each.buffer === room.buffer ? each.slice() : each));
      known = [from, compute(from)];
      if (last.size > 64) last.clear();
      last.set(node, known);
    }
    return known[1];
  }
  return {
    part,
    step: (step, bytes) => shared(step, [bytes], ([own]) => applySteps([step], own)),
    digest: (stage, feed) =>
      shared(stage, feed.key ? [feed.message, feed.key] : [feed.message], ([message, key]) =>
        plain.digest(stage, { message, key }),
      ),
    join(pieces, role) {
      const start = used;
      if (pieces.length === 1) return pieces[0];
      for (const piece of pieces) {
        if (used + piece.length > ROOM_SIZE) return plain.join(pieces, role);
        // Most separators are one byte, for which `set` is the slower.
        if (piece.length === 1) room[used] = piece[0];
        else room.set(piece, used);
        used += piece.length;
      }
      return room.subarray(start, used);
    },
    clear() {
      used = 0;
    },
  };
}

export function holdInput(inquiry: Inquiry, parts: Parts, budget: SearchBudget): Subject {
  let current: readonly Variant[] = [];
  const walker = sharingEvaluator((item) => withVariants(parts, current, item));

  function hash(setup: Setup, suspects: readonly Suspect[]): void {
    const { variants, arrangement, share } = setup;
    current = variants;
    walker.clear();
    const feed = walk(arrangement, walker);
    const late = variants.find(({ part }) => part === MESSAGE)?.steps;
    const message = late ? applySteps(late, feed?.message) : feed?.message;
    const size = message?.length ?? 0;
    const stages = arrangement.inner.length > 0 ? DIGEST_WORK + (parts(INPUT)?.length ?? 0) : 0;
    budget.spend(share, stages + DIGEST_WORK + arrangement.join.length * ITEM_WORK);
    for (const suspect of message ? suspects : []) {
      const { method, targets } = suspect;
      if (method.algorithm === NONE && !targets.some(({ hex }) => hex?.length === size * 2))
        continue;
      if (method.rounds) {
        if (!budget.allows('rounds')) continue;
        budget.spend(
          'rounds',
          method.rounds * ROUND_WORK * (method.algorithm.bits === 256 ? 1 : 2),
        );
      }
      budget.spend(share, workOf(suspect, size));
      const hex = hashMessage(method, message as Uint8Array, feed?.key);
      if (hex !== undefined) inquiry.consider(setup, suspect, hex);
    }
  }

  const input = parts(INPUT);
  const values = [input, ...inquiry.samples.map((sample) => sample.parts(INPUT))] as Uint8Array[];
  const variants = input
    ? createVariants('input', { part: INPUT, slots: [INPUT], values }, budget)
    : () => [];
  return { variants, hash };
}
