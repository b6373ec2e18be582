import { type Bytes, concat, type Incremental, incremental, readChoice } from '@x/internal';
import { HexParser, type OddRule } from './parser.ts';

export interface ParseHexOptions {
  /** For a group with an odd digit, such as `132`: `pad-start` gives `01 32`, `pad-last` `13 02`. */
  odd?: OddRule;
}

/** `parseHex` in chunks. With `pad-start`, a group is held in memory until it ends. */
export function createHexParser(
  options?: ParseHexOptions,
): Incremental<string | Uint8Array, Bytes> {
  return incremental(new HexParser(readChoice(options, 'odd', ['error', 'pad-start', 'pad-last'])));
}

/**
 * Reads hex as people write it: with `0x` or `\x` prefixes, whitespace, `:`, `-` and `,`. In a list
 * of single bytes, such as `0:1a:9`, a byte may lack its leading zero.
 */
export function parseHex(input: string | Uint8Array, options?: ParseHexOptions): Bytes {
  const parser = createHexParser(options);
  return concat([parser.write(input), parser.end()]);
}
