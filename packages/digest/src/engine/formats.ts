import type { Bytes } from '@x/internal';

/** How an algorithm's natural value is shown at fixed width. */
export interface Format<Value> {
  hex(value: Value): string;
  bytes(value: Value): Bytes;
}

function digitCode(nibble: number): number {
  return nibble + (nibble > 9 ? 87 : 48);
}

function spellNatively(bytes: Uint8Array & { toHex?(): string }): string | undefined {
  return bytes.toHex?.();
}

export const BYTES: Format<Bytes> = {
  hex(bytes) {
    const native = ACCELERATED && spellNatively(bytes);
    if (native) return native;
    let text = '';
    for (let at = 0; at < bytes.length; at += 64) {
      const codes = new Array<number>(Math.min(64, bytes.length - at) * 2);
      for (let index = 0; index < codes.length; index += 2) {
        const byte = bytes[at + (index >> 1)];
        codes[index] = digitCode(byte >> 4);
        codes[index + 1] = digitCode(byte & 15);
      }
      text += String.fromCharCode(...codes);
    }
    return text;
  },
  bytes: (bytes) => bytes,
};

/** An unsigned integer of `size` bytes, big-endian. */
export function integerFormat(size: number): Format<number | bigint> {
  const hex = (value: number | bigint): string => value.toString(16).padStart(size * 2, '0');
  return {
    hex,
    bytes: (value) => Uint8Array.from(hex(value).match(/../g) as string[], (pair) => +`0x${pair}`),
  };
}
