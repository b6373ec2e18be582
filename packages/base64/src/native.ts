import { bufferEncoder, fillNatively, isBun, lazy, nativeBuffer } from '@x/internal';

type EngineBytes = Uint8Array & {
  toBase64?(options?: object): string;
  setFromBase64?(text: string, options?: object): { written: number };
};

const URL_SAFE = { alphabet: 'base64url', omitPadding: true };

/** In Node 26, `toBase64` runs at 0.6 of Buffer's speed for 32 B, and twice it for 64 KiB. */
const ENGINE_FROM = 512;

const standardSlice = /* @__PURE__ */ lazy(() =>
  isBun() ? undefined : bufferEncoder('base64Slice'),
);
const urlSlice = /* @__PURE__ */ lazy(() => bufferEncoder('base64urlSlice'));

/** Base64 from the engine or Buffer, with each alphabet's default padding. */
export function encodeNatively(bytes: EngineBytes, url: boolean): string | undefined {
  if (!url && bytes.toBase64 && bytes.length >= ENGINE_FROM) return bytes.toBase64();
  return url
    ? (urlSlice()?.(bytes) ?? bytes.toBase64?.(URL_SAFE))
    : (standardSlice()?.(bytes) ?? bytes.toBase64?.());
}

/**
 * Neither decoder is strict, but what they skip makes the result come out short. Buffer also takes
 * both alphabets, and cuts each character to its low byte.
 */
export function decodeNatively(
  text: string,
  target: EngineBytes,
  length: number,
  url: boolean,
): boolean {
  const buffer = nativeBuffer();
  return fillNatively(target, length, (room) => {
    if (!buffer || isBun()) return room.setFromBase64?.(text, url ? URL_SAFE : undefined).written;
    const isMisread =
      text.includes(url ? '+' : '-') ||
      text.includes(url ? '/' : '_') ||
      // V8 answers this without a scan when the string is stored a byte a character.
      /[\u0100-\uffff]/.test(text);
    return isMisread ? -1 : buffer.prototype.base64Write.call(room, text, 0, length);
  });
}
