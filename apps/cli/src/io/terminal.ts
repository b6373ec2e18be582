import { fstatSync } from 'node:fs';

/** Controls, and the marks that reorder or break a line. */
const UNSAFE = /[\p{Cc}\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/gu;

/** Text from outside, made safe to show on one line. */
export function visible(text: string): string {
  return text.replace(UNSAFE, (character) => {
    const code = character.charCodeAt(0).toString(16);
    return code.length > 2 ? `\\u${code.padStart(4, '0')}` : `\\x${code.padStart(2, '0')}`;
  });
}

export function visibleLines(text: string): string {
  return text.split('\n').map(visible).join('\n');
}

/** A report for `--json`, in which what JSON leaves raw but a terminal obeys is escaped too. */
export function toJson(report: unknown): string {
  const json = JSON.stringify(
    report,
    (_, value) => (typeof value === 'bigint' ? `${value}` : value),
    2,
  );
  return `${json.replace(UNSAFE, (character) =>
    character === '\n' ? character : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  )}\n`;
}

/** Whether descriptor 1 or 2 is a terminal. Asks the file system first: `process.stdout` is slow to make. */
export function isTerminal(descriptor: 1 | 2): boolean {
  return (
    fstatSync(descriptor).isCharacterDevice() &&
    !!(descriptor === 1 ? process.stdout : process.stderr).isTTY
  );
}

/** Whether standard output should be coloured. */
export function wantsColour(): boolean {
  return !process.env.NO_COLOR && process.env.TERM !== 'dumb' && isTerminal(1);
}
