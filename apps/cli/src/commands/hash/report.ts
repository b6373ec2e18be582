import { warn } from '../../failure.ts';
import type { Write } from '../../io/output.ts';
import { visible } from '../../io/terminal.ts';

/** The output of `xb hash`. Lines are written together, since a write costs as much as a small file. */
export interface HashReport {
  /** A name keeps its bytes, except that a terminal gets no control character. */
  line(text: string, end?: string): void;
  write: Write;
  /** A message on standard error, after the lines that came before it. */
  warn(message: string): void;
  flush(): void;
}

const BATCH = 16 * 1024;

export function createReport(write: Write, isTerminal: boolean): HashReport {
  let pending = '';
  function flush(): void {
    const text = pending;
    pending = '';
    if (text) write(text);
  }
  return {
    line(text, end = '\n') {
      pending += (isTerminal ? visible(text) : text) + end;
      if (isTerminal || pending.length >= BATCH) flush();
    },
    write(data) {
      flush();
      write(data);
    },
    warn(message) {
      flush();
      warn(message);
    },
    flush,
  };
}
