import {
  allocate,
  assertEncoded,
  type Bytes,
  codeAt,
  cut,
  type Incremental,
  incremental,
  prepend,
  toStream,
} from '@x/internal';
import { readDigits } from './decode.ts';
import { diagnose, digitValue } from './portable.ts';

/** `decodeHex` in chunks. */
export function createHexDecoder(): Incremental<string | Uint8Array, Bytes> {
  let held: number[] = [];
  let offset = 0;
  return incremental({
    write(chunk) {
      assertEncoded(chunk);
      const input = prepend(held, chunk);
      const bytes = allocate(input.length >>> 1);
      const paired = bytes.length * 2;
      held = paired < input.length ? [codeAt(input, paired)] : [];
      if (held.some((code) => digitValue(code) < 0)) throw diagnose(input, offset);
      readDigits(cut(input, 0, paired), bytes, offset);
      offset += paired;
      return bytes;
    },
    end() {
      if (held.length > 0) throw diagnose(prepend(held, ''), offset);
      return new Uint8Array(0);
    },
  });
}

/** `createHexDecoder` as a web stream. */
export function hexDecoderStream(): TransformStream<string | Uint8Array, Bytes> {
  return toStream(createHexDecoder());
}
