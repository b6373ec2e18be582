import {
  type Bytes,
  type BytesLike,
  checkOptions,
  createError,
  type DigitTable,
  type Incremental,
  incremental,
  LenientDecoder,
  type Options,
  readChoice,
  readFlag,
  toStringOrBytes,
  unlessIndex,
  type XbError,
} from '@x/internal';
import { decodeByKernel } from './decode.ts';
import { ALPHABET_SPELLINGS, type Base32Options, readAlphabet } from './options.ts';
import { type Base32Alphabet, loadTable } from './tables.ts';

/** The options of `parseBase32` and `createBase32Parser`. */
export interface ParseBase32Options extends Pick<Base32Options, 'alphabet'> {
  /** Lets one value follow another's padding, and joins their bytes. */
  concatenated?: boolean;
  /** Skips all but upper-case digits and padding, as `base32 -i` does. */
  ignoreGarbage?: boolean;
  /**
   * For a last digit that completes no byte, as in a key of 30 characters. `drop` leaves it out, as
   * Google Authenticator does. By default it is an error, since the text may be cut short.
   */
  leftover?: 'error' | 'drop';
}

type ParseArgument = Options<ParseBase32Options, 'variant'>;

const HYPHEN = 0x2d;
const LOWER_CASE_A = 0x61;
const DIGIT_HINTS = {
  standard: 'base32 digits are A-Z and 2-7',
  hex: 'extended hex digits are 0-9 and A-V',
  crockford: "Crockford's digits are 0-9 and A-Z without U",
};

function lenientTable(alphabet: Base32Alphabet, ignoreGarbage: boolean): DigitTable {
  const strict = loadTable(alphabet);
  const values = strict.values.slice();
  if (alphabet === 'crockford') {
    for (const letter of 'Oo') values[letter.charCodeAt(0)] = 0;
    for (const letter of 'IiLl') values[letter.charCodeAt(0)] = 1;
  }
  if (ignoreGarbage) values.fill(-1, LOWER_CASE_A);
  return { ...strict, values, advice: DIGIT_HINTS[alphabet] };
}

function refuseLeftover(fault: XbError): never {
  throw createError(SyntaxError, {
    ...fault,
    option: 'leftover',
    advice: "a digit may be lost; to read a key as authenticators do, pass { leftover: 'drop' }",
  });
}

/**
 * `parseBase32` in chunks. Each call returns the bytes that it completes.
 *
 * @example
 * const parser = createBase32Parser();
 * const parts = [parser.write('mz x'), parser.write('q'), parser.end()];
 * @throws As `parseBase32`, from `write` or `end`. Offsets count from the start of the first chunk.
 */
export function createBase32Parser(
  options?: ParseArgument,
): Incremental<string | BytesLike, Bytes> {
  checkOptions(
    options,
    ['alphabet', 'concatenated', 'ignoreGarbage', 'leftover'],
    ALPHABET_SPELLINGS,
  );
  const ignoreGarbage = readFlag(options, 'ignoreGarbage');
  const table = lenientTable(readAlphabet(options), ignoreGarbage);
  const drops = readChoice(options, 'leftover', ['error', 'drop']) === 'drop';
  const decoder = new LenientDecoder(table, {
    concatenated: readFlag(options, 'concatenated'),
    skips: (code) => ignoreGarbage || code === HYPHEN,
    onLeftover: (fault) => drops || refuseLeftover(fault),
    decodeBlocks: (digits, target) => decodeByKernel(digits, digits.length, target, table),
  });
  let offset = 0;
  return incremental({
    write(chunk) {
      const input = toStringOrBytes(chunk);
      const start = offset;
      offset += input.length;
      return decoder.write(input, start);
    },
    end() {
      decoder.end();
      return new Uint8Array(0);
    },
  });
}

/**
 * Reads base32 as people write it: in either case, with whitespace and hyphens, with no padding or
 * with spare bits set. In Crockford's alphabet, O is read as 0, and I and L as 1.
 *
 * @example parseBase32('mz xq'); // Uint8Array.of(102, 111)
 * @throws `SyntaxError` for a wrong character, partial or misplaced padding, or a leftover digit
 * without `leftover: 'drop'`.
 */
export function parseBase32(
  input: string | BytesLike,
  index: number,
  list: readonly unknown[],
): Bytes;
export function parseBase32(input: string | BytesLike, options?: ParseArgument): Bytes;
export function parseBase32(
  input: string | BytesLike,
  options?: Options<ParseBase32Options>,
  list?: unknown,
): Bytes {
  const parser = createBase32Parser(unlessIndex(options, list));
  const bytes = parser.write(input);
  parser.end();
  return bytes;
}
