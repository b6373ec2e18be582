// One loop serves every CRC: `register = table[(register ^ byte) & 255] ^ (register >>> 8)`. It
// wants the byte that meets the next input lowest. A reflected register is that already; any other
// is moved up to a whole number of bytes, and its bytes are reversed.
import { type FullCrcModel, reverse, timesX } from './model.ts';

/** A register of the catalogue's form, in the loop's form. */
export function toLoopForm(register: bigint, { width, refin }: FullCrcModel): bigint {
  return refin
    ? reverse(register, width)
    : reverse(register << BigInt(-width & 7), Math.ceil(width / 8), 8);
}

/** The 32-bit limb of a value, lowest first, as a signed integer. */
export function limb(value: bigint, index: number): number {
  return Number(BigInt.asIntN(32, value >> BigInt(index * 32)));
}

/** The loop's table: 256 entries of the lowest limb, then 256 of each higher one. */
export function makeTable(model: FullCrcModel, limbs: number): Int32Array {
  const table = new Int32Array(limbs * 256);
  // The bit that enters last leaves the polynomial, and each earlier one that times x.
  for (let bit = 0, entry = model.poly; bit < 8; bit++, entry = timesX(entry, model)) {
    const shifted = toLoopForm(entry, model);
    for (let index = 0; index < limbs; index++) {
      table[index * 256 + (model.refin ? 128 >> bit : 1 << bit)] = limb(shifted, index);
    }
  }
  // The table is linear, so the other entries are sums of those.
  for (let at = 0; at < table.length; at++) {
    const lowest = at & -at & 255;
    if (lowest !== (at & 255)) table[at] = table[at ^ lowest] ^ table[(at & ~255) | lowest];
  }
  return table;
}
