import { assertBytes, isRecent, nativeBuffer, readUtf8 } from '@x/internal';
import { decodeByKernel } from './kernel.ts';
import { decodeNatively, decodeShort, nativeChecks } from './native.ts';
import { type DecodeUtf8Options, replaces, stripsBom } from './options.ts';

/** Bytes from which the kernel beats a scalar decoder: 351 against 906 ns for 128 on Node 20. */
const KERNEL_FROM = 96;

/** Half of V8's longest string, so that the kernel's result always fits. */
const KERNEL_BELOW = 0x1000_0000;

function decodeQuickly(bytes: Uint8Array): string | undefined {
  if (bytes.length < KERNEL_FROM) return decodeShort(bytes);
  // A recent server decodes 2 to 4 times as fast as the kernel.
  const buffer = !isRecent() && nativeBuffer();
  if (!buffer || bytes.length >= KERNEL_BELOW) return decodeNatively(bytes);
  return nativeChecks()?.isAscii?.(bytes)
    ? buffer.prototype.latin1Slice.call(bytes)
    : (decodeByKernel(bytes) ?? decodeNatively(bytes));
}

/** `start` is the offset of `bytes` in their stream. */
export function decodeAt(bytes: Uint8Array, replace: boolean, start: number): string {
  return (ACCELERATED && decodeQuickly(bytes)) || readUtf8(bytes, replace, start);
}

export function withoutBom(text: string): string {
  return text.charCodeAt(0) === 0xfeff ? text.slice(1) : text;
}

/** Refuses overlong forms, surrogates, code points past U+10FFFF and a cut-short end. */
export function decodeUtf8(bytes: Uint8Array, options?: DecodeUtf8Options): string {
  assertBytes(bytes);
  const strip = stripsBom(options);
  const text = decodeAt(bytes, replaces(options), 0);
  return strip ? withoutBom(text) : text;
}
