// Base64, 12 bytes to 16 digits a step, without padding. The simple versions are in portable.ts.
// `c62` and `c63` are the two digits in which the alphabets differ.
import { INPUT, OUTPUT } from '../../internal/src/window-layout.ts';

export function encode(length: i32, c62: i32, c63: i32): i32 {
  // digit = value + shifts[class], class: 0 for a-z, 1-10 for 0-9, 11 and 12 for 62 and 63, 13 for A-Z
  let shifts = i8x16(71, -4, -4, -4, -4, -4, -4, -4, -4, -4, -4, 0, 0, 65, 0, 0);
  shifts = i8x16.replace_lane(shifts, 11, <i8>(c62 - 62));
  shifts = i8x16.replace_lane(shifts, 12, <i8>(c63 - 63));
  store<u16>(length, 0, INPUT);
  for (let at = 0, to = 0; at < length; at += 12, to += 16) {
    // Each 16-bit lane gets the two bytes that hold two digits: bits 15-4, or bits 11-0.
    const bytes = v128.load(at, INPUT);
    const lanes = i8x16.shuffle(bytes, bytes, 1, 0, 2, 1, 4, 3, 5, 4, 7, 6, 8, 7, 10, 9, 11, 10);
    const top = i16x8.mul(lanes, i32x4.splat(0x00100001));
    const values = v128.or(i16x8.shr_u(top, 10), v128.and(i16x8.shl(top, 4), i16x8.splat(0x3f00)));
    const capitals = v128.and(i8x16.lt_s(values, i8x16.splat(26)), i8x16.splat(13));
    const classes = v128.or(i8x16.sub_sat_u(values, i8x16.splat(51)), capitals);
    v128.store(to, i8x16.add(values, i8x16.swizzle(shifts, classes)), OUTPUT);
  }
  return (length * 4 + 2) / 3;
}

/** Returns -1 if anything is not a digit. */
export function decode(length: i32, c62: i32, c63: i32): i32 {
  // A code is a letter or 0-9 when the entries for its two nibbles share a bit.
  const lows = i8x16(5, 7, 7, 7, 7, 7, 7, 7, 7, 7, 6, 2, 2, 2, 2, 2);
  const highs = i8x16(0, 0, 0, 1, 2, 4, 2, 4, 0, 0, 0, 0, 0, 0, 0, 0);
  const shifts = i8x16(0, 0, 0, 4, -65, -65, -71, -71, 0, 0, 0, 0, 0, 0, 0, 0);
  const nibble = i8x16.splat(15);
  v128.store(length, i8x16.splat(0x41), INPUT);
  let bad = i8x16.splat(0);
  for (let at = 0, to = 0; at < length; at += 16, to += 12) {
    const codes = v128.load(at, INPUT);
    const high = v128.and(i16x8.shr_u(codes, 4), nibble);
    const shared = v128.and(
      i8x16.swizzle(lows, v128.and(codes, nibble)),
      i8x16.swizzle(highs, high),
    );
    const is63 = i8x16.eq(codes, i8x16.splat(<i8>c63));
    const isSign = v128.or(i8x16.eq(codes, i8x16.splat(<i8>c62)), is63);
    bad = v128.or(bad, i8x16.eq(v128.or(shared, isSign), i8x16.splat(0)));
    const signs = i8x16.sub(i8x16.splat(62), is63);
    const values = v128.bitselect(signs, i8x16.add(codes, i8x16.swizzle(shifts, high)), isSign);
    // block = (a << 6 | b) << 12 | (c << 6 | d)
    const pairs = v128.or(i16x8.shr_u(i16x8.shl(values, 10), 4), i16x8.shr_u(values, 8));
    const blocks = i32x4.dot_i16x8_s(pairs, i32x4.splat(0x00011000));
    v128.store(
      to,
      i8x16.shuffle(blocks, blocks, 2, 1, 0, 6, 5, 4, 10, 9, 8, 14, 13, 12, 0, 0, 0, 0),
      OUTPUT,
    );
  }
  return v128.any_true(bad) ? -1 : (length * 3) >> 2;
}
