import { assertEncoded, measureUtf8, textEncoder, writeUtf8 } from '@x/internal';
import type { Data } from '../algorithm.ts';

/** UTF-16 units from which `TextEncoder` repays the call. */
const NATIVE_FROM = 128;

/** Strict UTF-8. `start` is the offset of `text` in its stream. */
export function textToBytes(text: string, start: number): Uint8Array {
  if (ACCELERATED && text.length >= NATIVE_FROM) {
    const bytes =
      (text as { isWellFormed?(): boolean }).isWellFormed?.() && textEncoder()?.encode(text);
    if (bytes) return bytes;
  }
  const bytes = new Uint8Array(measureUtf8(text));
  writeUtf8(text, bytes, false, start);
  return bytes;
}

export function toBytes(data: Data): Uint8Array {
  assertEncoded(data);
  return typeof data === 'string' ? textToBytes(data, 0) : data;
}
