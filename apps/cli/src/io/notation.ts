import { InputError } from '../failure.ts';
import { type Input, withInput } from './input.ts';

/** The text of a file of notation, as UTF-8. */
export function readNotation(input: Input): AsyncIterable<Uint8Array> {
  return input.chunks();
}

/** The line and column of a byte of the notation, found by reading it again. */
async function locate(input: Input, offset: number): Promise<string> {
  let line = 1;
  let lineStart = 0;
  let start = 0;
  for await (const chunk of readNotation(input)) {
    const before = Buffer.from(
      chunk.buffer,
      chunk.byteOffset,
      Math.min(chunk.length, offset - start),
    );
    for (let at = before.indexOf(10); at >= 0; at = before.indexOf(10, at + 1)) {
      line++;
      lineStart = start + at + 1;
    }
    start += chunk.length;
    if (start >= offset) break;
  }
  return `${line}:${offset - lineStart + 1}`;
}

/** Runs work on a file of notation, so that a fault names the file, and its line where it can. */
export function withNotation<Result>(
  input: Input,
  work: (chunks: AsyncIterable<Uint8Array>) => Promise<Result>,
): Promise<Result> {
  return withInput(input, async () => {
    try {
      return await work(readNotation(input));
    } catch (error) {
      const { offset } = Object(error);
      if (typeof offset !== 'number' || input.size === undefined) throw error;
      throw new InputError(`${input.name}:${await locate(input, offset)}`, error);
    }
  });
}
