// Turns claims into tests on the hex of a digest, so that no digest is formatted until it nearly fits.
import { decodeHex, encodeHex } from '@x/hex';
import { encodeUtf8 } from '@x/utf8';
import { BYTE_SPELLINGS } from '../graph/notations.ts';
import { type Cut, type Presentation, reorder, show } from '../graph/presentation.ts';
import { stepNamed } from '../mistakes/table.ts';
import type { Claim } from './claims.ts';

/** One presentation under which a digest of some width could give the expected value. */
export interface Target {
  presentation: Presentation;
  cost: number;
  /** How many bits of the digest it shows, if not all. */
  keptBits?: number;
  /** Whether it is one of so many that it counts as a mistake. */
  isUnusual?: boolean;
  /** The share of all digests that fit. */
  probability: number;
  fits(hex: string): boolean;
  /** The one digest that fits, where the value spells all of it. */
  hex?: string;
}

export const CUT_COST = 4;

/** A cut to fewer bits than this would fit nearly anything. */
export const MIN_KEPT_BITS = 16;

/** A number this many bits shorter than a digest is that digest once in a million. */
const MAX_LEADING_ZEROS = 20;

type TargetForm = Pick<Presentation, 'keepBytes' | 'order' | 'through' | 'keepCharacters'>;

/** `isNear` is a quick test that passes every digest that fits. */
export function toTarget(
  claim: Claim,
  form: TargetForm,
  cost: number,
  bits: number,
  isNear: (hex: string) => boolean,
): Target {
  const { notation, style, layout, after, text } = claim;
  const bare = { ...form, notation, style };
  return {
    presentation: { ...bare, layout, after },
    cost: claim.cost + cost,
    keptBits: form.keepBytes || form.keepCharacters ? bits : undefined,
    probability: 2 ** -bits,
    fits: (hex) => isNear(hex) && show(decodeHex(hex), bare) === text,
  };
}

function ordersFor(length: number): [order: string | undefined, cost: number][] {
  const orders: [string | undefined, number][] = [[undefined, 0]];
  if (length > 1) orders.push(['reversed', 1]);
  if (length > 4 && length % 4 === 0) orders.push(['swap-32', 4]);
  if (length === 16) orders.push(['swap-64', 3], ['swap-halves', 4], ['guid', 3]);
  return orders;
}

/** The targets for a value that spells these bytes: all of the digest, or a cut of it. */
function byteTargets(claim: Claim, digits: string, bits: number, cost: number): Target[] {
  const bytes = decodeHex(digits);
  if (show(bytes, { notation: claim.notation, style: claim.style }) !== claim.text) return [];
  const length = Math.ceil(bits / 8);
  return ordersFor(bytes.length).flatMap(([order, orderCost]) => {
    const wanted = encodeHex(reorder(bytes, order));
    if (bytes.length === length) {
      if (BigInt(`0x${wanted}`) >> BigInt(bits) !== 0n) return [];
      return {
        ...toTarget(claim, { order }, cost + orderCost, bits, (hex) => hex === wanted),
        hex: wanted,
      };
    }
    // Hex is cut by characters, which comes to the same.
    if (orderCost > 1 || (claim.notation === 'hex' && !order)) return [];
    return (['first', 'last'] as const).map((side) =>
      toTarget(
        claim,
        { keepBytes: { side, count: bytes.length }, order },
        cost + orderCost + CUT_COST + Number(side === 'last'),
        bytes.length * 8,
        side === 'first' ? (hex) => hex.startsWith(wanted) : (hex) => hex.endsWith(wanted),
      ),
    );
  });
}

/** The bytes that a claim spells exactly, if it does. */
export function bytesOf({ notation, style, text, digits }: Claim): Uint8Array | undefined {
  if (notation === 'text') return encodeUtf8(text, { invalid: 'replace' });
  if (digits === undefined) return undefined;
  const bytes = decodeHex(digits.slice(0, digits.length & ~1));
  return show(bytes, { notation, style }) === text ? bytes : undefined;
}

function wholeTarget(claim: Claim, bytes: Uint8Array): Target {
  const wanted = encodeHex(bytes);
  return { ...toTarget(claim, {}, 0, bytes.length * 8, (hex) => hex === wanted), hex: wanted };
}

/** The targets for a message that is shown as it is, with no digest. */
export function listPlainTargets(claims: readonly Claim[]): Target[] {
  return claims
    .flatMap((claim) => {
      const bytes = claim.notation === 'etag' ? undefined : bytesOf(claim);
      return bytes && bytes.length * 8 >= MIN_KEPT_BITS ? wholeTarget(claim, bytes) : [];
    })
    .sort((a, b) => a.cost - b.cost);
}

/** A checksum that is printed as a wider integer, with zeros or its sign before it. */
function widenedTargets(claim: Claim, digits: string, bits: number): Target[] {
  const [width, own] = [digits.length / 2, digits.slice(-Math.ceil(bits / 8) * 2)];
  if (![4, 8].includes(width) || bits < MIN_KEPT_BITS || !/^(00|ff)/.test(digits)) return [];
  return ['pad-start', 'sign-extend']
    .map((name) => ({ through: [stepNamed(`${name}-${width}`)] }))
    .map((form, at) => toTarget(claim, form, 1 + at, bits, (hex) => hex === own))
    .filter(({ fits }) => fits(own));
}

function digitTargets(claim: Claim, digits: string, bits: number): Target[] {
  if (claim.isWhole) {
    const bytes = digits.length >> 1 === bits / 8 ? bytesOf(claim) : undefined;
    return bytes ? [wholeTarget(claim, bytes)] : [];
  }
  const { characterBits, notation, text } = claim;
  const full = Math.ceil(bits / 8) * 2;
  const even = digits.slice(0, digits.length & ~1);
  if (even.length > full) return widenedTargets(claim, even, bits);
  const targets = even !== '' ? byteTargets(claim, even, bits, 0) : [];
  if (characterBits === undefined || text.length * characterBits >= full * 4) return targets;
  const cut = (side: Cut['side'], cost: number, isNear: (hex: string) => boolean): Target =>
    toTarget(
      claim,
      { keepCharacters: { side, count: text.length } },
      CUT_COST + cost,
      text.length * characterBits,
      isNear,
    );
  targets.push(cut('first', 0, (hex) => hex.startsWith(digits)));
  if (notation === 'hex') targets.push(cut('last', 1, (hex) => hex.endsWith(digits)));
  // The middle half of an MD5 is a common "short MD5".
  if (notation === 'hex' && full === 32 && digits.length === 16)
    targets.push(cut('middle', 1, (hex) => hex.includes(digits)));
  return targets;
}

function numberTargets(
  claim: Claim,
  value: bigint,
  bits: number,
  withRedundant: boolean,
): Target[] {
  const length = Math.ceil(bits / 8);
  const used = (value < 0n ? ~value : value).toString(2).length;
  // Besides the whole digest, programs take an int or a long from it.
  return [length, ...[4, 8].filter((part) => part < length)].flatMap((count) => {
    const zeros = Math.min(bits, count * 8) - used;
    const isTrivial = value === 0n && count === length && count <= 4;
    if (used > count * 8 || (zeros > MAX_LEADING_ZEROS && !isTrivial)) return [];
    if (claim.notation === 'hex-number' && claim.text.length === count * 2 && !withRedundant)
      return [];
    const digits = BigInt.asUintN(count * 8, value)
      .toString(16)
      .padStart(count * 2, '0');
    return byteTargets(claim, digits, bits, Math.max(0, zeros - 4) >> 1);
  });
}

/** Each byte's spelling in a notation, and the mean and the variance of their lengths. */
const spellings = /* @__PURE__ */ new Map<
  string,
  [tokens: string[], mean: number, variance: number]
>();

function spellingsOf(notation: string): [tokens: string[], mean: number, variance: number] {
  const tokens =
    spellings.get(notation)?.[0] ??
    Array.from({ length: 256 }, (_, byte) => BYTE_SPELLINGS[notation](byte));
  const moment = (power: number): number =>
    tokens.reduce((sum, { length }) => sum + length ** power, 0) / 256;
  const known = spellings.get(notation) ?? [tokens, moment(1), moment(2) - moment(1) ** 2];
  spellings.set(notation, known);
  return known;
}

/** How many strings of this many bytes are spelt as the text. */
function countSpellings(text: string, length: number, tokens: Set<string>): number {
  let counts = new Map([[0, 1]]);
  for (let byte = 0; byte < length; byte++) {
    const earlier = counts;
    counts = new Map();
    for (const [at, count] of earlier)
      for (const end of [1, 2, 3, 4, 8].map((size) => at + size))
        if (end <= text.length && tokens.has(text.slice(at, end)))
          counts.set(end, (counts.get(end) ?? 0) + count);
  }
  return counts.get(text.length) ?? 0;
}

/** For a notation in which a byte's spelling has no fixed width. */
function spelledTargets(claim: Claim, bits: number, withRedundant: boolean): Target[] {
  const length = Math.ceil(bits / 8);
  const text = claim.text.toLowerCase();
  if (text.length === length * 2 && claim.notation.startsWith('hex') && !withRedundant) return [];
  const [tokens, mean, variance] = spellingsOf(claim.notation);
  // How far the text's length is from the usual one, in standard deviations.
  const deviation =
    Math.max(0, Math.abs(text.length - length * mean) - 1) / Math.sqrt(length * variance);
  const count = deviation > 6 ? 0 : countSpellings(text, length, new Set(tokens));
  return ordersFor(length)
    .slice(0, count > 0 ? 2 : 0)
    .map(([order, cost]) => {
      const isNear = (hex: string): boolean =>
        text.startsWith(tokens[Number.parseInt(order ? hex.slice(-2) : hex.slice(0, 2), 16)]);
      return toTarget(
        claim,
        { order },
        cost + Math.round(Math.max(0, 2 * deviation - 2)),
        bits - Math.log2(count),
        isNear,
      );
    });
}

/** Every target for digests of this width that can be read back from the value. */
export function listTargets(
  claims: readonly Claim[],
  bits: number,
  withRedundant: boolean,
): Target[] {
  return claims
    .flatMap((claim) => {
      if (claim.digits !== undefined) return digitTargets(claim, claim.digits, bits);
      if (claim.value !== undefined) return numberTargets(claim, claim.value, bits, withRedundant);
      return spelledTargets(claim, bits, withRedundant);
    })
    .filter(({ keptBits }) => keptBits === undefined || keptBits >= MIN_KEPT_BITS);
}
