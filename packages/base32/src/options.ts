import {
  checkOptions,
  type ForeignOptions,
  lazy,
  type Options,
  readChoice,
  readFlag,
} from '@x/internal';
import { type Base32Alphabet, type Base32Table, loadTable } from './tables.ts';

/** The options of the strict base32 decoders, which the encoders take too. */
export interface Base32Options {
  /** That of RFC 4648 by default. `hex` is its extended hex alphabet. */
  alphabet?: 'standard' | 'hex' | 'crockford';
  /** Whether `=` fills the last block: by default true, and false for Crockford's alphabet. */
  padding?: boolean;
}

/** The options of the base32 encoders. */
export interface EncodeBase32Options extends Base32Options {
  /** Write lower-case letters. */
  lower?: boolean;
}

export type EncodeArgument = Options<EncodeBase32Options, 'omitPadding' | 'variant'>;
export type DecodeArgument = Options<Base32Options, 'omitPadding' | 'variant'>;

/** What a decoder needs to know of its options. */
export interface Syntax {
  table: Base32Table;
  padded: boolean;
}

/** What an encoder needs to know of its options. */
export interface Style {
  /** The ASCII code of each digit. */
  codes: Uint8Array;
  padded: boolean;
}

const ALPHABETS = ['standard', 'hex', 'crockford'] as const;
const USE_ALPHABET = "use alphabet: 'standard', 'hex' or 'crockford'";

export const ALPHABET_SPELLINGS: ForeignOptions = {
  variant: USE_ALPHABET,
  type: USE_ALPHABET,
  hex: USE_ALPHABET,
  crockford: USE_ALPHABET,
  checksum: ["Crockford's check symbol is not supported", false],
};

/** A function, so that a bundler can drop the table that is not used. */
function strictSpellings(more: ForeignOptions): ForeignOptions {
  const opposite = 'use padding, its opposite';
  const padding = { omitPadding: opposite, noPadding: opposite, pad: 'use padding' };
  return { ...ALPHABET_SPELLINGS, ...padding, ...more };
}

const ENCODE_NAMES = ['alphabet', 'padding', 'lower'];
const ENCODE_FOREIGN = /* @__PURE__ */ strictSpellings({
  upper: 'use lower, its opposite',
  upperCase: 'use lower, its opposite',
  lowerCase: 'use lower',
  wrap: ['split the result into lines yourself', 0],
});

const USE_PARSE = ['use parseBase32', false];
const DECODE_NAMES = ['alphabet', 'padding'];
const DECODE_FOREIGN = /* @__PURE__ */ strictSpellings({
  loose: USE_PARSE,
  concatenated: USE_PARSE,
  ignoreGarbage: USE_PARSE,
  leftover: ['use parseBase32', 'error'],
});

export function readAlphabet(options: Base32Options | undefined): Base32Alphabet {
  return readChoice(options, 'alphabet', ALPHABETS);
}

function readShared(options: Base32Options): Syntax {
  const alphabet = readAlphabet(options);
  const padded = readFlag(options, 'padding', alphabet !== 'crockford');
  return { table: loadTable(alphabet), padded };
}

const defaultSyntax = /* @__PURE__ */ lazy(() => readShared({}));

export function readSyntax(options: Base32Options | undefined): Syntax {
  if (options === undefined) return defaultSyntax();
  checkOptions(options, DECODE_NAMES, DECODE_FOREIGN);
  return readShared(options);
}

export function readStyle(options: EncodeBase32Options | undefined): Style {
  if (options === undefined) return { codes: defaultSyntax().table.upper, padded: true };
  checkOptions(options, ENCODE_NAMES, ENCODE_FOREIGN);
  const { table, padded } = readShared(options);
  return { codes: readFlag(options, 'lower') ? table.lower : table.upper, padded };
}
