import { allocate, nativeBuffer } from '@x/internal';
import type { Charset, Codec } from '../charset.ts';
import { marked } from './marked.ts';
import { decodePoints } from './points.ts';
import { wellFormed } from './surrogates.ts';

/** Longer input may not fit in a string, which the portable decoder reports. */
const NATIVE_UP_TO = 0x1000_0000;

function inOrder(name: string, isBigEndian: boolean): Codec {
  const [low, high] = isBigEndian ? [1, 0] : [0, 1];
  const unitAt = (bytes: Uint8Array, at: number): number =>
    bytes[at + low] | (bytes[at + high] << 8);

  function readPoint(bytes: Uint8Array, at: number): number {
    const left = bytes.length - at;
    if (left < 2) return -1;
    const unit = unitAt(bytes, at);
    if (unit >> 11 !== 0x1b) return unit * 8 + 2;
    if (unit >= 0xdc00) return -2;
    if (left < 4) return -left;
    const next = unitAt(bytes, at + 2);
    return next >> 10 === 0x37 ? (((unit - 0xd7c0) << 10) | (next & 1023)) * 8 + 4 : -2;
  }

  return {
    name,
    kind: 'unicode',
    width: 2,
    isBigEndian,
    complete(bytes) {
      const even = bytes.length - (bytes.length % 2);
      return even > 0 && bytes[even - 2 + high] >> 2 === 0x36 ? even - 2 : even;
    },
    decode(bytes, invalid) {
      if (ACCELERATED && !isBigEndian && bytes.length % 2 === 0 && bytes.length <= NATIVE_UP_TO) {
        const text = nativeBuffer()?.prototype.ucs2Slice.call(bytes, 0, bytes.length);
        if (text !== undefined && wellFormed(text, 'error') === text) return text;
      }
      return decodePoints(bytes, invalid, readPoint);
    },
    encode(given, invalid) {
      const text = wellFormed(given, invalid);
      if (typeof text === 'number') return text;
      const bytes = allocate(text.length * 2);
      const buffer = ACCELERATED && !isBigEndian && nativeBuffer();
      if (buffer) {
        buffer.prototype.ucs2Write.call(bytes, text, 0, bytes.length);
        return bytes;
      }
      for (let at = 0; at < text.length; at++) {
        const unit = text.charCodeAt(at);
        bytes[at * 2 + low] = unit;
        bytes[at * 2 + high] = unit >> 8;
      }
      return bytes;
    },
  };
}

export const utf16le: Charset = /* @__PURE__ */ inOrder('utf-16le', false);
export const utf16be: Charset = /* @__PURE__ */ inOrder('utf-16be', true);

/** Reads in the order of its mark, which it strips. Writes a mark and little-endian. */
export const utf16: Charset = /* @__PURE__ */ marked('utf-16', utf16le, utf16be);
