import { assertBytes, findBadUtf8 } from '@x/internal';
import { nativeChecks } from './native.ts';

/** Bytes from which Node's check repays the call. */
const NATIVE_FROM = 32;

/** Whether `decodeUtf8` would accept the bytes. */
export function isUtf8(bytes: Uint8Array): boolean {
  assertBytes(bytes);
  const check = ACCELERATED && bytes.length >= NATIVE_FROM && nativeChecks()?.isUtf8;
  return check ? check(bytes) : findBadUtf8(bytes) < 0;
}

/** The offset of the first ill-formed sequence, or -1. */
export function findInvalidUtf8(bytes: Uint8Array): number {
  return isUtf8(bytes) ? -1 : findBadUtf8(bytes);
}
