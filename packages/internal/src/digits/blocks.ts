import { type BytesLike, toBytes, toStringOrBytes } from '../arguments/bytes.ts';
import { type Bytes, concat } from '../bytes.ts';
import { codeAt, cut, type Encoded, prepend } from '../encoded.ts';
import { isXbError } from '../errors.ts';
import { type Incremental, incremental } from '../incremental.ts';
import { type DigitTable, PAD } from './table.ts';

/** Makes a one-shot encoder incremental, by giving it whole blocks of `size` bytes until the end. */
export function createBlockEncoder(
  size: number,
  encode: (bytes: Uint8Array) => Bytes,
): Incremental<BytesLike, Bytes> {
  let held = new Uint8Array(0);
  return incremental({
    write(chunk) {
      const bytes = held.length > 0 ? concat([held, toBytes(chunk)]) : toBytes(chunk);
      const whole = bytes.length - (bytes.length % size);
      held = new Uint8Array(bytes.subarray(whole));
      return encode(bytes.subarray(0, whole));
    },
    end: () => encode(held),
  });
}

function codesOf(input: Encoded): number[] {
  return Array.from({ length: input.length }, (_, at) => codeAt(input, at));
}

/** Makes a strict one-shot decoder incremental. `decode` takes its input's offset in the stream. */
export function createBlockDecoder(
  table: DigitTable,
  decode: (input: Encoded, start: number) => Bytes,
): Incremental<string | BytesLike, Bytes> {
  let held: number[] = [];
  let offset = 0;

  /** Whether the start of a block has no fault that more input could not put right. */
  function mayGoOn(rest: Encoded): boolean {
    try {
      if (!codesOf(rest).every((code) => table.values[code] >= 0)) decode(rest, 0);
      return true;
    } catch (error) {
      if (!isXbError(error)) throw error;
      return error.offset === rest.length;
    }
  }

  return incremental({
    write(chunk) {
      const input = prepend(held, toStringOrBytes(chunk));
      let whole = input.length - (input.length % table.block);
      // A padded block waits for the end, since nothing may follow it.
      if (whole > 0 && codeAt(input, whole - 1) === PAD) whole -= table.block;
      const rest = cut(input, whole);
      const endsEarly = whole > 0 && codeAt(input, whole - 1) === PAD;
      // Decoding it all then throws the earliest fault.
      if (endsEarly || !mayGoOn(rest)) decode(input, offset);
      const bytes = decode(cut(input, 0, whole), offset);
      held = codesOf(rest);
      offset += whole;
      return bytes;
    },
    end: () => decode(prepend(held, ''), offset),
  });
}
