import {
  type Bytes,
  type BytesLike,
  checkOptions,
  concat,
  type Incremental,
  incremental,
  LenientDecoder,
  type Options,
  readChoice,
  readFlag,
  unlessIndex,
} from '@x/internal';
import { standard, urlSafe } from './alphabet.ts';
import { EnvelopeReader } from './envelope/reader.ts';
import { decodeByKernel } from './fast.ts';

/** The options of `parseBase64`. */
export interface ParseBase64Options {
  /** Which digits stand for 62 and 63. By default those of either alphabet. */
  alphabet?: 'any' | 'standard' | 'url';
  /** Lets one value follow another's padding or PEM armour, and joins their bytes. */
  concatenated?: boolean;
  /** Drops every character outside the alphabet, as `base64 -i` does. Armour is then read as digits. */
  ignoreGarbage?: boolean;
  /** Reads a PGP block whose checksum is wrong or malformed, as RFC 9580 asks. By default it is refused. */
  ignoreChecksum?: boolean;
}

const STRICT = 'use decodeBase64 to be strict';

const FOREIGN = {
  'url|urlSafe': 'use alphabet',
  padding: STRICT,
  strict: [STRICT, false],
  lastChunkHandling: [STRICT, 'loose'],
};

const SIGNS = { any: '+ / - _', standard: '+ /', url: '- _' };

/**
 * `parseBase64` in chunks, which may end anywhere.
 *
 * @example
 * const parser = createBase64Parser();
 * const parts = [parser.write('aG'), parser.write('k\n'), parser.end()];
 * @throws SyntaxError from `write` or `end`, with an `offset` from the start of the stream.
 */
export function createBase64Parser(
  options?: Options<ParseBase64Options>,
): Incremental<string | BytesLike, Bytes> {
  checkOptions(options, ['alphabet', 'concatenated', 'ignoreGarbage', 'ignoreChecksum'], FOREIGN);
  const alphabet = readChoice(options, 'alphabet', ['any', 'standard', 'url']);
  const concatenated = readFlag(options, 'concatenated');
  const ignoreGarbage = readFlag(options, 'ignoreGarbage');
  const ignoreChecksum = readFlag(options, 'ignoreChecksum');
  const tables = { any: [standard, urlSafe], standard: [standard], url: [urlSafe] }[alphabet];
  const [first, second = first] = tables;
  const table = {
    ...first,
    values: first.values.map((value, code) => Math.max(value, second.values[code])),
    advice: `base64 digits are A-Z a-z 0-9 ${SIGNS[alphabet]}`,
  };
  const createBody = (): LenientDecoder =>
    new LenientDecoder(table, {
      concatenated,
      skips: () => ignoreGarbage,
      decodeBlocks: (digits, target) =>
        KERNELS && tables.some((each) => decodeByKernel(digits, target, each)),
    });
  const rules = { bare: ignoreGarbage, concatenated, ignoreChecksum };
  return incremental(new EnvelopeReader(createBody, rules));
}

/**
 * Reads base64 as people paste it: whatever `atob` reads, the URL alphabet, a `data:` URL, or a PEM,
 * PGP or SSH2 block, also after a description. The checksum of a PGP block is checked, unless `ignoreChecksum`.
 *
 * @example
 * parseBase64('data:text/plain;base64,aGk%3D'); // Uint8Array [104, 105]
 * @throws SyntaxError with an `offset`, for a stray character, a lost digit or a wrong checksum.
 */
export function parseBase64(
  input: string | BytesLike,
  options?: Options<ParseBase64Options>,
): Bytes;
export function parseBase64(
  input: string | BytesLike,
  options?: ParseBase64Options,
  list?: unknown,
): Bytes {
  const parser = createBase64Parser(unlessIndex(options, list));
  const bytes = parser.write(input);
  const rest = parser.end();
  return rest.length > 0 ? concat([bytes, rest]) : bytes;
}
