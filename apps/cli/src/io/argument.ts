import { readFileSync } from 'node:fs';

/**
 * The bytes of a command-line argument. Node replaces whatever is not UTF-8, as in an old file's
 * name, so those are looked up where the system keeps the originals.
 */
export function argumentBytes(argument: string): Buffer {
  const decoded = Buffer.from(argument);
  if (!argument.includes('\ufffd')) return decoded;
  try {
    const originals = readFileSync('/proc/self/cmdline', 'latin1')
      .split('\0')
      .map((word) => Buffer.from(word, 'latin1'));
    const found = originals.filter((word) => word.toString() === argument);
    // Two names that differ only in such bytes cannot be told apart.
    return found.length > 0 && found.every((word) => word.equals(found[0])) ? found[0] : decoded;
  } catch {
    return decoded;
  }
}
