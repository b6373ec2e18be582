// Hashes one file. This runs for each of many small files, so it makes no promise and calls no stat.
import { closeSync, fstatSync, openSync } from 'node:fs';
import type { Job } from '@x/checksums';
import { describeError, systemCode } from '../../failure.ts';
import { toPath } from '../../io/argument.ts';
import { assertFits, InputTooLarge } from '../../io/memory.ts';
import type { Progress } from '../../io/progress.ts';
import { CHUNK, readInto } from '../../io/read.ts';

export interface Digests {
  /** In hex, one for each job. */
  values: string[];
  /** Bytes read. */
  size: number;
}

export interface Unreadable {
  problem: string;
  /** True only if no file has this name, and not if it may be there out of reach. */
  isMissing: boolean;
}

export type Outcome = Digests | Unreadable;

/** Called when a file turns out to be longer than one read. `size` is 0 for a pipe. */
export type OnLongFile = (name: string, size: number) => Progress | undefined;

const buffer = new Uint8Array(CHUNK);

/** Reads until the buffer is full or the file ends, and returns the count. */
function fillBuffer(descriptor: number): number {
  let filled = 0;
  while (filled < CHUNK) {
    const count = readInto(descriptor, buffer, null, filled);
    if (count === 0) break;
    filled += count;
  }
  return filled;
}

export function digestBytes(bytes: Uint8Array, jobs: readonly Job[]): Digests {
  return { values: jobs.map((job) => job.hex(bytes)), size: bytes.length };
}

function digestDescriptor(
  descriptor: number,
  name: string,
  jobs: readonly Job[],
  onLongFile?: OnLongFile,
): Digests {
  let count = fillBuffer(descriptor);
  if (count < CHUNK) return digestBytes(buffer.subarray(0, count), jobs);

  const expected = fstatSync(descriptor).size;
  const streams = jobs.every((job) => job.streams);
  const hashers = jobs.map((job) => job.create());
  const progress = onLongFile?.(name, expected);
  let size = 0;
  try {
    for (; count > 0; count = readInto(descriptor, buffer, null)) {
      size += count;
      if (!streams) assertFits(Math.max(size, expected));
      for (const hasher of hashers) hasher.update(buffer.subarray(0, count));
      progress?.advance(count);
    }
  } finally {
    progress?.finish();
  }
  return { values: hashers.map((hasher) => hasher.hex()), size };
}

/** The outcome for a file that could not be read. Any other error is thrown on. */
export function toUnreadable(error: unknown): Unreadable {
  const code = systemCode(error);
  if (!code && !(error instanceof InputTooLarge)) throw error;
  return { problem: describeError(error), isMissing: code === 'ENOENT' };
}

/** Reads a file, or standard input for `-`, once for all of the jobs. */
export function digestFile(name: string, jobs: readonly Job[], onLongFile?: OnLongFile): Outcome {
  try {
    if (name === '-') return digestDescriptor(0, name, jobs, onLongFile);
    const descriptor = openSync(toPath(name), 'r');
    try {
      return digestDescriptor(descriptor, name, jobs, onLongFile);
    } finally {
      closeSync(descriptor);
    }
  } catch (error) {
    return toUnreadable(error);
  }
}
