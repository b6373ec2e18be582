import { allocate, assertEncoded, assertRoom, type Bytes, type Encoded } from '@x/internal';
import { decodeByKernel } from './kernel.ts';
import { decodeNatively, decodeWhole } from './native.ts';
import { decodePortably, diagnose } from './portable.ts';

/** Digits from which the engine's decoder repays the call: 233 against 315 ns for 64 in Chromium. */
const NATIVE_FROM = 48;

/** Digits from which the kernel repays its copies: 404 against 577 ns for 120 on Node 20. */
const KERNEL_FROM = 96;

/** Strict decoding. `start` is the input's offset in its stream. */
export function readDigits(input: Encoded, target: Uint8Array, start: number): void {
  if (input.length % 2 === 0) {
    if (ACCELERATED && input.length >= NATIVE_FROM) {
      if (typeof input === 'string' && decodeNatively(input, target)) return;
      if (input.length >= KERNEL_FROM && decodeByKernel(input, target)) return;
    }
    if (decodePortably(input, target)) return;
  }
  throw diagnose(input, start);
}

/** Reads pairs of digits, in either case, and nothing else. */
export function decodeHex(input: string | Uint8Array): Bytes {
  assertEncoded(input);
  const whole = ACCELERATED && typeof input === 'string' && decodeWhole(input);
  if (whole) return whole;
  const bytes = allocate(input.length >>> 1);
  readDigits(input, bytes, 0);
  return bytes;
}

/** Writes the bytes at the start of `target`, and returns their count. */
export function decodeHexInto(input: string | Uint8Array, target: Uint8Array): number {
  assertEncoded(input);
  assertRoom(target, input.length >>> 1);
  readDigits(input, target, 0);
  return input.length >>> 1;
}
