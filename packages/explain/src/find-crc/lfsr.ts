// The digests of cheap radio sensors. A key is shifted once for each bit of the message, and XORed
// into the result where that bit is set. A shift multiplies by x modulo a polynomial P, so
//   digest = key M + xorout   (mod P),
// where M has the first bit that is taken as its lowest term. Differences between samples cancel
// xorout, and for two of them  d1 M2 + d2 M1  cancels the key, which leaves a multiple of P.
import { generators } from './divisors.ts';
import { solveLinear, stack } from './linear.ts';
import { FAMILY_COSTS, type Model, toHex } from './model.ts';
import { degree, fromBytes, multiply, reflect, remainder } from './polynomial.ts';
import type { Trial } from './trial.ts';
import type { CrcLfsr } from './types.ts';

type FeedOrder = Pick<CrcLfsr, 'shift' | 'lastByteFirst'>;

/** A message and its digest as polynomials. */
type Term = [message: bigint, digest: bigint];

/** Each order with the end of its name. The first three are named as in rtl_433. */
const ORDERS: [FeedOrder, string][] = [
  [{ shift: 'right', lastByteFirst: false }, ''],
  [{ shift: 'left', lastByteFirst: true }, '/REFLECT'],
  [{ shift: 'right', lastByteFirst: true }, '/REVERSE'],
  [{ shift: 'left', lastByteFirst: false }, '/LEFT'],
];

/** Four samples give two multiples of P. One alone nearly always has some divisor that fits. */
const MIN_SAMPLES = 4;

function toPolynomial(message: Uint8Array, { shift, lastByteFirst }: FeedOrder): bigint {
  return fromBytes(lastByteFirst ? message : new Uint8Array(message).reverse(), shift === 'right');
}

/** A register that shifts right holds its polynomial in reverse. */
function orient(value: bigint, width: number, { shift }: FeedOrder): bigint {
  return shift === 'right' ? reflect(value, width) : value;
}

function* crossProducts(difference: (index: number) => Term, count: number): Generator<bigint> {
  const earlier: Term[] = [];
  for (let index = 1; index < count; index++) {
    const [message, digest] = difference(index);
    // Two partners are enough, in case the first is the same as the base sample.
    for (const [otherMessage, otherDigest] of earlier.slice(-2)) {
      yield multiply(message, otherDigest) ^ multiply(otherMessage, digest);
    }
    earlier.push([message, digest]);
  }
}

/** The key for which each message gives its digest. */
function solveKey(terms: readonly Term[], modulus: bigint): bigint | undefined {
  const width = degree(modulus);
  const residues = terms.map(([message]) => remainder(message, modulus));
  const columns = Array.from({ length: width }, (_, bit) =>
    stack(
      residues.map((residue) => remainder(residue << BigInt(bit), modulus)),
      width,
    ),
  );
  return solveLinear(
    columns,
    stack(
      terms.map(([, digest]) => digest),
      width,
    ),
  )?.particular;
}

function solve(trial: Trial, width: number, order: FeedOrder, suffix: string): Model[] {
  const term = (index: number): Term => [
    toPolynomial(trial.message(index), order),
    orient(trial.values[index], width, order),
  ];
  const base = term(0);
  const difference = (index: number): Term => {
    const [message, digest] = term(index);
    return [message ^ base[0], digest ^ base[1]];
  };
  const moduli = generators(crossProducts(difference, trial.values.length), width) ?? [];
  return moduli.flatMap((modulus): Model[] => {
    const indices = [...trial.values.keys()];
    const key = solveKey(indices.map(term), modulus) ?? solveKey(indices.map(difference), modulus);
    if (key === undefined) return [];
    const digest = (message: Uint8Array): bigint =>
      orient(remainder(multiply(toPolynomial(message, order), key), modulus), width, order);
    const xorout = digest(trial.message(0)) ^ trial.values[0];
    const lfsr = {
      generator: toHex(orient(BigInt.asUintN(width, modulus), width, order), width),
      key: toHex(orient(key, width, order), width),
      ...order,
    };
    const mask = xorout === 0n ? '' : `, XOR ${toHex(xorout, width)}`;
    // The generator and the key, a bit for whether there is an xorout, and that xorout.
    const fittedBits = 2 * width + 1 + (xorout === 0n ? 0 : width);
    return [
      {
        name: `LFSR-${width}${suffix}`,
        meaning: `an LFSR digest with generator ${lfsr.generator} and key ${lfsr.key}${mask}`,
        kind: 'sum',
        width,
        poly: null,
        init: 0n,
        refin: false,
        refout: false,
        xorout,
        lfsr,
        anyLength: true,
        isFitted: true,
        compute: (message) => digest(message) ^ xorout,
        cost: FAMILY_COSTS.lfsr + Math.log2(ORDERS.length) + fittedBits,
      },
    ];
  });
}

/** The LFSR digests of 8 or 16 bits that give every checksum. */
export function findLfsrs(trial: Trial): Model[] {
  const width = trial.maxWidth;
  if ((width !== 8 && width !== 16) || trial.values.length < MIN_SAMPLES) return [];
  const models = ORDERS.flatMap(([order, suffix]) => solve(trial, width, order, suffix));
  const { length } = trial.message(0);
  if (models.length === 0 || trial.values.some((_, at) => trial.message(at).length !== length)) {
    return models;
  }
  // At one length, a digest can be run from either end with another generator and key.
  return models.map((model) => {
    const twin = models.find(
      ({ lfsr, xorout }) =>
        xorout === model.xorout &&
        lfsr?.shift !== model.lfsr?.shift &&
        lfsr?.lastByteFirst !== model.lfsr?.lastByteFirst,
    );
    const other = twin?.lfsr
      ? ` (at this length, the same as ${twin.name} with generator ${twin.lfsr.generator} and key ${twin.lfsr.key})`
      : '';
    return { ...model, meaning: model.meaning + other, anyLength: false };
  });
}
