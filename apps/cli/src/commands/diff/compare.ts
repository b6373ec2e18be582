import { type Input, withInput } from '../../io/input.ts';

/** A row that differs. Its bytes are valid only during the call that is given them. */
export interface Row {
  offset: number;
  a: Buffer;
  b: Buffer;
}

export interface Summary {
  /** Of the first byte that differs or is missing; null for equal inputs. */
  firstOffset: number | null;
  /** Among the bytes that both inputs have. */
  differingBytes: number;
  /** The length of the shorter input, past which the longer is not read. */
  comparedBytes: number;
  shorter: 'a' | 'b' | null;
}

/** About how many bytes are compared at a time. */
const BLOCK = 128 * 1024;

/** An input in blocks of `size`, and then one that is shorter, if only empty. */
async function* readBlocks(input: Input, size: number): AsyncGenerator<Buffer> {
  const block = Buffer.alloc(size);
  let filled = 0;
  for await (const chunk of input.chunks()) {
    for (let at = 0; at < chunk.length; ) {
      const part = chunk.subarray(at, at + size - filled);
      block.set(part, filled);
      at += part.length;
      filled = (filled + part.length) % size;
      if (filled === 0) yield block;
    }
  }
  yield block.subarray(0, filled);
}

/** Adds a pair of blocks to the summary. False if `onRow` asked to stop. */
function compareBlocks(
  a: Buffer,
  b: Buffer,
  columns: number,
  summary: Summary,
  onRow: (row: Row) => boolean,
): boolean {
  const start = summary.comparedBytes;
  const common = Math.min(a.length, b.length);
  summary.comparedBytes += common;
  if (a.length !== b.length) summary.shorter = a.length < b.length ? 'a' : 'b';
  if (a.equals(b)) return true;
  // The first missing byte makes its row differ too.
  const end = common + Number(a.length !== b.length);
  for (let at = 0, reported = 0; at < end; at++) {
    if (at < common && a[at] === b[at]) continue;
    summary.firstOffset ??= start + at;
    if (at < common) summary.differingBytes++;
    if (at < reported) continue;
    const from = at - (at % columns);
    reported = from + columns;
    const row = {
      offset: start + from,
      a: a.subarray(from, reported),
      b: b.subarray(from, reported),
    };
    if (!onRow(row)) return false;
  }
  return true;
}

/** Reads two inputs side by side until one ends, or `onRow` returns false. */
export async function compareInputs(
  inputs: readonly [Input, Input],
  columns: number,
  onRow: (row: Row) => boolean,
): Promise<Summary> {
  const size = BLOCK - (BLOCK % columns);
  const readers = inputs.map((input) => readBlocks(input, size));
  const next = (side: number): Promise<Buffer> =>
    withInput(inputs[side], async () => (await readers[side].next()).value);
  const summary: Summary = {
    firstOffset: null,
    differingBytes: 0,
    comparedBytes: 0,
    shorter: null,
  };
  try {
    for (;;) {
      const [a, b] = [await next(0), await next(1)];
      const goesOn = compareBlocks(a, b, columns, summary, onRow);
      if (!goesOn || a.length < size || b.length < size) return summary;
    }
  } finally {
    for (const reader of readers) await reader.return(undefined);
  }
}
