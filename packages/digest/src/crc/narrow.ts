import { foldByKernel } from './kernel.ts';

/** Bytes from which the kernel is faster, once it holds this table. */
const KERNEL_FROM = 24;

/** Advances a register of up to 32 bits, in the form that register.ts describes. */
export function foldNarrow(table: Int32Array, register: number, bytes: Uint8Array): number {
  if (ACCELERATED && bytes.length >= KERNEL_FROM) {
    const folded = foldByKernel(table, register, 0, bytes);
    if (folded) return folded.getInt32(0, true);
  }
  for (let at = 0; at < bytes.length; at++)
    register = table[(register ^ bytes[at]) & 255] ^ (register >>> 8);
  return register;
}
