// The one place that prints errors and sets the exit status.
import { visible } from './io/terminal.ts';

/** Bad usage: exit 2. */
export class UsageError extends Error {}

/** Thrown when the reader of our output has gone, to end quietly. */
export class ClosedPipe extends Error {}

/** An error about one input, named as `file` or `file:line:column`. */
export class InputError extends Error {
  constructor(place: string, cause: unknown) {
    super(`${place}: ${describe(cause)}`, { cause });
  }
}

/** `parseHex` names its own option, which on the command line only `xb hex` has. */
const ODD_OPTION = /set odd to pad-start or pad-last$/;

function describe(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  // Node words a system error as "ENOENT: no such file or directory, open 'x'".
  const reason = 'syscall' in error && /^E[A-Z]+: ([^,]+)/.exec(error.message)?.[1];
  if (!reason) return error.message.replace(ODD_OPTION, 'read it with xb hex -d --odd pad-start');
  return 'code' in error && error.code === 'EISDIR'
    ? 'Is a directory'
    : reason[0].toUpperCase() + reason.slice(1);
}

/** A line on standard error that leaves the exit status alone. */
export function warn(message: string): void {
  // With standard error closed there is nobody to tell.
  if (!process.stderr.listeners('error').includes(ignore)) process.stderr.on('error', ignore);
  process.stderr.write(`xb: ${visible(message)}\n`);
}

function ignore(): void {}

/** Sets the exit status for an outcome that the output already tells, such as "no match". */
export function failQuietly(status = 1): void {
  process.exitCode = status;
}

export function reportFailure(error: unknown): void {
  if (error instanceof ClosedPipe) return;
  const { code, exitCode } = Object(error);
  if (String(code).startsWith('commander.')) {
    // Commander has printed its message, help or the version.
    failQuietly(exitCode === 0 ? 0 : 2);
  } else {
    warn(describe(error));
    failQuietly(error instanceof UsageError ? 2 : 1);
  }
}

/** Runs a step that reads a flag's value, so that any failure is bad usage. */
export function asUsage<Result>(flag: string, step: () => Result): Result {
  try {
    return step();
  } catch (error) {
    throw new UsageError(`${flag}: ${describe(error)}`, { cause: error });
  }
}
