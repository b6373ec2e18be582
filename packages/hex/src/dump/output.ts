import type { Bytes } from '@x/internal';

/** Bytes that a dump only claims: a gap, or the rows that a `*` stands for. */
interface Fill {
  pattern: Uint8Array;
  length: number;
}

/** The most bytes of a fill that exist at a time. */
const FILL_CHUNK = 256 * 1024;

function* expand(parts: (Bytes | Fill)[]): Generator<Bytes> {
  for (const part of parts) {
    if (!('pattern' in part)) {
      yield part;
      continue;
    }
    const { pattern } = part;
    const size = FILL_CHUNK - (FILL_CHUNK % pattern.length);
    for (let left = part.length; left > 0; left -= size) {
      const chunk = new Uint8Array(Math.min(left, size));
      chunk.set(pattern);
      for (let done = pattern.length; done < chunk.length; done *= 2)
        chunk.copyWithin(done, 0, done);
      yield chunk;
    }
  }
}

/** Collects a parser's rows and fills. */
export class Output {
  private parts: (Bytes | Fill)[] = [];
  private rows = new Uint8Array(0);
  private length = 0;

  addRow(row: Uint8Array): void {
    const needed = this.length + row.length;
    if (needed > this.rows.length) {
      const larger = new Uint8Array(needed * 2);
      larger.set(this.rows);
      this.rows = larger;
    }
    this.rows.set(row, this.length);
    this.length = needed;
  }

  /** `length` is a multiple of the pattern's. */
  addFill(pattern: Uint8Array, length: number): void {
    this.closeRows();
    this.parts.push({ pattern, length });
  }

  /** What was added since the last call. A fill is made only as it is iterated. */
  take(): Iterable<Bytes> {
    this.closeRows();
    return expand(this.parts.splice(0));
  }

  private closeRows(): void {
    if (this.length > 0) this.parts.push(this.rows.slice(0, this.length));
    this.length = 0;
  }
}
