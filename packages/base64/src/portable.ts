import { codeAt, type Encoded } from '@x/internal';

/** Writes the digits, without padding. */
export function encodePortably(bytes: Uint8Array, target: Uint8Array, codes: Uint8Array): void {
  let written = 0;
  for (let at = 0; at < bytes.length; at += 3) {
    const left = bytes.length - at;
    const block =
      (bytes[at] << 16) | (left > 1 ? bytes[at + 1] << 8 : 0) | (left > 2 ? bytes[at + 2] : 0);
    target[written++] = codes[block >> 18];
    target[written++] = codes[(block >> 12) & 63];
    if (left > 1) target[written++] = codes[(block >> 6) & 63];
    if (left > 2) target[written++] = codes[block & 63];
  }
}

/** Decodes the first `count` characters. False if one is not a digit. */
export function decodePortably(
  input: Encoded,
  count: number,
  target: Uint8Array,
  values: Int8Array,
): boolean {
  let seen = 0;
  let written = 0;
  for (let at = 0; at < count; at += 4) {
    const left = count - at;
    const a = codeAt(input, at);
    const b = codeAt(input, at + 1);
    const c = left > 2 ? codeAt(input, at + 2) : 0x41;
    const d = left > 3 ? codeAt(input, at + 3) : 0x41;
    const block =
      (values[a & 127] << 18) | (values[b & 127] << 12) | (values[c & 127] << 6) | values[d & 127];
    seen |= block | (127 - (a | b | c | d));
    target[written++] = block >> 16;
    if (left > 2) target[written++] = block >> 8;
    if (left > 3) target[written++] = block;
  }
  return seen >= 0;
}
