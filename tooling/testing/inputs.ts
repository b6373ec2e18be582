import { Buffer } from 'node:buffer';
import { createHash } from 'node:crypto';
import { runInNewContext } from 'node:vm';

/** Random-looking bytes that are the same on every run. */
export function seededBytes(length: number, seed = 0): Uint8Array<ArrayBuffer> {
  return new Uint8Array(
    createHash('shake128', { outputLength: length }).update(`${seed}`).digest(),
  );
}

/** The same bytes in every kind of `Uint8Array` that the packages accept. */
export function byteViews(bytes: Uint8Array): Record<string, Uint8Array> {
  const { length } = bytes;
  const views: Record<string, Uint8Array> = {
    plain: new Uint8Array(length),
    buffer: Buffer.allocUnsafe(length),
    offset: new Uint8Array(length + 9).fill(0xa5).subarray(3, length + 3),
    foreign: runInNewContext(`new Uint8Array(${length})`),
    shared: new Uint8Array(new SharedArrayBuffer(length)),
    resizable: new Uint8Array(
      Reflect.construct(ArrayBuffer, [length, { maxByteLength: length + 8 }]),
    ),
  };
  for (const view of Object.values(views)) view.set(bytes);
  return views;
}

/** Ways to cut an input: whole, in two at every place, and one unit at a time. */
export function chunkings<Input extends string | Uint8Array>(input: Input): Input[][] {
  const cut = (start: number, end?: number): Input => input.slice(start, end) as Input;
  return [
    [input],
    ...Array.from({ length: input.length + 1 }, (_, at) => [cut(0, at), cut(at)]),
    Array.from({ length: input.length }, (_, at) => cut(at, at + 1)),
  ];
}

interface Coder<Input, Output> {
  write(chunk: Input): Output;
  end(): Output;
}

/** Runs chunks through an incremental coder that gives bytes. */
export function feed<Input>(coder: Coder<Input, Uint8Array>, chunks: Input[]): Uint8Array {
  return new Uint8Array(Buffer.concat([...chunks.map((chunk) => coder.write(chunk)), coder.end()]));
}

/** Runs chunks through an incremental coder that gives text. */
export function feedText<Input>(coder: Coder<Input, string>, chunks: Input[]): string {
  return chunks.map((chunk) => coder.write(chunk)).join('') + coder.end();
}

/** Runs chunks through a web stream and collects what comes out. */
export async function pipeChunks<Input, Output>(
  stream: TransformStream<Input, Output>,
  chunks: Input[],
): Promise<Output[]> {
  const source = new ReadableStream<Input>({
    start(controller) {
      for (const chunk of chunks) controller.enqueue(chunk);
      controller.close();
    },
  });
  const output: Output[] = [];
  for await (const chunk of source.pipeThrough(stream)) output.push(chunk);
  return output;
}
