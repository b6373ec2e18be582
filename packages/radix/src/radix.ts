import { assertString, type Bytes, describeCharacter, outOfRange, readFlag } from '@x/internal';
import { createAlphabet } from './alphabet.ts';
import { decode } from './decode.ts';
import { encode } from './encode.ts';

export interface Radix {
  encode(bytes: Uint8Array): string;
  decode(text: string): Bytes;
}

export interface RadixOptions {
  /** Read the letters A to Z in either case. */
  ignoreCase?: boolean;
}

/** A codec for an alphabet of 2 to 256 distinct characters up to U+FFFF. The first is zero. */
export function createRadix(alphabet: string, options?: RadixOptions): Radix {
  assertString(alphabet);
  const ignoreCase = readFlag(options, 'ignoreCase');
  if (alphabet.length < 2 || alphabet.length > 256 || /[\ud800-\udfff]/.test(alphabet)) {
    throw outOfRange('An alphabet has 2 to 256 characters, none beyond U+FFFF');
  }
  const lower = alphabet.replace(/[A-Z]/g, (letter) => letter.toLowerCase());
  const upper = alphabet.replace(/[a-z]/g, (letter) => letter.toUpperCase());
  const folded = ignoreCase ? lower : alphabet;
  for (let at = 0; at < folded.length; at++) {
    if (folded.indexOf(folded[at]) < at) {
      throw outOfRange(`The alphabet has ${describeCharacter(folded.charCodeAt(at))} twice`);
    }
  }
  const mend = 'it is not in the alphabet';
  const digits = createAlphabet(alphabet, mend, ignoreCase ? [lower, upper] : []);
  return { encode: (bytes) => encode(bytes, digits), decode: (text) => decode(text, digits) };
}
