import { nativeBuffer } from '@x/internal';

type WithToBase64 = Uint8Array & {
  toBase64?(options?: { alphabet: string; omitPadding: boolean }): string;
};

/** Base64 from the engine or Buffer, with each alphabet's default padding. */
export function encodeNatively(bytes: WithToBase64, url: boolean): string | undefined {
  const buffer = nativeBuffer()?.prototype;
  if (buffer) return (url ? buffer.base64urlSlice : buffer.base64Slice).call(bytes);
  return bytes.toBase64?.(url ? { alphabet: 'base64url', omitPadding: true } : undefined);
}

/**
 * Decodes by Buffer, which is no validator: it takes both alphabets and cuts each character to its
 * low byte. It also skips all else, but then the result comes out short.
 */
export function decodeNatively(
  text: string,
  target: Uint8Array,
  size: number,
  url: boolean,
): boolean {
  const buffer = nativeBuffer();
  return (
    !!buffer &&
    !text.includes(url ? '+' : '-') &&
    !text.includes(url ? '/' : '_') &&
    // V8 answers this without a scan when the string is stored a byte a character.
    !/[\u0100-\uffff]/.test(text) &&
    buffer.prototype.base64Write.call(target, text, 0, size) === size
  );
}
