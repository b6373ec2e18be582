// A frame with room for one byte may hold only some bits of a wider CRC.
import { crc } from '@x/digest';
import { choiceCost, type Listed, listOfWidths, toModel } from './catalogue.ts';
import { FAMILY_COSTS, type Model } from './model.ts';
import { reflect, reflectedBytes } from './polynomial.ts';
import { observe, type Trial } from './trial.ts';
import type { CrcSlice } from './types.ts';

/** A way to get some bits from a CRC. */
interface CrcCut {
  slice: CrcSlice;
  cost: number;
  take(value: bigint): bigint;
}

function toCut(slice: CrcSlice, cost: number): CrcCut {
  const [shift, width] = [BigInt(slice.shift), BigInt(slice.width)];
  const ones = (1n << width) - 1n;
  const fold = (value: bigint): bigint => value && (value & ones) ^ fold(value >> width);
  return { slice, cost, take: slice.folded ? fold : (value) => (value >> shift) & ones };
}

const cutsByWidths = /* @__PURE__ */ new Map<number, CrcCut[]>();

/** The ways to get `width` bits from a CRC of `whole` bits. */
function listCuts(width: number, whole: number): CrcCut[] {
  const known = cutsByWidths.get(whole * 100 + width);
  if (known) return known;
  const spare = whole - width;
  const cuts = Array.from({ length: spare + 1 }, (_, shift) =>
    toCut(
      { shift, width, folded: false },
      shift === 0 ? 1 : shift === spare ? 2 : 3 + Math.log2(spare),
    ),
  );
  if (whole % width === 0) cuts.push(toCut({ shift: 0, width, folded: true }, 3));
  cutsByWidths.set(whole * 100 + width, cuts);
  return cuts;
}

/** The slices of one CRC that give every checksum, as they are or XORed with a constant. */
function fitSlices(listed: Listed, width: number, cost: number, trial: Trial): Model[] {
  const { values, message } = trial;
  const wholeAt = (index: number): bigint => BigInt(listed.compute(message(index)));
  const first = wholeAt(0);
  // The XOR of two samples has no constant.
  const [change, sent] =
    values.length > 1 ? [first ^ wholeAt(1), values[0] ^ values[1]] : [first, values[0]];
  const cuts = listCuts(width, listed.parameters.width).filter(({ take }) => take(change) === sent);
  return cuts.flatMap(({ slice, cost: sliceCost, take }): Model[] => {
    const mask = take(first) ^ values[0];
    if (values.some((value, index) => (take(wholeAt(index)) ^ mask) !== value)) return [];
    const model: Model = {
      ...toModel(listed, cost + sliceCost + 1),
      slice,
      compute: (each) => take(BigInt(listed.compute(each))) ^ mask,
    };
    if (mask === 0n && listed.name) return [model];
    const lengths = new Set(values.map((_, index) => message(index).length));
    return [
      {
        ...model,
        name: null,
        kind: 'solved',
        xorout: model.xorout ^ (mask << BigInt(slice.shift)),
        anyLength: lengths.size > 1 || mask === 0n,
        isFitted: true,
        cost: model.cost + (mask === 0n ? 0 : width),
      },
    ];
  });
}

/** The CRCs of the catalogue of which some bits give every checksum. */
export function findSlices(trial: Trial): Model[] {
  // The top bit of a byte may be kept clear, as in MIDI.
  const widths = [...new Set([trial.maxWidth, trial.minWidth])].filter((width) => width >= 4);
  return widths.flatMap((width, index) => {
    const wider = listOfWidths(width + 1, Infinity);
    const cost = FAMILY_COSTS.slice + 0.5 + 2 * index + choiceCost({ weight: 1 }, wider);
    return wider.flatMap((each) => fitSlices(each, width, cost - Math.log2(each.weight), trial));
  });
}

/** The CRC-16 with no init, no xorout and no reflection. */
function bareCrc16(poly: number, message: Uint8Array): number {
  let register = 0;
  for (const byte of message) {
    register ^= byte << 8;
    for (let bit = 0; bit < 8; bit++) register = (register << 1) ^ (-((register >> 15) & 1) & poly);
  }
  return register & 0xffff;
}

/** So many pairs leave few polynomials that fit by luck. */
const TELLING_PAIRS = 3;

/**
 * One byte of a CRC-16 that is in no catalogue. The XOR of two samples of one length has no init and
 * no xorout, but half of its remainder is missing, so every polynomial is tried on it.
 */
export function findUnknownSlices(trial: Trial): Model[] {
  const pairs = observe(trial)
    .flatMap(({ message, value }, index, all) => {
      const last = all[index - 1];
      if (last?.message.length !== message.length) return [];
      const change = message.map((byte, at) => byte ^ last.message[at]);
      return change.some(Boolean) ? { message: change, value: value ^ last.value } : [];
    })
    .slice(0, TELLING_PAIRS);
  if (pairs.length < TELLING_PAIRS) return [];
  const models: Model[] = [];
  for (const refin of [false, true]) {
    const bare = pairs.map(({ message, value }) => ({
      message: refin ? message.map((byte) => reflectedBytes()[byte]) : message,
      value: Number(refin ? reflect(value, 8) : value),
    }));
    const gives = (poly: number, shift: number): boolean =>
      bare.every(({ message, value }) => ((bareCrc16(poly, message) >> shift) & 0xff) === value);
    for (let poly = 1; poly < 0x10000 && models.length < 8; poly += 2) {
      const first = bareCrc16(poly, bare[0].message);
      if (first >> 8 !== bare[0].value && (first & 0xff) !== bare[0].value) continue;
      if (!gives(poly, 0) && !gives(poly, 8)) continue;
      for (const init of [0, 0xffff]) {
        const compute = crc({ width: 16, poly, init, refin, refout: refin });
        const unlisted = { name: '', parameters: compute.model, compute, weight: 0 };
        // The polynomial, the reflection and init take 17 bits, and two more say that it is unlisted.
        models.push(...fitSlices(unlisted, 8, FAMILY_COSTS.slice + 19, trial));
      }
    }
  }
  return models;
}
