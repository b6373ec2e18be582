import {
  type Bytes,
  concat,
  type Incremental,
  incremental,
  LenientDecoder,
  readChoice,
  readFlag,
} from '@x/internal';
import { readDigits } from './decode.ts';
import { standard, urlSafe } from './dialects.ts';
import { EnvelopeReader } from './envelope.ts';

export interface ParseBase64Options {
  /** Which digits stand for 62 and 63. By default those of either alphabet. */
  alphabet?: 'any' | 'standard' | 'url';
  /** Lets one value follow another's padding or PEM armour, and joins their bytes. */
  concatenated?: boolean;
  /** Drops every character outside the alphabet, as `base64 -i` does. Armour is then read as digits. */
  ignoreGarbage?: boolean;
}

const SIGNS = { any: '+ / - _', standard: '+ /', url: '- _' };

/** `parseBase64` in chunks. */
export function createBase64Parser(
  options?: ParseBase64Options,
): Incremental<string | Uint8Array, Bytes> {
  const alphabet = readChoice(options, 'alphabet', ['any', 'standard', 'url']);
  const concatenated = readFlag(options, 'concatenated');
  const ignoreGarbage = readFlag(options, 'ignoreGarbage');
  const dialects = { any: [standard(), urlSafe()], standard: [standard()], url: [urlSafe()] }[
    alphabet
  ];
  const [first, second = first] = dialects;
  const dialect = {
    ...first,
    values: first.values.map((value, code) => Math.max(value, second.values[code])),
    mend: `base64 digits are A-Z a-z 0-9 ${SIGNS[alphabet]}`,
  };
  const createBody = (): LenientDecoder =>
    new LenientDecoder(dialect, {
      concatenated,
      skips: () => ignoreGarbage,
      decodeBlocks: (digits, target) =>
        dialects.some((each) => readDigits(digits, digits.length, target, each) === digits.length),
    });
  return incremental(new EnvelopeReader(createBody, { bare: ignoreGarbage, concatenated }));
}

/** Reads whatever `atob` reads, and also the URL alphabet, PEM armour and `data:` URLs. */
export function parseBase64(input: string | Uint8Array, options?: ParseBase64Options): Bytes {
  const parser = createBase64Parser(options);
  const bytes = parser.write(input);
  const rest = parser.end();
  return rest.length > 0 ? concat([bytes, rest]) : bytes;
}
