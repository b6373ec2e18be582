import { type FormatName, matches } from './formats.ts';
import type { Reading } from './lines.ts';

/** Whether a file's digest, in hex, and its size are what a line says. */
export function isExpected(
  reading: Reading,
  hex: string,
  size: number,
  format?: FormatName,
): boolean {
  if (reading.style !== 'cksum') return matches(hex, reading.value, format);
  return size === reading.size && matches(hex, reading.value, 'decimal');
}
