import { nativeBuffer } from '@x/internal';

/** Lower-case hex from the engine or Buffer, where there is either. */
export function encodeNatively(bytes: Uint8Array & { toHex?(): string }): string | undefined {
  return bytes.toHex?.() ?? nativeBuffer()?.prototype.hexSlice.call(bytes);
}
