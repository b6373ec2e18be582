import type { Write } from './output.ts';

const NEWLINE = 0x0a;

/** Breaks a stream of ASCII into lines of `width`, and ends the last. Width 0 changes nothing. */
export function wrapLines(
  write: Write,
  width: number,
): { write(digits: Uint8Array): void; end(): void } {
  if (width === 0) return { write, end() {} };
  let buffer = new Uint8Array(0);
  let column = 0;
  return {
    write(digits) {
      const breaks = Math.floor((column + digits.length) / width);
      if (breaks === 0) {
        column += digits.length;
        return write(digits);
      }
      const length = digits.length + breaks;
      if (buffer.length < length) buffer = new Uint8Array(length);
      // The digits start at the right end and move left a line at a time, which needs no views.
      buffer.set(digits, breaks);
      let to = 0;
      for (let left = breaks, take = width - column; left > 0; left--, take = width) {
        buffer.copyWithin(to, to + left, to + left + take);
        to += take;
        buffer[to++] = NEWLINE;
      }
      column = (column + digits.length) % width;
      write(buffer.subarray(0, length));
    },
    end() {
      if (column > 0) write('\n');
    },
  };
}
