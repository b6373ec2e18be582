/** Advances a register of up to 32 bits, in the form that register.ts describes. */
export function foldNarrow(table: Int32Array, register: number, bytes: Uint8Array): number {
  for (let at = 0; at < bytes.length; at++)
    register = table[(register ^ bytes[at]) & 255] ^ (register >>> 8);
  return register;
}
