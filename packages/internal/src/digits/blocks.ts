import { type Bytes, concat } from '../bytes.ts';
import { assertBytes, assertEncoded } from '../checks.ts';
import { codeAt, cut, type Encoded, prepend } from '../encoded.ts';
import { type Incremental, incremental } from '../incremental.ts';
import type { Dialect } from './dialect.ts';
import { findFault, PAD } from './strict.ts';

/** Makes a one-shot encoder incremental, by giving it whole blocks of `size` bytes until the end. */
export function createBlockEncoder(
  size: number,
  encode: (bytes: Uint8Array) => Bytes,
): Incremental<Uint8Array, Bytes> {
  let held = new Uint8Array(0);
  return incremental({
    write(chunk) {
      assertBytes(chunk);
      const bytes = held.length > 0 ? concat([held, chunk]) : chunk;
      const whole = bytes.length - (bytes.length % size);
      held = new Uint8Array(bytes.subarray(whole));
      return encode(bytes.subarray(0, whole));
    },
    end: () => encode(held),
  });
}

/** Makes a strict one-shot decoder incremental. `decode` takes its input's offset in the stream. */
export function createBlockDecoder(
  dialect: Dialect,
  padded: boolean,
  decode: (input: Encoded, start: number) => Bytes,
): Incremental<Encoded, Bytes> {
  let held: number[] = [];
  let offset = 0;
  return incremental({
    write(chunk) {
      assertEncoded(chunk);
      const input = prepend(held, chunk);
      let whole = input.length - (input.length % dialect.block);
      // A padded block waits for the end, since nothing may follow it.
      if (whole > 0 && codeAt(input, whole - 1) === PAD) whole -= dialect.block;
      const rest = cut(input, whole);
      const endsEarly = whole > 0 && codeAt(input, whole - 1) === PAD;
      if (endsEarly || findFault(rest, dialect, padded, 0, true)) {
        throw findFault(input, dialect, padded, offset, true);
      }
      const bytes = decode(cut(input, 0, whole), offset);
      held = Array.from({ length: rest.length }, (_, at) => codeAt(rest, at));
      offset += whole;
      return bytes;
    },
    end: () => decode(prepend(held, ''), offset),
  });
}
