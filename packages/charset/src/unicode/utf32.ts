import { allocate, trim } from '@x/internal';
import type { Charset, Codec } from '../charset.ts';
import { marked } from './marked.ts';
import { decodePoints } from './points.ts';
import { wellFormed } from './surrogates.ts';

function inOrder(name: string, isBigEndian: boolean): Codec {
  const flip = isBigEndian ? 3 : 0;

  function readPoint(bytes: Uint8Array, at: number): number {
    if (at + 4 > bytes.length) return at - bytes.length;
    let point = 0;
    for (let place = 3; place >= 0; place--) point = point * 256 + bytes[at + (place ^ flip)];
    return point > 0x10ffff || point >> 11 === 0x1b ? -4 : point * 8 + 4;
  }

  return {
    name,
    kind: 'unicode',
    width: 4,
    isBigEndian,
    complete: (bytes) => bytes.length - (bytes.length % 4),
    decode: (bytes, invalid) => decodePoints(bytes, invalid, readPoint),
    encode(given, invalid) {
      const text = wellFormed(given, invalid);
      if (typeof text === 'number') return text;
      const bytes = allocate(text.length * 4);
      const view = new DataView(bytes.buffer);
      let written = 0;
      for (let at = 0; at < text.length; at++, written += 4) {
        const point = text.codePointAt(at) as number;
        view.setUint32(written, point, !isBigEndian);
        if (point > 0xffff) at++;
      }
      return trim(bytes, written);
    },
  };
}

export const utf32le: Charset = /* @__PURE__ */ inOrder('utf-32le', false);
export const utf32be: Charset = /* @__PURE__ */ inOrder('utf-32be', true);

/** Reads in the order of its mark, which it strips. Writes a mark and little-endian. */
export const utf32: Charset = /* @__PURE__ */ marked('utf-32', utf32le, utf32be);
