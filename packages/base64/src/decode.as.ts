// 16 digits to 12 bytes a step, without padding. The simple version is digitsToBytes.
import { INPUT, OUTPUT } from '../../internal/src/window-layout.ts';

/** `c62` and `c63` are the two digits in which the alphabets differ. Returns -1 if anything is not a digit. */
export function convert(length: i32, c62: i32, c63: i32): i32 {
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
