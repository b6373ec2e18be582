import { allocate, type Bytes, builtinModule, lazy, nativeBuffer } from '@x/internal';

const asciiCheck = /* @__PURE__ */ lazy(
  () => builtinModule<{ isAscii?(bytes: Uint8Array): boolean }>('node:buffer')?.isAscii,
);

/** Engines answer this at once for a string that they store in one byte a character. */
const ABOVE_LATIN1 = /[\u0100-\uffff]/;

/**
 * A browser's own decoder for a charset, if it gives just this table's characters. Its labels mean
 * other charsets at times, and Node's decoders are both wrong and slow.
 */
export function findDecoder(name: string, units: Uint16Array): TextDecoder | undefined {
  if (nativeBuffer()) return undefined;
  try {
    const decoder = new TextDecoder(name, { fatal: true });
    const text = decoder.decode(Uint8Array.from(units.keys()));
    return text === String.fromCharCode(...units) ? decoder : undefined;
  } catch {
    return undefined;
  }
}

/** Undefined if the decoder refuses, as it does shared memory. */
export function decodeBy(decoder: TextDecoder | undefined, bytes: Uint8Array): string | undefined {
  try {
    return decoder?.decode(bytes);
  } catch {
    return undefined;
  }
}

/** Text whose every character is its own byte needs only a copy. `isLatin1` says that all bytes stand for themselves; otherwise only ASCII does. */
export function decodeByCopy(bytes: Uint8Array, isLatin1: boolean): string | undefined {
  return isLatin1 || asciiCheck()?.(bytes)
    ? nativeBuffer()?.prototype.latin1Slice.call(bytes, 0, bytes.length)
    : undefined;
}

export function encodeByCopy(text: string, isLatin1: boolean): Bytes | undefined {
  const buffer = nativeBuffer();
  if (!buffer || ABOVE_LATIN1.test(text)) return undefined;
  if (!isLatin1 && buffer.byteLength(text) !== text.length) return undefined;
  const bytes = allocate(text.length);
  buffer.prototype.latin1Write.call(bytes, text, 0, text.length);
  return bytes;
}
