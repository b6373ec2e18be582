import { codeAt, type Encoded } from '@x/internal';

/** Writes the digits, without padding. */
export function encodePortably(bytes: Uint8Array, target: Uint8Array, codes: Uint8Array): void {
  let pending = 0;
  let spare = 0;
  let written = 0;
  for (let at = 0; at < bytes.length; at++) {
    pending = (pending << 8) | bytes[at];
    spare += 3;
    target[written++] = codes[(pending >> spare) & 31];
    if (spare >= 5) {
      spare -= 5;
      target[written++] = codes[(pending >> spare) & 31];
    }
  }
  if (spare > 0) target[written] = codes[(pending << (5 - spare)) & 31];
}

/** Decodes the first `count` characters. False if one is not a digit. */
export function decodePortably(
  input: Encoded,
  count: number,
  target: Uint8Array,
  values: Int8Array,
): boolean {
  let seen = 0;
  let pending = 0;
  let spare = 0;
  let written = 0;
  for (let at = 0; at < count; at++) {
    const code = codeAt(input, at);
    const value = values[code & 127];
    seen |= value | (127 - code);
    pending = (pending << 5) | value;
    spare += 5;
    if (spare >= 8) {
      spare -= 8;
      target[written++] = pending >> spare;
    }
  }
  return seen >= 0;
}
