import type { Codec } from '../charset.ts';
import { completeBy, measureGb18030 } from './boundaries.ts';
import { multiByte } from './codec.ts';

/** U+FFFD itself, which skipping must tell from the replacement of a fault. */
const REPLACEMENT = [0x84, 0x31, 0xa4, 0x37];

/** GB 18030 or GBK, which share a decoder. */
export function chinese(name: string): Codec {
  const codec = multiByte(name, completeBy(measureGb18030));
  return {
    ...codec,
    decode(bytes, invalid) {
      if (invalid !== 'skip') return codec.decode(bytes, invalid);
      let text = '';
      let from = 0;
      for (let at = 0; at < bytes.length; at += measureGb18030(bytes, at)) {
        if (bytes[at] === 0x84 && REPLACEMENT.every((byte, index) => bytes[at + index] === byte)) {
          text += `${codec.decode(bytes.subarray(from, at), invalid)}\ufffd`;
          from = at + REPLACEMENT.length;
        }
      }
      return text + codec.decode(bytes.subarray(from), invalid);
    },
  };
}
