// The sums that are tried, before any constant or modulus is fitted to the samples.
import type { CrcSum } from '../types.ts';
import type { SumRule } from './compute.ts';

/** Rules that share a total, so that a message is summed once for all of them. */
export interface SumGroup {
  rules: { rule: SumRule; cost: number }[];
}

type SumVariant = [changes: Partial<SumRule>, cost: number];

/** The units of each width, with how unusual each is, in bits. */
const UNITS: Record<number, [unit: CrcSum['unit'], cost: number, reflected?: true][]> = {
  4: [
    ['nibbles', 0],
    ['bytes', 2],
    ['nibbles', 2, true],
    ['bits', 4],
  ],
  8: [
    ['bytes', 0],
    ['nibbles', 3],
    ['bytes', 3, true],
    ['bcd', 5],
    ['bits', 5],
  ],
  16: [
    ['bytes', 0],
    ['words-16be', 1],
    ['words-16le', 1.1],
  ],
  24: [['bytes', 0]],
  32: [
    ['bytes', 0],
    ['words-32le', 0],
    ['words-32be', 1],
    ['words-16le', 3],
    ['words-16be', 3],
  ],
};

const FLETCHERS: Record<number, Partial<SumRule>[]> = {
  16: [{ modulus: 255 }, { modulus: 256 }],
  32: [
    { modulus: 65521, init: 1 },
    { modulus: 65535, unit: 'words-16le' },
    { modulus: 65535, unit: 'words-16be' },
    { modulus: 65535 },
  ],
};

export const SUM_WIDTHS = [4, 8, 16, 24, 32];

function plainRule(width: number): SumRule {
  return {
    width,
    unit: 'bytes',
    operation: 'add',
    modulus: 2 ** width,
    endAroundCarry: false,
    offset: 0,
    bcd: false,
    inverted: false,
    reflected: false,
    init: 0,
    xorout: 0,
  };
}

function additions({ width, reflected }: SumRule): SumVariant[] {
  const variants: SumVariant[] = [
    [{}, 0],
    [{ operation: 'subtract' }, 1],
    [{ inverted: true }, 1.5],
    [{ endAroundCarry: true, inverted: true }, 2],
    [{ endAroundCarry: true }, 3],
  ];
  if (reflected || width > 16) return variants;
  const decimal = 10 ** (width / 4);
  variants.push([{ modulus: 2 ** width - 1 }, width === 4 ? 3.1 : 2.9], [{ modulus: decimal }, 4]);
  variants.push([{ modulus: decimal, operation: 'subtract' }, 5]);
  if (width === 4) return variants;
  variants.push([{ modulus: decimal, bcd: true }, 4]);
  variants.push([{ modulus: decimal, bcd: true, operation: 'subtract' }, 5]);
  return variants;
}

const XORS: SumVariant[] = [
  [{ operation: 'xor' }, 0],
  [{ operation: 'xor', inverted: true }, 2],
];

/** XOR makes sense for units that fill the width, and the order of their bits changes nothing. */
function takesXor({ unit, width, reflected }: SumRule): boolean {
  if (reflected) return false;
  return { 4: 'nibbles', 8: 'bytes', 16: 'words-16be', 32: 'words-32be' }[width] === unit;
}

function buildGroups(width: number): SumGroup[] {
  const group = (base: SumRule, baseCost: number, variants: SumVariant[]): SumGroup => ({
    rules: variants.map(([changes, cost]) => ({
      rule: { ...base, ...changes },
      cost: baseCost + cost,
    })),
  });
  const groups = UNITS[width].flatMap(([unit, cost, reflected = false]) => {
    const base = { ...plainRule(width), unit, reflected };
    const added = group(base, cost, additions(base));
    return takesXor(base) ? [added, group(base, cost, XORS)] : [added];
  });
  for (const changes of FLETCHERS[width] ?? []) {
    groups.push(group({ ...plainRule(width), operation: 'fletcher' }, 1, [[changes, 0]]));
  }
  const all = groups.flatMap(({ rules }) => rules);
  const total = Math.log2(all.reduce((sum, { cost }) => sum + 2 ** -cost, 0));
  for (const each of all) each.cost += total;
  return groups;
}

const byWidth = new Map<number, SumGroup[]>();

/** The sums of one width. Over all of them, 2^-cost adds up to 1. */
export function listSums(width: number): SumGroup[] {
  const groups = byWidth.get(width) ?? buildGroups(width);
  byWidth.set(width, groups);
  return groups;
}
