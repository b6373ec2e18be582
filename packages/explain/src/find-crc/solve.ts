// With reflections undone, a message M of n bytes and its CRC r form a codeword that obeys
//   M x^width + r  =  init x^(8n) + xorout   (mod P).
// Sums of codewords that cancel the right side are multiples of P, so P divides their greatest
// common divisor. Once P is known, the rest is linear.
import { generators } from './divisors.ts';
import { solveLinear, stack } from './linear.ts';
import { fromBytes, multiply, reflect, remainder } from './polynomial.ts';
import type { Observation } from './trial.ts';

export interface CrcShape {
  width: number;
  refin: boolean;
  refout: boolean;
}

export interface Solved extends CrcShape {
  poly: bigint;
  init: bigint;
  xorout: bigint;
  /** How many bits of init and xorout were chosen to fit the samples. */
  fittedBits: number;
  /** False if models that differ at other message lengths fit as well. */
  anyLength: boolean;
}

interface Codeword {
  length: number;
  value: bigint;
}

/** From this width up, an init and xorout of all zeros or all ones do not fit by luck. */
const MIN_TELLING_WIDTH = 16;

function toCodeword({ message, value }: Observation, { width, refin, refout }: CrcShape): Codeword {
  const register = refout ? reflect(value, width) : value;
  return { length: message.length, value: (fromBytes(message, refin) << BigInt(width)) ^ register };
}

/** Made one at a time, since the first few rule out most shapes. */
function* codewords(observations: readonly Observation[], shape: CrcShape): Generator<Codeword> {
  for (const observation of observations) yield toCodeword(observation, shape);
}

function shiftBytes(value: bigint, count: number): bigint {
  return value << BigInt(8 * count);
}

/** `value` times (x^(8 span) + 1) / (x^(8 step) + 1), where `step` divides `span`. */
function timesSeries(value: bigint, span: number, step: number): bigint {
  let sum = 0n;
  for (let at = 0; at < span; at += step) sum ^= shiftBytes(value, at);
  return sum;
}

function commonStep(left: number, right: number): number {
  return right === 0 ? left : commonStep(right, left % right);
}

/** Multiples of P whatever init and xorout are: from two words of one length, or three of three. */
function* multiples(words: Iterable<Codeword>): Generator<bigint> {
  const firsts: Codeword[] = [];
  for (const word of words) {
    const last = firsts[firsts.length - 1];
    if (last?.length === word.length) yield last.value ^ word.value;
    else if (firsts.push(word) > 2) {
      const [base, second] = firsts;
      const [near, far] = [second.length - base.length, word.length - base.length];
      const step = commonStep(near, far);
      yield timesSeries(base.value ^ second.value, far, step) ^
        timesSeries(base.value ^ word.value, near, step);
    }
  }
}

/** Solves for init and xorout. Of the pairs that fit, it prefers all zeros or all ones. */
function complete(
  words: readonly Codeword[],
  generator: bigint,
  shape: CrcShape,
): Solved | undefined {
  const { width, refout } = shape;
  const ones = (1n << BigInt(width)) - 1n;
  const reduce = (value: bigint): bigint => remainder(value, generator);
  // Words of one length are congruent already, so one of each length is enough.
  const distinct = words.filter((word, index) => word.length !== words[index - 1]?.length);
  const residues = distinct.map((word) => reduce(word.value));
  const powers = distinct.map((word) => reduce(shiftBytes(1n, word.length)));
  const xoroutsFor = (init: bigint): bigint[] =>
    powers.map((power, index) => reduce(multiply(power, init)) ^ residues[index]);

  const changes = powers.map((power) => power ^ powers[0]);
  const solutions = solveLinear(
    Array.from({ length: width }, (_, bit) =>
      stack(
        changes.map((change) => reduce(change << BigInt(bit))),
        width,
      ),
    ),
    stack(
      residues.map((residue) => residue ^ residues[0]),
      width,
    ),
  );
  if (!solutions) return undefined;

  const { particular, free } = solutions;
  const carried = free.map((change) => reduce(multiply(powers[0], change)));
  const withXorout = [0n, ones].flatMap((xorout) => {
    const picks = solveLinear(carried, xoroutsFor(particular)[0] ^ xorout)?.particular;
    if (picks === undefined) return [];
    return free.reduce(
      (sum, each, bit) => ((picks >> BigInt(bit)) & 1n ? sum ^ each : sum),
      particular,
    );
  });
  const plain = [0n, ones].filter((init) => new Set(xoroutsFor(init)).size === 1);
  const init =
    plain.find((each) => withXorout.includes(each)) ?? [...plain, ...withXorout, particular][0];
  const [xorout] = xoroutsFor(init);
  const isUsual = [init, xorout].every((each) => each === 0n || each === ones);
  // A change of init that a further byte leaves as it is can be made up for in xorout.
  const isDecided = carried.every((change) => reduce(shiftBytes(change, 1)) === change);
  return {
    ...shape,
    poly: generator & ones,
    init,
    xorout: refout ? reflect(xorout, width) : xorout,
    fittedBits: isUsual ? 2 : 2 * width - free.length,
    anyLength: isDecided || (isUsual && width >= MIN_TELLING_WIDTH),
  };
}

/** Models whose init and xorout are all zeros or all ones, which two samples can show. */
function solveUsual(words: readonly Codeword[], shape: CrcShape): Solved[] {
  const ones = (1n << BigInt(shape.width)) - 1n;
  return [0n, ones].flatMap((init) =>
    [0n, ones].flatMap((xorout) => {
      const all = words.map(({ length, value }) => value ^ shiftBytes(init, length) ^ xorout);
      return (generators(all, shape.width) ?? []).map((generator) => ({
        ...shape,
        poly: generator & ones,
        init,
        xorout,
        fittedBits: 2,
        anyLength: true,
      }));
    }),
  );
}

/**
 * The models of one shape that give every observation, which must be sorted by length. `isOpen` says
 * that the samples are too few to find or rule out a model with any polynomial, init and xorout.
 * Only those with a usual init and xorout, or with one of the `likely` polynomials, are then found.
 */
export function solveCrc(
  observations: readonly Observation[],
  shape: CrcShape,
  likely: Iterable<bigint>,
): { solutions: Solved[]; isOpen: boolean } {
  const lengths = new Set(observations.map(({ message }) => message.length)).size;
  const count = observations.length - Math.min(lengths, 2);
  // One multiple alone nearly always has some divisor that fits, so it is no evidence.
  const found =
    count >= 2 ? generators(multiples(codewords(observations, shape)), shape.width) : undefined;
  if (found?.length === 0) return { solutions: [], isOpen: false };
  const words = [...codewords(observations, shape)];
  const completeAll = (all: bigint[]): Solved[] =>
    all.flatMap((generator) => complete(words, generator, shape) ?? []);
  if (found) return { solutions: completeAll(found), isOpen: false };
  const all = [...multiples(words)];
  const dividing = (count > 0 ? [...likely] : [])
    .map((poly) => poly | (1n << BigInt(shape.width)))
    .filter((generator) => all.every((multiple) => remainder(multiple, generator) === 0n));
  const usual = words.length > 1 ? solveUsual(words, shape) : [];
  return { solutions: [...usual, ...completeAll(dividing)], isOpen: true };
}
