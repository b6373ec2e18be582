// Drops whitespace. The simple version: `if (!isSpace(input[at])) output[count++] = input[at]`.
import { INPUT, OUTPUT } from '../window-layout.ts';

export function dropSpaces(length: i32): i32 {
  // A byte is a space when the entry for its low nibble is the byte itself.
  const spaces = i8x16(0x20, 0, 0, 0, 0, 0, 0, 0, 0, 0x09, 0x0a, 0, 0x0c, 0x0d, 0, 0);
  const nibble = i8x16.splat(15);
  v128.store(length, i8x16.splat(0x41), INPUT);
  let at = 0;
  let count = 0;
  while (at < length) {
    const codes = v128.load(at, INPUT);
    const found = i8x16.bitmask(i8x16.eq(i8x16.swizzle(spaces, v128.and(codes, nibble)), codes));
    v128.store(count, codes, OUTPUT);
    if (found === 0) {
      at += 16;
      count += 16;
    } else {
      count += ctz(found);
      at += ctz(found) + 1;
    }
  }
  return count - (at - length);
}
