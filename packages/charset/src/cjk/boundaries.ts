// Where the characters of each charset end, by the decoders of the WHATWG Encoding Standard. A bad
// pair counts as one sequence: if its second byte is ASCII and is read again, it ends there too.

/** The length of the sequence at `at`, which may reach past the end of `bytes`. */
export type Measure = (bytes: Uint8Array, at: number) => number;

function within(byte: number | undefined, low: number, high: number): boolean {
  return byte !== undefined && byte >= low && byte <= high;
}

export function measurePair(bytes: Uint8Array, at: number): number {
  return within(bytes[at], 0x81, 0xfe) ? 2 : 1;
}

export function measureShiftJis(bytes: Uint8Array, at: number): number {
  return within(bytes[at], 0x81, 0x9f) || within(bytes[at], 0xe0, 0xfc) ? 2 : 1;
}

export function measureEucJp(bytes: Uint8Array, at: number): number {
  if (bytes[at] === 0x8f) return within(bytes[at + 1], 0xa1, 0xfe) ? 3 : 2;
  return bytes[at] === 0x8e || within(bytes[at], 0xa1, 0xfe) ? 2 : 1;
}

export function measureGb18030(bytes: Uint8Array, at: number): number {
  if (!within(bytes[at], 0x81, 0xfe)) return 1;
  if (!within(bytes[at + 1], 0x30, 0x39)) return 2;
  // Bytes that have yet to come are taken to fit.
  return within(bytes[at + 2] ?? 0x81, 0x81, 0xfe) && within(bytes[at + 3] ?? 0x30, 0x30, 0x39)
    ? 4
    : 1;
}

/** Where the last whole sequence ends, walking from a boundary. */
export function walk(bytes: Uint8Array, from: number, measure: Measure): number {
  let at = from;
  while (at < bytes.length) {
    const next = at + measure(bytes, at);
    if (next > bytes.length) break;
    at = next;
  }
  return at;
}

/** `Codec.complete` for a charset without shift states, where a byte below "0" always ends a sequence. */
export function completeBy(measure: Measure): (bytes: Uint8Array) => number {
  return (bytes) => {
    let from = bytes.length;
    while (from > 0 && bytes[from - 1] >= 0x30) from--;
    return walk(bytes, from, measure);
  };
}
