import {
  allocate,
  completeUtf8,
  lazy,
  measureUtf8,
  sequenceLength,
  textEncoder,
  writeUtf8,
} from '@x/internal';
import type { Charset, Codec } from '../charset.ts';
import { decodePoints } from './points.ts';
import { wellFormed } from './surrogates.ts';

/** Below this length, a loop costs less than a call into `TextEncoder`. */
const ENCODER_FROM = 64;

const strictDecoder = /* @__PURE__ */ lazy(
  () => new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }),
);

function readPoint(bytes: Uint8Array, at: number): number {
  const length = sequenceLength(bytes, at);
  if (length < 0) return length;
  let point = length > 1 ? bytes[at] & (0x7f >> length) : bytes[at];
  for (let next = 1; next < length; next++) point = (point << 6) | (bytes[at + next] & 63);
  return point * 8 + length;
}

const codec: Codec = {
  name: 'utf-8',
  kind: 'unicode',
  width: 1,
  complete: completeUtf8,
  decode(bytes, invalid) {
    if (ACCELERATED && globalThis.TextDecoder) {
      try {
        return strictDecoder().decode(bytes);
      } catch {
        // The portable decoder finds the cause.
      }
    }
    return decodePoints(bytes, invalid, readPoint);
  },
  encode(given, invalid) {
    const text = wellFormed(given, invalid);
    if (typeof text === 'number') return text;
    const encoder = ACCELERATED && text.length >= ENCODER_FROM && textEncoder();
    if (encoder) return encoder.encode(text);
    const bytes = allocate(measureUtf8(text));
    writeUtf8(text, bytes, false, 0);
    return bytes;
  },
};

export const utf8: Charset = codec;
