import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { Command } from 'commander';
import { ClosedPipe, InputError } from '../failure.ts';

/** Writes at once, so the caller may reuse its buffer. Text goes out as UTF-8. */
export type Write = (data: Uint8Array | string) => void;

export interface OutputFlags {
  output?: string;
}

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

export function addOutputFlag(command: Command): Command {
  return command.option('-o, --output <file>', 'write here, once all has succeeded');
}

function writerTo(descriptor: number, name: string): Write {
  return (data) => {
    const bytes = typeof data === 'string' ? Buffer.from(data) : data;
    for (let at = 0; at < bytes.length; ) {
      try {
        at += writeSync(descriptor, bytes, at);
      } catch (error) {
        const { code } = error as NodeJS.ErrnoException;
        if (code === 'EPIPE' || code === 'ECONNRESET') throw new ClosedPipe();
        if (code !== 'EAGAIN') throw new InputError(name, error);
        // The pipe is non-blocking and full: sleep for a millisecond.
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
      }
    }
  };
}

export const print: Write = writerTo(1, 'standard output');

function naming<Result>(path: string, step: () => Result): Result {
  try {
    return step();
  } catch (error) {
    throw new InputError(path, error);
  }
}

async function writeTo(
  descriptor: number,
  name: string,
  work: (write: Write) => unknown,
): Promise<void> {
  try {
    await work(writerTo(descriptor, name));
  } finally {
    closeSync(descriptor);
  }
}

/**
 * Runs work that writes to `path`, or to standard output. A file is written beside its target and
 * renamed at the end, so a failure or an interrupt leaves the old one as it was.
 */
export async function withOutput(
  path: string | undefined,
  work: (write: Write) => unknown,
): Promise<void> {
  if (path === undefined || path === '-') {
    await work(print);
    return;
  }
  const existing = naming(path, () => statSync(path, { throwIfNoEntry: false }));
  // A device or a pipe cannot be replaced.
  if (existing && !existing.isFile())
    return writeTo(
      naming(path, () => openSync(path, 'w')),
      path,
      work,
    );
  if (existing) naming(path, () => accessSync(path, constants.W_OK));

  const target = existing ? realpathSync(path) : path;
  const draft = join(dirname(target), `.${basename(target).slice(0, 40)}.${process.pid}.xb`);
  const descriptor = naming(path, () => openSync(draft, 'wx', existing?.mode));
  const discard = (): void => rmSync(draft, { force: true });
  const onSignal = (signal: NodeJS.Signals): void => {
    discard();
    process.kill(process.pid, signal);
  };
  for (const signal of SIGNALS) process.once(signal, onSignal);
  try {
    if (existing) fchmodSync(descriptor, existing.mode);
    await writeTo(descriptor, path, work);
    naming(path, () => renameSync(draft, target));
  } finally {
    discard();
    for (const signal of SIGNALS) process.off(signal, onSignal);
  }
}
