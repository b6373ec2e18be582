import { lazy, probed, ucs2Slice } from '@x/internal';
import { findDecoder } from './find-decoder.ts';

const utf16Decoder = /* @__PURE__ */ probed<TextDecoder>(() =>
  findDecoder('utf-16le', Uint8Array.of(0xff, 0xfe, 0xc3, 0xbf), '\ufeff\ubfc3'),
);

/** UTF-16 units made into a string at a time: few enough arguments for any engine's stack. */
export const BATCH = 8192;

/** Up to this many units, `String.fromCharCode` costs less than a call into `TextDecoder`. */
const DECODER_ABOVE = 64;

/** Room for a batch of little-endian units and one more, so that a pair is never split. */
export const scratch: () => { bytes: Uint8Array; view: DataView } = /* @__PURE__ */ lazy(() => {
  const bytes = new Uint8Array(BATCH * 2 + 2);
  return { bytes, view: new DataView(bytes.buffer) };
});

/** Makes a string of well-formed UTF-16LE: without Buffer, of at most a few batches. */
export function unitsToString(bytes: Uint8Array, start: number, end: number): string {
  const slice = SERVER && ucs2Slice();
  if (slice) return slice(bytes, start, end);
  const decoder = NATIVES && end - start > DECODER_ABOVE * 2 && utf16Decoder();
  if (decoder) return decoder.decode(bytes.subarray(start, end));
  const units = new Array<number>((end - start) / 2);
  for (let at = start, count = 0; at < end; at += 2) {
    units[count++] = bytes[at] | (bytes[at + 1] << 8);
  }
  return String.fromCharCode.apply(null, units);
}
