import { assertEncoded, lazy, measureUtf8, textEncoder, writeUtf8 } from '@x/internal';
import type { Data } from '../algorithm.ts';

/** UTF-16 units from which `TextEncoder` repays the call. It ties at 30 on Node 20, and at 120 in Chromium. */
const NATIVE_FROM = 64;

/** The longest text that is encoded without an allocation. */
const SHORT = 4096;

const shortRoom = /* @__PURE__ */ lazy(() => new Uint8Array(SHORT * 3));

/** Strict UTF-8, valid until the next call. `start` is the offset of `text` in its stream. */
export function textToBytes(
  text: string & { isWellFormed?(): boolean },
  start: number,
): Uint8Array {
  const room = ACCELERATED && text.length <= SHORT ? shortRoom() : new Uint8Array(text.length * 3);
  const written =
    ACCELERATED &&
    text.length >= NATIVE_FROM &&
    text.isWellFormed?.() &&
    textEncoder()?.encodeInto(text, room).written;
  return room.subarray(0, written || writeUtf8(text, room, false, start));
}

/** Valid until the next call. */
export function toBytes(data: Data): Uint8Array {
  assertEncoded(data);
  return typeof data === 'string' ? textToBytes(data, 0) : data;
}

/** Bytes to keep, such as a key's. */
export function toOwnBytes(data: Data): Uint8Array {
  assertEncoded(data);
  if (typeof data !== 'string') return new Uint8Array(data);
  const bytes = new Uint8Array(measureUtf8(data));
  writeUtf8(data, bytes, false, 0);
  return bytes;
}
