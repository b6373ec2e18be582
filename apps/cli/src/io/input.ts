import { type BigIntStats, closeSync, fstatSync, openSync, readFileSync, statSync } from 'node:fs';
import type { Command } from 'commander';
import { asUsage, ClosedPipe, InputError, UsageError } from '../failure.ts';
import { argumentBytes, decodeName, isWindowsDevice, toPath } from './argument.ts';
import { assertFits } from './memory.ts';
import { readChunks, readFrom, readOn } from './read.ts';
import { expandWildcards } from './wildcards.ts';

/** A file, standard input, or a flag's value. */
export interface Input {
  /** For messages: the path, `-`, `--text` or `--hex`. */
  name: string;
  /** The length, where the input can be read again: not for a pipe. */
  size?: number;
  /** What the system knows of the file, if it is one. */
  stat?(): BigIntStats | undefined;
  /** The bytes from `start`. A chunk is valid only until the next is asked for. */
  chunks(start?: number): AsyncIterable<Uint8Array>;
}

export interface InputFlags {
  text?: string;
  hex?: string;
}

export function addInputFlags(command: Command): Command {
  return command
    .option('--text <string>', 'take this text, as UTF-8, for the input')
    .option('--hex <string>', 'take these bytes for the input');
}

/** Other names for standard input. */
const STANDARD_INPUT = /^\/(dev\/stdin|(dev|proc\/self)\/fd\/0)$/;

let standardInputReader: object | undefined;

/**
 * Notes that `reader` is about to read standard input under this name. A second reader would find it
 * empty, and give a wrong answer with no error.
 */
export function claimStandardInput(name: string, reader: object): void {
  // On Linux, opening /dev/stdin gives a regular file from its start again.
  if (name !== '-' && regularSize(name) !== undefined && process.platform === 'linux') return;
  standardInputReader ??= reader;
  if (standardInputReader !== reader)
    throw new UsageError('Standard input can be read only once. Give the other input as a file');
}

/** Where standard input stands, if it is a file and the system tells. A script may have read a part. */
function findStandardFile(): { origin: number; size: number } | undefined {
  try {
    const stats = fstatSync(0);
    if (!stats.isFile()) return undefined;
    const origin = Number(/^pos:\s*(\d+)/.exec(readFileSync('/proc/self/fdinfo/0', 'latin1'))?.[1]);
    return origin <= stats.size ? { origin, size: stats.size - origin } : undefined;
  } catch {
    return undefined;
  }
}

function standardInput(): Input {
  const file = findStandardFile();
  let isFresh = true;
  const input: Input = {
    name: '-',
    size: file?.size,
    stat: () => fstatSync(0, { bigint: true }),
    async *chunks(start = 0) {
      claimStandardInput('-', input);
      // The first whole read moves the position, as the next command of a script expects.
      const moves = isFresh && start === 0;
      isFresh = false;
      if (file) yield* moves ? readOn(0) : readFrom(0, file.origin + start);
      else yield* fstatSync(0).isFile() ? readOn(0, start) : readChunks(0, start, false);
    },
  };
  return input;
}

/** What a name leads to, or nothing if the system cannot tell. Opening it reports the cause. */
export function tryStat(name: string): BigIntStats | undefined {
  try {
    return statSync(toPath(name), { bigint: true });
  } catch {
    return undefined;
  }
}

function regularSize(name: string): number | undefined {
  const stats = isWindowsDevice(name) ? undefined : tryStat(name);
  return stats?.isFile() ? Number(stats.size) : undefined;
}

/** Whether a name stands for standard input. */
export function isStandardInput(name: string): boolean {
  return name === '-' || STANDARD_INPUT.test(name);
}

/** A path, or `-` for standard input. Nothing is opened until it is read. */
export function fileInput(given: string | Buffer): Input {
  const name = resolveName(typeof given === 'string' ? given : decodeName(given));
  if (name === '-') return standardInput();
  const input: Input = {
    name,
    size: regularSize(name),
    stat: () => tryStat(name),
    async *chunks(start = 0) {
      if (isStandardInput(name)) claimStandardInput(name, input);
      const descriptor = openSync(toPath(name), 'r');
      try {
        yield* readChunks(descriptor, start, input.size !== undefined);
      } finally {
        closeSync(descriptor);
      }
    },
  };
  return input;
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

/** The file names of a command line; standard input if it has none. */
export function resolveNames(files: readonly string[]): readonly string[] {
  if (files.length === 0) return ['-'];
  if (process.platform !== 'win32') return files;
  // Windows takes the end of `"my site\"` for an escaped quote, which no name can hold.
  return files.flatMap((file) => expandWildcards(file.replace(/"$/, '\\')));
}

/** `resolveNames` for a word that has to stand for one file. */
export function resolveName(word: string): string {
  const names = resolveNames([word]);
  if (names.length > 1) throw new UsageError(`${word} matches ${names.length} files. Give one`);
  return names[0];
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
  return resolveNames(files).map(fileInput);
}

/** `resolveInputs` for a command that takes one. */
export async function resolveInput(file: string | undefined, flags: InputFlags): Promise<Input> {
  const [input] = await resolveInputs(file === undefined ? [] : [resolveName(file)], flags);
  return input;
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

/** `assertFits` for an input, by its size or by the `length` read so far. */
function assertHoldable(input: Input, length: number, expansion?: number): void {
  assertFits(Math.max(length, input.size ?? 0), expansion);
}

/**
 * All of an input, for a command that cannot stream. `expansion` is the bytes of heap that the
 * command will need for each byte of it, as in `assertFits`.
 */
export function readWhole(input: Input, expansion?: number): Promise<Uint8Array> {
  return withInput(input, async () => {
    const parts: Uint8Array[] = [];
    let length = 0;
    for await (const chunk of input.chunks()) {
      length += chunk.length;
      assertHoldable(input, length, expansion);
      parts.push(new Uint8Array(chunk));
    }
    return Buffer.concat(parts);
  });
}
