// The ways to look for a model in one layout, and the work that each takes. The unit of work is
// about a nanosecond.
import { describeRanOut } from '../common/budget.ts';
import { findCatalogued } from './catalogue.ts';
import type { RankedLayout } from './layouts.ts';
import { findLfsrs } from './lfsr.ts';
import type { Model } from './model.ts';
import { findSlices, findUnknownSlices } from './slices.ts';
import { findSums } from './sums/find.ts';
import type { Trial } from './trial.ts';
import { findUnknownCrcs, listGuesses } from './unknown-crc.ts';

/** One piece of a search. `isOpen` says that the samples are too few to rule its models out. */
export type Attempt = [work: number, run: () => { models: Model[]; isOpen?: boolean }];

interface SearchMethod {
  /** Its share of the work, for frames of this length. */
  share(length: number): number;
  /** What it finds, in words. */
  finds: string;
  attempts(trial: Trial, layout: RankedLayout, length: number): Attempt[];
}

const knownWork = (length: number): number => 25e3 + 120 * length;
const sliceWork = (length: number): number => 200e3 + 400 * length;

/** Euclid's algorithm takes quadratic time. */
const solverWork = (length: number): number => 25e3 + 300 * length + 2 * length ** 2;

/** The work for some attempts on short frames, or for fewer on long ones, of at most 25 ms each. */
function shareOf(work: SearchMethod['share'], short: number, long: number): SearchMethod['share'] {
  return (length) => Math.max(short * work(16), long * Math.min(work(length), 25e6));
}

/** No model that algebra finds costs less. */
const MIN_SOLVED_COST = 9;

/** Whether the checksums could repay the algebra, which makes up a CRC for any regular field. */
function isSolvable(
  { values, minWidth, mostEvidence }: Trial,
  { feed, cost }: RankedLayout,
): boolean {
  // No CRC leaves a whole byte the same in four samples.
  const changed = values.reduce((all, value) => all | (value ^ values[0]), 0n);
  for (let bit = 0; values.length >= 4 && bit + 8 <= minWidth; bit += 8) {
    if (BigInt.asUintN(8, changed >> BigInt(bit)) === 0n) return false;
  }
  return feed !== 'to-hex' && mostEvidence() > cost + MIN_SOLVED_COST;
}

function solving(kind: Parameters<typeof listGuesses>[1]): SearchMethod['attempts'] {
  return (trial, layout, length) =>
    (isSolvable(trial, layout) ? listGuesses(trial, kind) : []).map((guess) => [
      solverWork(length),
      () => findUnknownCrcs(trial, guess),
    ]);
}

export type MethodName =
  'known' | 'solved' | 'rare' | 'unsent' | 'lfsr' | 'slices' | 'unknownSlices';

export const METHODS: Record<MethodName, SearchMethod> = {
  known: {
    // However long the frames are, this reaches the usual layouts.
    share: (length) => Math.max(4000 * knownWork(64), 40 * knownWork(length)),
    finds: 'known CRCs and sums',
    attempts(trial, { feed }, length) {
      // Sums have their own words, and do not depend on the order of the bytes.
      const takesSums = feed === 'bytes' || feed === 'to-hex' || feed === 'from-hex';
      const find = (): Model[] => [...findCatalogued(trial), ...(takesSums ? findSums(trial) : [])];
      return [[knownWork(length), () => ({ models: find() })]];
    },
  },
  solved: {
    share: /* @__PURE__ */ shareOf(solverWork, 1100, 40),
    finds: 'unknown CRCs',
    attempts: /* @__PURE__ */ solving('usual'),
  },
  rare: {
    share: /* @__PURE__ */ shareOf(solverWork, 300, 12),
    finds: 'CRCs with an unusual width or with refin different from refout',
    attempts: /* @__PURE__ */ solving('rare'),
  },
  unsent: {
    share: /* @__PURE__ */ shareOf(solverWork, 500, 12),
    finds: 'CRCs that cover unsent bytes after the message',
    attempts: /* @__PURE__ */ solving('unsent'),
  },
  lfsr: {
    share: /* @__PURE__ */ shareOf(solverWork, 800, 8),
    finds: 'LFSR digests',
    attempts: (trial, layout, length) =>
      layout.feed === 'bytes' && [8, 16].includes(trial.maxWidth) && isSolvable(trial, layout)
        ? [[4 * solverWork(length), () => ({ models: findLfsrs(trial) })]]
        : [],
  },
  slices: {
    share: /* @__PURE__ */ shareOf(sliceWork, 60, 8),
    finds: 'known CRCs of which only some bits are sent',
    attempts: (trial, layout, length) =>
      trial.maxWidth <= 32 && isSolvable(trial, layout)
        ? [[sliceWork(length), () => ({ models: findSlices(trial) })]]
        : [],
  },
  unknownSlices: {
    share: () => 40e6,
    finds: 'an unknown CRC-16 of which only one byte is sent',
    attempts: (trial, layout, length) =>
      trial.maxWidth === 8 && layout.feed === 'bytes' && isSolvable(trial, layout)
        ? [[1e6 * length, () => ({ models: findUnknownSlices(trial) })]]
        : [],
  },
};

/** `ranOut` is the methods that missed some layouts, and `begun` those that reached any. */
export function listNotTried(ranOut: Set<MethodName>, begun: Set<MethodName>): string[] {
  const words = (hasBegun: boolean): string =>
    [...ranOut]
      .flatMap((name) => (begun.has(name) === hasBegun ? METHODS[name].finds : []))
      .join('; ');
  const [partly, wholly] = [words(true), words(false)];
  return [
    wholly && `searches that take too long on frames of this length: ${wholly}`,
    partly && `${describeRanOut('the rarer layouts')}. This affects: ${partly}`,
    'hashes, and checksums with a secret key or table',
  ].filter(Boolean);
}
