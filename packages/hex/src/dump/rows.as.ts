// Rows of 16 bytes. The simple version is writeRows. After its offset, a row is five vectors, each
//   swizzle(high digits, A) | swizzle(low digits, B) | swizzle(characters, C) | D
// where an index of 16 or more gives zero, and D holds the spaces and punctuation.
import { DIGITS, INPUT, OUTPUT, PLAN, PLAN_LENGTH } from './kernel-layout.ts';

// @inline
function lookUp(digits: v128, nibbles: v128): v128 {
  return i8x16.swizzle(digits, v128.and(nibbles, i8x16.splat(15)));
}

/** Returns the length of the rows. Each has an offset of `width` digits and `rest` more characters. */
export function write(length: i32, start: f64, width: i32, rest: i32): i32 {
  const lower = v128.load(DIGITS);
  const digits = v128.load(DIGITS, 16);
  // Digit k of the offset is nibble `width - 1 - k`: the high one of its byte if that is odd.
  const nibbles = i8x16.sub(
    i8x16.splat(<i8>(width - 1)),
    i8x16(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15),
  );
  const sources = v128.and(i16x8.shr_u(nibbles, 1), i8x16.splat(7));
  const isHigh = i8x16.neg(v128.and(nibbles, i8x16.splat(1)));
  let to = 0;
  for (let at = 0; at < length; at += 16) {
    const offset = i8x16.swizzle(i64x2.splat(<i64>start + at), sources);
    v128.store(to, lookUp(lower, v128.bitselect(i16x8.shr_u(offset, 4), offset, isHigh)), OUTPUT);
    to += width;

    const bytes = v128.load(at, INPUT);
    const high = lookUp(digits, i16x8.shr_u(bytes, 4));
    const low = lookUp(digits, bytes);
    // Adding 1 takes 0x7f and above below zero.
    const isVisible = i8x16.gt_s(i8x16.add(bytes, i8x16.splat(1)), i8x16.splat(0x20));
    const characters = v128.bitselect(bytes, i8x16.splat(0x2e), isVisible);
    // @unroll
    for (let part = 0; part < 80; part += 16) {
      const plan = PLAN + part;
      const pairs = v128.or(
        i8x16.swizzle(high, v128.load(plan)),
        i8x16.swizzle(low, v128.load(plan + PLAN_LENGTH)),
      );
      const text = i8x16.swizzle(characters, v128.load(plan + PLAN_LENGTH * 2));
      v128.store(
        to,
        v128.or(v128.or(pairs, text), v128.load(plan + PLAN_LENGTH * 3)),
        OUTPUT + part,
      );
    }
    to += rest;
  }
  return to;
}
