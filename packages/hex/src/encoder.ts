import {
  assertBytes,
  type Bytes,
  type Incremental,
  incremental,
  readFlag,
  toStream,
} from '@x/internal';
import { type EncodeHexOptions, encodeToAscii } from './encode.ts';

/** `encodeHex` in chunks. The digits come as ASCII bytes. */
export function createHexEncoder(options?: EncodeHexOptions): Incremental<Uint8Array, Bytes> {
  const upper = readFlag(options, 'upper');
  return incremental({
    write(chunk) {
      assertBytes(chunk);
      return encodeToAscii(chunk, upper);
    },
    end: () => new Uint8Array(0),
  });
}

/** `createHexEncoder` as a web stream. */
export function hexEncoderStream(options?: EncodeHexOptions): TransformStream<Uint8Array, Bytes> {
  return toStream(createHexEncoder(options));
}
