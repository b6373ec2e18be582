/** The unit of a byte that has no character. */
export const NONE = 0xfffd;

/** The unit of each byte: `characters` from `first` on, and elsewhere the byte's own value. */
export function expandTable(first: number, characters: string): Uint16Array {
  return Uint16Array.from({ length: 256 }, (_, byte) =>
    byte >= first && byte < first + characters.length ? characters.charCodeAt(byte - first) : byte,
  );
}

/** Fills in the byte of each unit. 0 stands for none, as every charset here maps NUL to itself. */
export function invertTable(units: Uint16Array, bytes: Uint8Array): Uint8Array {
  for (let byte = 0; byte < 256; byte++) bytes[units[byte]] = byte;
  bytes[NONE] = 0;
  return bytes;
}
