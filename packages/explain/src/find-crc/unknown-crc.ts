import { crc } from '@x/digest';
import { concat, lazy } from '@x/internal';
import { choiceCost, type Listed, listOfWidths, listSiblings } from './catalogue.ts';
import { FAMILY_COSTS, type Model } from './model.ts';
import { degree } from './polynomial.ts';
import { type CrcShape, type Solved, solveCrc } from './solve.ts';
import { observe, type Trial } from './trial.ts';
import { MAX_UNSENT, nameUnsent, withUnsent } from './unsent.ts';

const MIN_WIDTH = 3;
const MAX_WIDTH = 64;

/** What is assumed of a CRC before the rest is solved for. */
export interface Guess extends CrcShape {
  /** The bytes after the message that the CRC covers and the frame lacks. */
  after: number;
  cost: number;
}

/** The guesses that most CRCs meet, those with unsent bytes after the message, and the rest. */
export function listGuesses(trial: Trial, kind: 'usual' | 'unsent' | 'rare'): Guess[] {
  const first = Math.max(trial.minWidth, MIN_WIDTH);
  const last = Math.min(trial.maxWidth, MAX_WIDTH);
  const guesses: Guess[] = [];
  for (let width = last; width >= first; width--) {
    const isUsual = width === last || width === first;
    // Most CRCs fill their field.
    const widthCost = first === last ? 0 : width === last ? 0.5 : 1.8 + Math.log2(last - first);
    const add = (refin: boolean, refout: boolean, after: number, cost: number): number =>
      guesses.push({ width, refin, refout, after, cost: FAMILY_COSTS.solved + widthCost + cost });
    for (const refin of [false, true]) {
      if (kind === (isUsual ? 'usual' : 'rare')) add(refin, refin, 0, 1.5);
      if (kind === 'rare') add(refin, !refin, 0, 4.5);
      if (kind !== 'unsent' || width !== last) continue;
      for (let after = 1; after <= MAX_UNSENT; after++) add(refin, refin, after, 3.3 + after);
    }
  }
  return guesses;
}

function toModel({ fittedBits, anyLength, ...parameters }: Solved, cost: number): Model {
  const { width, poly } = parameters;
  const algorithm = lazy(() => crc(parameters));
  // An even polynomial is a narrower CRC with idle bits, which are no evidence.
  const idleBits = degree(poly & -poly);
  return {
    ...parameters,
    name: null,
    kind: 'solved',
    anyLength,
    isFitted: true,
    compute: (message) => BigInt(algorithm()(message)),
    // One more bit says whether init and xorout are the usual ones.
    cost: cost + fittedBits + 1,
    valueBits: width - idleBits,
  };
}

/** Without any constant, a CRC with zeros after its message is better known as an LFSR digest. */
function isLfsr({ init, xorout }: Solved, siblings: readonly Listed[]): boolean {
  return (
    init === 0n &&
    xorout === 0n &&
    !siblings.some(({ parameters }) => parameters.init === 0n && parameters.xorout === 0n)
  );
}

/** The CRCs that algebra finds. `isOpen` says that the samples are too few to rule others out. */
export function findUnknownCrcs(trial: Trial, guess: Guess): { models: Model[]; isOpen: boolean } {
  const { width, refin, refout, after } = guess;
  const listed = listOfWidths(width);
  const zeros = new Uint8Array(after);
  const observations = observe(trial);
  const padded = observations.map(({ message, value }) => ({
    message: after > 0 ? concat([message, zeros]) : message,
    value,
  }));
  const polys = new Set(listed.map(({ parameters }) => parameters.poly));
  const { solutions, isOpen } = solveCrc(padded, { width, refin, refout }, polys);
  const models = solutions.flatMap((solved) => {
    const samePoly = listed.filter(({ parameters }) => parameters.poly === solved.poly);
    const siblings = listSiblings(solved);
    if (after > 0 && isLfsr(solved, siblings)) return [];
    // Half of all devices take a polynomial of the catalogue. Nearly all others take an odd one.
    const weight = samePoly.reduce((sum, each) => sum + each.weight, 0);
    const unlistedCost = solved.poly & 1n ? width : width + 4;
    const cost = guess.cost + (weight > 0 ? 1 + choiceCost({ weight }, listed) : unlistedCost);
    const model = toModel(solved, cost);
    const named = nameUnsent(siblings, after, observations, cost + 1);
    if (after === 0) return [model, ...named];
    return named.length > 0 ? named : withUnsent(model, zeros, 0);
  });
  return { models, isOpen };
}
