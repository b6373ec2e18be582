// 12 bytes to 16 digits a step, without padding. The simple version is bytesToDigits.
import { INPUT, OUTPUT } from '../../internal/src/window-layout.ts';

/** `c62` and `c63` are the two digits in which the alphabets differ. */
export function convert(length: i32, c62: i32, c63: i32): i32 {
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
