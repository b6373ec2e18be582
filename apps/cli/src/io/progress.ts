import { isTerminal, visible } from './terminal.ts';

export interface Progress {
  advance(bytes: number): void;
  /** Clears the bar. Call it before any other output. */
  finish(): void;
}

const QUIET_MS = 500;
const REDRAW_MS = 100;
const BAR = 20;

/** A bar on standard error, if that is a terminal and the work takes long enough to need one. */
export function startProgress(label: string, total?: number): Progress {
  const isShown = isTerminal(2);
  const started = Date.now();
  let due = started + QUIET_MS;
  let done = 0;
  let isDrawn = false;
  return {
    advance(bytes) {
      done += bytes;
      if (!isShown || Date.now() < due) return;
      due = Date.now() + REDRAW_MS;
      const mebibytes = done / 2 ** 20;
      const speed = `${Math.round((mebibytes * 1000) / (Date.now() - started))} MiB/s`;
      const share = total ? Math.min(1, done / total) : 0;
      const amount = total
        ? `[${'#'.repeat(share * BAR).padEnd(BAR)}] ${Math.floor(share * 100)}%`
        : `${Math.round(mebibytes)} MiB`;
      const line = `${amount} ${speed} ${visible(label)}`;
      process.stderr.write(`\r${line.slice(0, (process.stderr.columns || 80) - 1)}\x1b[K`);
      isDrawn = true;
    },
    finish() {
      if (isDrawn) process.stderr.write('\r\x1b[K');
      isDrawn = false;
    },
  };
}
