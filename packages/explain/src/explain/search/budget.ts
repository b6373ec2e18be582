// How a search shares out its work. The unit is one byte of SHA-256.
import { Budget as AnyBudget } from '../../common/budget.ts';
import type { Clues } from './clues.ts';
import type { Suspect } from './suspects.ts';

/** Each share, with the words that say what is left out when it runs out. */
export const SHARES = {
  joins: [100e6, 'the rarer ways to join the parts'],
  nested: [100e6, 'the rarer ways to nest digests'],
  steps: [150e6, 'the rarer steps, and pairs of steps'],
  mixed: [70e6, 'steps together with an unusual join'],
  rewrites: [300e6, 'the rarer ways to write the input again'],
  typos: [250e6, 'some of the small edits'],
  rounds: [600e6, 'the higher counts of rounds'],
} as const;

export type Share = keyof typeof SHARES;

/** What it takes to make a message, to join one more item, to make a small edit, and to hash a round. */
export const DIGEST_WORK = 2200;
export const ITEM_WORK = 50;
export const TYPO_WORK = 200;
export const ROUND_WORK = 500;

/** The less common hashes are taken to be four times as slow as SHA-256. */
export function workOf({ method, rarity }: Suspect, length: number): number {
  return (length + (method.keying ? 1200 : 200)) * (rarity > 0 ? 4 : 1);
}

export type SearchBudget = AnyBudget<Share>;

/** `size` is the input's. */
export function createBudget(
  ranOut: Set<Share>,
  { fields, given, rounds = 0 }: Clues,
  size: number,
): SearchBudget {
  const scales: Partial<Record<Share, number>> = {
    // With fields, the time goes to their orders.
    ...(fields.length > 0 && { typos: 0.1 }),
    ...(fields.length > 1 && { steps: 0.3, rewrites: 0.3 }),
    ...(fields.length > 1 && size > 1024 && { joins: 0.55, nested: 0.08, mixed: 0.4 }),
    // A salt points to a password. A count that was given is tried with each hash and each form of the salt.
    rounds: Math.max(given.salt ? 3 : 1, (rounds * ROUND_WORK * 20) / SHARES.rounds[0]),
  };
  const shares = {} as Record<Share, number>;
  for (const share of Object.keys(SHARES) as Share[]) {
    shares[share] = SHARES[share][0] * (scales[share] ?? 1);
  }
  return new AnyBudget(shares, ranOut);
}
