import { assertBytes } from '@x/internal';

/** -1, 0 or 1, for `sort`: by unsigned bytes, with a prefix before what extends it. */
export function compareBytes(a: Uint8Array, b: Uint8Array): number {
  assertBytes(a);
  assertBytes(b);
  const shared = Math.min(a.length, b.length);
  for (let at = 0; at < shared; at++) {
    if (a[at] !== b[at]) return a[at] < b[at] ? -1 : 1;
  }
  return Math.sign(a.length - b.length);
}

export function equalBytes(a: Uint8Array, b: Uint8Array): boolean {
  assertBytes(a);
  assertBytes(b);
  return a.length === b.length && compareBytes(a, b) === 0;
}

/**
 * Reads every byte and never branches on one, for comparing MACs. The lengths are not kept secret,
 * and no JavaScript engine promises constant time.
 */
export function equalBytesConstantTime(a: Uint8Array, b: Uint8Array): boolean {
  assertBytes(a);
  assertBytes(b);
  if (a.length !== b.length) return false;
  let difference = 0;
  for (let at = 0; at < a.length; at++) difference |= a[at] ^ b[at];
  return difference === 0;
}
