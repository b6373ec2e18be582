import { expect } from 'vitest';

/** What a call throws, as `SyntaxError INVALID_CHARACTER 2`, `RangeError TOO_LARGE` or `TypeError`. */
export function faultOf(call: () => unknown): string {
  try {
    call();
  } catch (error) {
    const { name, code, offset } = error as Error & { code?: string; offset?: number };
    return [name, code, offset].filter((part) => part !== undefined).join(' ');
  }
  return 'no error';
}

/** Bytes out are a plain `Uint8Array` over a whole, ordinary buffer. */
export function expectOwnBuffer(bytes: Uint8Array): void {
  expect(Object.getPrototypeOf(bytes)).toBe(Uint8Array.prototype);
  expect(bytes.buffer).toBeInstanceOf(ArrayBuffer);
  expect([bytes.byteOffset, bytes.buffer.byteLength]).toEqual([0, bytes.length]);
}
