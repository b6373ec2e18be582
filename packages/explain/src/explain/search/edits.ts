// The combinations of changes to different parts, by what they cost together.
import { FIELDS, MESSAGE } from '../graph/graph.ts';
import { INPUT, KEY, type Parts, SALT } from '../graph/parts.ts';
import type { SearchBudget } from './budget.ts';
import { MAX_MISTAKES } from './inquiry.ts';
import { CROWDED_STEPS, RARE_STEPS } from './suspects.ts';
import { createVariants, type Role, type Variant, type Variants } from './variants.ts';

export interface Edit {
  variants: readonly Variant[];
  mistakes: number;
  /** A bit for each part that it changes. */
  mask: number;
  /** How many there are of its kind. See suspects.ts. */
  crowd: number;
}

export interface Edits {
  /** The edits of one cost that make no more than this many mistakes. */
  at(cost: number, mistakes: number): readonly Edit[];
  /** The bit of a slot, or of `{fields}` or `{message}`. It is 0 for one that no edit changes. */
  bitOf(part: string): number;
}

/** Changes to two parts at once are tried only while they are this likely. */
const MAX_COMBINED_COST = 9;

/** Further fields and members are changed only all together. */
export const MAX_CHANGED_FIELDS = 12;

const NO_EDIT: Edit = { variants: [], mistakes: 0, mask: 0, crowd: 0 };

function crowdOf({ steps }: Variant): number {
  if (steps.some(({ isCrowded }) => isCrowded)) return CROWDED_STEPS;
  return steps.some(({ pairs }) => pairs) ? RARE_STEPS : 0;
}

/** `named` are the slots of the fields and members. */
export function createEdits(
  parts: Parts,
  ofInput: Variants,
  named: readonly string[],
  budget: SearchBudget,
): Edits {
  const axes = new Map([[INPUT, ofInput]]);
  function add(role: Role, part: string, slots = [part]): void {
    const values = slots.map(parts);
    if (values.every((bytes) => bytes !== undefined))
      axes.set(part, createVariants(role, { part, slots, values }, budget));
  }
  for (const slot of named.slice(0, MAX_CHANGED_FIELDS)) add('field', slot);
  if (named.length > 1) add('fields', FIELDS, [...named]);
  for (const slot of [KEY, SALT]) add('secret', slot);
  add('message', MESSAGE, []);
  const list = [...axes.values()];
  const bits = new Map([...axes.keys()].map((part, at) => [part, 1 << at]));
  const known = new Map<number, Edit[]>();

  /** The edits that take at most one variant from each axis, starting at `from`. */
  function combine(cost: number, most: number, from: number): Edit[] {
    if (cost === 0) return [NO_EDIT];
    if (from === list.length) return [];
    const id = (cost * (MAX_MISTAKES + 1) + most) * 32 + from;
    let edits = known.get(id);
    if (edits) return edits;
    edits = [];
    for (let own = cost; own >= (cost <= MAX_COMBINED_COST ? 1 : cost); own--) {
      for (const variant of list[from](own)) {
        if (variant.mistakes > most) continue;
        for (const rest of combine(cost - own, most - variant.mistakes, from + 1)) {
          // A change to all fields was made from them as they were given.
          if (named.includes(variant.part) && rest.mask & (bits.get(FIELDS) ?? 0)) continue;
          edits.push({
            variants: [variant, ...rest.variants],
            mistakes: variant.mistakes + rest.mistakes,
            mask: (1 << from) | rest.mask,
            crowd: Math.max(
              rest.crowd,
              crowdOf(variant),
              rest.variants.length > 1 ? RARE_STEPS : 0,
            ),
          });
        }
      }
    }
    edits = edits.concat(combine(cost, most, from + 1));
    known.set(id, edits);
    return edits;
  }

  return { at: (cost, most) => combine(cost, most, 0), bitOf: (part) => bits.get(part) ?? 0 };
}
