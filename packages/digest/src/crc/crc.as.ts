// Every CRC of up to 64 bits, 16 bytes a step. The simple version, and the register's form, are in
// register.ts. Table k holds what a byte leaves after k more zero bytes, so a step is the XOR of 16
// look-ups, of which only those under the register wait for the last step.
import { INPUT, LIMBS, REGISTER, TABLES } from './layout.ts';

// @inline
function entry<T>(table: i32, byte: u32): T {
  return load<T>(byte * <u32>sizeof<T>() + (TABLES + table * 256 * <i32>sizeof<T>()));
}

// @inline
function foldByte<T extends number>(register: T, byte: u32): T {
  return entry<T>(0, (<u32>register ^ byte) & 255) ^ (register >> 8);
}

// @inline
function expand<T extends number>(): void {
  const size = <i32>sizeof<T>();
  for (let index = 0; index < 256; index++) {
    store<u32>(index * size, load<u32>(index * 4, LIMBS), TABLES);
    if (size === 8) store<u32>(index * size, load<u32>(index * 4, LIMBS + 1024), TABLES + 4);
  }
  for (let at = 256 * size; at < 4096 * size; at += size) {
    store<T>(at, foldByte<T>(load<T>(at - 256 * size, TABLES), 0), TABLES);
  }
}

// @inline
function advance<T extends number>(start: T, length: i32): void {
  let register = start;
  let at = 0;
  for (; at + 16 <= length; at += 16) {
    const head = load<T>(at, INPUT) ^ register;
    register = 0;
    // @unroll
    for (let table = 0; table < 16; table++) {
      const index = 15 - table;
      if (index < <i32>sizeof<T>())
        register ^= entry<T>(table, <u32>(head >> <T>(index * 8)) & 255);
      else register ^= entry<T>(table, load<u8>(at, INPUT + index));
    }
  }
  for (; at < length; at++) register = foldByte<T>(register, load<u8>(at, INPUT));
  store<T>(REGISTER, register);
}

/** Builds the 16 tables from the one at LIMBS. */
export function prepare(isWide: bool): void {
  if (isWide) expand<u64>();
  else expand<u32>();
}

export function fold(isWide: bool, low: u32, high: u32, length: i32): void {
  if (isWide) advance<u64>(((<u64>high) << 32) | low, length);
  else advance<u32>(low, length);
}
