import {
  assertEncoded,
  type Bytes,
  type Incremental,
  incremental,
  LenientDecoder,
  readFlag,
} from '@x/internal';
import { readDigits } from './decode.ts';
import { type Base32Options, readDialect } from './dialects.ts';

export interface ParseBase32Options extends Pick<Base32Options, 'alphabet'> {
  /** Lets one value follow another's padding, and joins their bytes. */
  concatenated?: boolean;
  /** Drops all but upper-case digits and padding, as `base32 -i` does. */
  ignoreGarbage?: boolean;
}

const HYPHEN = 0x2d;
const MENDS = {
  standard: 'base32 digits are A-Z and 2-7',
  hex: 'extended hex digits are 0-9 and A-V',
  crockford: "Crockford's digits are 0-9 and A-Z without U",
};

/** `parseBase32` in chunks. */
export function createBase32Parser(
  options?: ParseBase32Options,
): Incremental<string | Uint8Array, Bytes> {
  const strict = readDialect(options);
  const alphabet = options?.alphabet ?? 'standard';
  const ignoreGarbage = readFlag(options, 'ignoreGarbage');
  const dialect = { ...strict, values: strict.values.slice(), mend: MENDS[alphabet] };
  if (alphabet === 'crockford') {
    for (const alike of 'OoIiLl') dialect.values[alike.charCodeAt(0)] = /o/i.test(alike) ? 0 : 1;
  }
  if (ignoreGarbage) dialect.values.fill(-1, 0x61);

  const decoder = new LenientDecoder(dialect, {
    concatenated: readFlag(options, 'concatenated'),
    skips: (code) => ignoreGarbage || code === HYPHEN,
    decodeBlocks: (digits, target) =>
      readDigits(digits, digits.length, target, dialect) === digits.length,
  });
  let offset = 0;
  return incremental({
    write(chunk) {
      assertEncoded(chunk);
      offset += chunk.length;
      return decoder.write(chunk, offset - chunk.length);
    },
    end() {
      decoder.end();
      return new Uint8Array(0);
    },
  });
}

/**
 * Reads base32 as people write it: either case, whitespace and hyphens, no padding, spare bits set.
 * In Crockford's alphabet, O reads as 0, and I and L as 1.
 */
export function parseBase32(input: string | Uint8Array, options?: ParseBase32Options): Bytes {
  const parser = createBase32Parser(options);
  const bytes = parser.write(input);
  parser.end();
  return bytes;
}
