// Base32, 10 bytes to 16 digits a step, without padding. The simple versions are bytesToDigits and digitsToBytes.
import { INPUT, OUTPUT } from '../../internal/src/window-layout.ts';
import { TABLE } from './layout.ts';

/** Each 16-bit lane holds the two bytes around one digit: shift that to the top, then down. */
// @inline
function digitsOf(lanes: v128): v128 {
  return i16x8.shr_u(i16x8.mul(lanes, i16x8(1, 32, 4, 128, 16, 2, 64, 8)), 11);
}

export function encode(length: i32): i32 {
  const first = v128.load(TABLE);
  const second = v128.load(TABLE, 16);
  store<u16>(length, 0, INPUT);
  for (let at = 0, to = 0; at < length; at += 10, to += 16) {
    const bytes = v128.load(at, INPUT);
    const values = i8x16.narrow_i16x8_u(
      digitsOf(i8x16.shuffle(bytes, bytes, 1, 0, 1, 0, 2, 1, 2, 1, 3, 2, 4, 3, 4, 3, 5, 4)),
      digitsOf(i8x16.shuffle(bytes, bytes, 6, 5, 6, 5, 7, 6, 7, 6, 8, 7, 9, 8, 9, 8, 10, 9)),
    );
    const upperHalf = i8x16.swizzle(second, i8x16.sub(values, i8x16.splat(16)));
    v128.store(to, v128.or(i8x16.swizzle(first, values), upperHalf), OUTPUT);
  }
  return (length * 8 + 4) / 5;
}

/** The complemented values of the codes in one row of 16, and 0 for the other codes. */
// @inline
function lookUp(codes: v128, row: i32): v128 {
  return i8x16.swizzle(v128.not(v128.load(row, TABLE)), i8x16.sub(codes, i8x16.splat(<i8>row)));
}

/** Returns -1 if anything is not a digit. */
export function decode(length: i32): i32 {
  // "A" is a digit of every alphabet; those after the input reach only bytes that are not counted.
  v128.store(length, i8x16.splat(0x41), INPUT);
  let seen = i8x16.splat(0);
  for (let at = 0, to = 0; at < length; at += 16, to += 10) {
    const codes = v128.load(at, INPUT);
    const upper = v128.or(lookUp(codes, 0x40), lookUp(codes, 0x50));
    const lower = v128.or(lookUp(codes, 0x60), lookUp(codes, 0x70));
    const values = v128.not(v128.or(lookUp(codes, 0x30), v128.or(upper, lower)));
    seen = v128.or(seen, values);
    // Join neighbours: 5 bits to 10, to 20, to 40.
    const tens = v128.or(i16x8.shr_u(i16x8.shl(values, 11), 6), i16x8.shr_u(values, 8));
    const twenties = i32x4.dot_i16x8_s(tens, i32x4.splat(0x00010400));
    const blocks = v128.or(i64x2.shl(twenties, 20), i64x2.shr_u(twenties, 32));
    v128.store(
      to,
      i8x16.shuffle(blocks, blocks, 4, 3, 2, 1, 0, 12, 11, 10, 9, 8, 0, 0, 0, 0, 0, 0),
      OUTPUT,
    );
  }
  return i8x16.bitmask(seen) ? -1 : (length * 5) >> 3;
}
