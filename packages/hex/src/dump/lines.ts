import {
  assertEncoded,
  type Encoded,
  isSpace,
  malformed,
  measureUtf8,
  readUtf8,
} from '@x/internal';

/** The UTF-16 units of a string, or the bytes of a file. */
export type Codes = Uint8Array | Uint16Array;

/** Takes the line `codes[from..to]`, which starts at `start` in its stream. */
export type OnLine = (codes: Codes, from: number, to: number, start: number) => void;

/** Several times the widest row that xxd writes. */
const MAX_LINE = 16384;

function toCodes(chunk: Encoded): Codes {
  if (typeof chunk !== 'string') return chunk;
  const codes = new Uint16Array(chunk.length);
  for (let at = 0; at < chunk.length; at++) codes[at] = chunk.charCodeAt(at);
  return codes;
}

/** Cuts chunks at CR and LF, and passes on the lines that are not empty. */
export function createLineCutter(onLine: OnLine): { write(chunk: Encoded): void; end(): void } {
  let held: number[] = [];
  let isText = false;
  let start = 0;
  function assertShort(length: number): void {
    if (length <= MAX_LINE) return;
    const mend = 'hex without offsets is not a dump: read it as plain hex';
    throw malformed('INVALID_LENGTH', start, 'A line too long for a row', mend);
  }
  function emit(codes: Codes, from: number, to: number): void {
    assertShort(to - from);
    if (to > from) onLine(codes, from, to, start);
    start += to - from + 1;
  }
  function hold(codes: Codes, from: number, to: number): void {
    assertShort(held.length + to - from);
    for (let at = from; at < to; at++) held.push(codes[at]);
  }
  function emitHeld(): void {
    emit(isText ? Uint16Array.from(held) : Uint8Array.from(held), 0, held.length);
    held = [];
  }
  return {
    write(chunk) {
      assertEncoded(chunk);
      isText = typeof chunk === 'string';
      const codes = toCodes(chunk);
      const { length } = codes;
      let from = 0;
      for (let at = 0; at < length; at++) {
        const code = codes[at];
        if (code > 0x0d || (code !== 0x0a && code !== 0x0d)) continue;
        if (held.length > 0) {
          hold(codes, from, at);
          emitHeld();
        } else {
          emit(codes, from, at);
        }
        from = at + 1;
      }
      hold(codes, from, length);
    },
    end: emitHeld,
  };
}

/** A line as text, with a plain space for every kind of space. */
export interface Line {
  text: string;
  /** The offset in the stream of an index of `text`. */
  offsetOf(index: number): number;
}

export function readLine(codes: Codes, start: number): Line {
  const isText = codes.BYTES_PER_ELEMENT === 2;
  const given: string = isText
    ? Reflect.apply(String.fromCharCode, 0, codes)
    : readUtf8(codes as Uint8Array, true, 0);
  return {
    text: given.replace(/[^ -~]/g, (character) =>
      isSpace(character.charCodeAt(0)) || /\s/.test(character) ? ' ' : character,
    ),
    // Only spaces and ASCII come before a fault, so no replaced sequence is measured.
    offsetOf: (index) => start + (isText ? index : measureUtf8(given.slice(0, index))),
  };
}
