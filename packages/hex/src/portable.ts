import { codeAt, type Encoded, invalidCharacter, lazy, malformed } from '@x/internal';

const STRICT_MEND = 'use parseHex for prefixes, separators or an odd length';

/** The value of each ASCII code as a digit, or -1. */
const digitTable = /* @__PURE__ */ lazy(() =>
  new Int8Array(128).map((_, code) =>
    '0123456789abcdef'.indexOf(String.fromCharCode(code).toLowerCase()),
  ),
);

/** A digit's value, or -1. */
export function digitValue(code: number): number {
  return code < 128 ? digitTable()[code] : -1;
}

/** `ten` is the code of the digit for 10, which sets the case. */
export function encodePortably(bytes: Uint8Array, target: Uint8Array, ten: number): void {
  for (let at = 0; at < bytes.length * 2; at++) {
    const nibble = (bytes[at >>> 1] >> ((~at & 1) * 4)) & 15;
    target[at] = nibble + 48 + (((9 - nibble) >> 4) & (ten - 58));
  }
}

/** Decodes pairs of digits. False if one is not a digit. */
export function decodePortably(input: Encoded, target: Uint8Array): boolean {
  const table = digitTable();
  let seen = 0;
  for (let at = 0; at < input.length; at += 2) {
    const high = codeAt(input, at);
    const low = codeAt(input, at + 1);
    const byte = (table[high & 127] << 4) | table[low & 127];
    seen |= byte | (127 - (high | low));
    target[at >>> 1] = byte;
  }
  return seen >= 0;
}

/** The earliest fault of input that did not decode. `start` is its offset in the stream. */
export function diagnose(input: Encoded, start: number): SyntaxError {
  for (let at = 0; at < input.length; at++) {
    const code = codeAt(input, at);
    if (digitValue(code) < 0) return invalidCharacter(code, start + at, STRICT_MEND);
  }
  return malformed('INVALID_LENGTH', start + input.length - 1, 'Unpaired hex digit', STRICT_MEND);
}
