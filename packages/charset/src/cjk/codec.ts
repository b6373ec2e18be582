// @exodus/bytes does the mapping. It reports no position and replaces nothing on encoding, so both
// are added here.
import { createMultibyteDecoder, createMultibyteEncoder } from '@exodus/bytes/multi-byte.js';
import { assertStringFits, type Bytes, lazy } from '@x/internal';
import type { Codec } from '../charset.ts';

/** A fault is sought in steps of this many bytes, and then byte by byte. */
const SEARCH_STEP = 4096;

/** The result, or undefined for input that @exodus/bytes refuses. */
function attempt<Result>(step: () => Result): Result | undefined {
  try {
    return step();
  } catch (error) {
    if (error instanceof TypeError) return undefined;
    throw error;
  }
}

/** The start of the first step from `from` on that a strict decoder refuses, or the length. */
function findRefusal(name: string, bytes: Uint8Array, from: number, step: number): number {
  const decode = createMultibyteDecoder(name);
  decode(bytes.subarray(0, from), true);
  for (let at = from; at < bytes.length; at += step) {
    if (attempt(() => decode(bytes.subarray(at, at + step), true)) === undefined) return at;
  }
  return bytes.length;
}

export function multiByte(name: string, complete: Codec['complete']): Codec {
  const encoder = lazy(() => createMultibyteEncoder(name));
  // For each code point: 0 until it is tried, then 1 if the charset has it and -1 if not.
  const known = lazy(() => new Int8Array(0x110000));

  function findUnmappable(text: string, from: number): number {
    const has = known();
    for (let at = from; at < text.length; at++) {
      const point = text.codePointAt(at) as number;
      has[point] ||= attempt(() => encoder()(String.fromCodePoint(point))) ? 1 : -1;
      if (has[point] < 0) return at;
      if (point > 0xffff) at++;
    }
    return -1;
  }

  function replaceUnmappable(text: string, replacement: string): string {
    let mended = '';
    let from = 0;
    for (let at = findUnmappable(text, 0); at >= 0; at = findUnmappable(text, from)) {
      mended += text.slice(from, at) + replacement;
      from = at + ((text.codePointAt(at) as number) > 0xffff ? 2 : 1);
    }
    return mended + text.slice(from);
  }

  return {
    name,
    kind: 'multi-byte',
    complete,
    decode(given, invalid) {
      assertStringFits(given.length);
      // @exodus/bytes refuses an array of another realm.
      const bytes = new Uint8Array(given.buffer, given.byteOffset, given.length);
      const text = attempt(() => createMultibyteDecoder(name, invalid !== 'error')(bytes));
      if (text !== undefined) return invalid === 'skip' ? text.replaceAll('\ufffd', '') : text;
      const near = findRefusal(name, bytes, 0, SEARCH_STEP);
      return complete(bytes.subarray(0, findRefusal(name, bytes, near, 1)));
    },
    encode(text, invalid) {
      const bytes = attempt(() => encoder()(text));
      if (!bytes && invalid === 'error') return findUnmappable(text, 0);
      const result = bytes ?? encoder()(replaceUnmappable(text, invalid === 'skip' ? '' : '?'));
      const isOwn = result.constructor === Uint8Array && result.buffer.byteLength === result.length;
      return isOwn ? (result as Bytes) : new Uint8Array(result);
    },
  };
}
