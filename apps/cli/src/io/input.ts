import { closeSync, fstatSync, openSync, read, readSync, statSync } from 'node:fs';
import type { Command } from 'commander';
import { asUsage, ClosedPipe, InputError, UsageError } from '../failure.ts';
import { argumentBytes } from './argument.ts';

/** A file, standard input, or a flag's value. */
export interface Input {
  /** For messages: the path, `-`, `--text` or `--hex`. */
  name: string;
  /** The length, where the input can be read again: not for a pipe. */
  size?: number;
  /** The bytes from `start`. A chunk is valid only until the next is asked for. */
  chunks(start?: number): AsyncIterable<Uint8Array>;
}

export interface InputFlags {
  text?: string;
  hex?: string;
}

/** Spreads a system call's cost, stays in the L2 cache, and is whole blocks of every codec. */
const CHUNK = 240 * 1024;

/** The most that a command holds when it cannot stream. */
const MAX_WHOLE = 256 * 1024 * 1024;

export function addInputFlags(command: Command): Command {
  return command
    .option('--text <string>', 'take this text, as UTF-8, for the input')
    .option('--hex <string>', 'take these bytes for the input');
}

/**
 * A blocking read saves two thread switches, which take longer than the read. But a signal's
 * handler runs only while we wait, so with one in place the read goes through the event loop.
 */
function readOnce(
  descriptor: number,
  buffer: Uint8Array,
  position: number | null,
): number | Promise<number> {
  if (process.listenerCount('SIGINT') === 0)
    return readSync(descriptor, buffer, 0, CHUNK, position);
  return new Promise((resolve, reject) =>
    read(descriptor, buffer, 0, CHUNK, position, (error, count) =>
      error ? reject(error) : resolve(count),
    ),
  );
}

async function readInto(
  descriptor: number,
  buffer: Uint8Array,
  position: number | null,
): Promise<number> {
  for (;;) {
    try {
      return await readOnce(descriptor, buffer, position);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === 'EOF') return 0;
      // Another process may have left a shared pipe or terminal non-blocking.
      if (code !== 'EAGAIN') throw error;
      await new Promise((resolve) => setTimeout(resolve, 2));
    }
  }
}

/** Only a regular file of our own opening can seek. In any other, the start is read and passed over. */
async function* readChunks(
  descriptor: number,
  start: number,
  canSeek: boolean,
): AsyncGenerator<Uint8Array> {
  const buffer = new Uint8Array(CHUNK);
  for (let position = canSeek ? start : 0; ; ) {
    const count = await readInto(descriptor, buffer, canSeek ? position : null);
    if (count === 0) return;
    if (position + count > start) yield buffer.subarray(Math.max(0, start - position), count);
    position += count;
  }
}

function regularSize(path: Buffer): number | undefined {
  try {
    const stats = statSync(path);
    return stats.isFile() ? stats.size : undefined;
  } catch {
    // Reading it reports the cause.
    return undefined;
  }
}

/** A path, or `-` for standard input. Nothing is opened until it is read. */
export function fileInput(given: string | Buffer): Input {
  const name = given.toString();
  if (name === '-') return { name, chunks: (start = 0) => readChunks(0, start, false) };
  const path = typeof given === 'string' ? argumentBytes(given) : given;
  return {
    name,
    size: regularSize(path),
    async *chunks(start = 0) {
      const descriptor = openSync(path, 'r');
      try {
        yield* readChunks(descriptor, start, fstatSync(descriptor).isFile());
      } finally {
        closeSync(descriptor);
      }
    },
  };
}

export function bytesInput(name: string, bytes: Uint8Array): Input {
  return {
    name,
    size: bytes.length,
    async *chunks(start = 0) {
      yield bytes.subarray(start);
    },
  };
}

/** The inputs that the command line names; standard input if it names none. */
export async function resolveInputs(files: readonly string[], flags: InputFlags): Promise<Input[]> {
  const { text, hex } = flags;
  if ([files[0], text, hex].filter((given) => given !== undefined).length > 1) {
    throw new UsageError('Give files, --text or --hex, but only one of them');
  }
  if (text !== undefined) return [bytesInput('--text', argumentBytes(text))];
  if (hex !== undefined) {
    const { parseHex } = await import('@x/hex');
    return [
      bytesInput(
        '--hex',
        asUsage('--hex', () => parseHex(hex)),
      ),
    ];
  }
  return (files.length > 0 ? files : ['-']).map(fileInput);
}

/** `resolveInputs` for a command that takes one. */
export async function resolveInput(file: string | undefined, flags: InputFlags): Promise<Input> {
  return (await resolveInputs(file === undefined ? [] : [file], flags))[0];
}

/** Runs work on an input, so that a failure names the input. */
export async function withInput<Result>(
  input: Input,
  work: () => Promise<Result>,
): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    const isNamed = [ClosedPipe, InputError, UsageError].some((kind) => error instanceof kind);
    throw isNamed ? error : new InputError(input.name, error);
  }
}

/** Refuses an input too large to hold, by its size or by the `length` read so far. */
export function assertHoldable(input: Input, length: number): void {
  if (Math.max(length, input.size ?? 0) > MAX_WHOLE) {
    throw new RangeError(
      'Too large: this holds its whole input in memory, and takes up to 256 MiB',
    );
  }
}

/** All of an input, for a command that cannot stream. */
export function readWhole(input: Input): Promise<Uint8Array> {
  return withInput(input, async () => {
    const parts: Uint8Array[] = [];
    let length = 0;
    for await (const chunk of input.chunks()) {
      length += chunk.length;
      assertHoldable(input, length);
      parts.push(new Uint8Array(chunk));
    }
    return Buffer.concat(parts);
  });
}
