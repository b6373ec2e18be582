// Every CRC of up to 64 bits. The simple version, and the register's form, are in register.ts.
import { BLOCK, INPUT, LAGS, REGISTER, SPAN, TABLES } from './layout.ts';

// @inline
function entry(table: i32, byte: u32): u64 {
  return load<u64>(byte * 8 + (TABLES + table * 2048));
}

/** Builds 15 tables from the first. Table k holds what a byte leaves after k zero bytes. */
export function prepare(): void {
  for (let at = 0; at < 15 * 2048; at += 8) {
    const before = load<u64>(at, TABLES);
    store<u64>(at, entry(0, <u32>before & 255) ^ (before >> 8), TABLES + 2048);
  }
}

/** Advances the register 16 bytes a step: the XOR of 16 look-ups, of which 8 wait for the last step. */
export function fold(length: i32): void {
  let register = load<u64>(REGISTER);
  let at = 0;
  for (; at + 16 <= length; at += 16) {
    const head = load<u64>(at, INPUT) ^ register;
    register = 0;
    // @unroll
    for (let table = 0; table < 16; table++) {
      const index = 15 - table;
      if (index < 8) register ^= entry(table, <u32>(head >> <u64>(index * 8)) & 255);
      else register ^= entry(table, load<u8>(at, INPUT + index));
    }
  }
  for (; at < length; at++) {
    register = entry(0, (<u32>register ^ load<u8>(at, INPUT)) & 255) ^ (register >> 8);
  }
  store<u64>(REGISTER, register);
}

/**
 * Long division by P(x)^512 = P(x^512), a multiple of the polynomial P whose terms lie a block
 * apart. So it keeps the CRC, and needs only XORs of whole blocks:
 *   block[i] = input[i] ^ the XOR of quotient[i - lag] for each lag
 * `from` is INPUT for the quotient. For the remainder, it is where zeros follow the last quotient.
 */
export function divide(length: i32, from: i32): void {
  // The register enters through the first bytes.
  store<u64>(INPUT, load<u64>(INPUT) ^ load<u64>(REGISTER));
  store<u64>(REGISTER, 0);
  for (let at = 0; at < length; at += BLOCK) {
    let a = v128.load(at, INPUT);
    let b = v128.load(at, INPUT + 16);
    let c = v128.load(at, INPUT + 32);
    let d = v128.load(at, INPUT + 48);
    for (let term = 0, lag = load<i32>(LAGS); lag; term += 4, lag = load<i32>(term, LAGS)) {
      const back = from + at - lag;
      a = v128.xor(a, v128.load(back));
      b = v128.xor(b, v128.load(back, 16));
      c = v128.xor(c, v128.load(back, 32));
      d = v128.xor(d, v128.load(back, 48));
    }
    v128.store(at, a, INPUT);
    v128.store(at, b, INPUT + 16);
    v128.store(at, c, INPUT + 32);
    v128.store(at, d, INPUT + 48);
  }
  memory.copy(INPUT - SPAN, INPUT + length - SPAN, SPAN);
}
