import {
  asciiToString,
  assertBytes,
  assertInteger,
  assertString,
  assertStringFits,
  type Bytes,
  invalidCharacter,
  malformed,
  outOfRange,
  readChoice,
  readFlag,
} from '@x/internal';

/** Any one of these options asks for filling, and the others follow from it. */
export interface BcdOptions {
  /** The nibble that completes an odd count: 0, or 0xa to 0xf. By default 0 at the start, 0xf at the end. */
  filler?: number;
  /** Where the filler goes. By default the start for 0, and the end for other fillers or if swapped. */
  side?: 'start' | 'end';
  /** The telephone form: each byte's low nibble comes first. */
  swapped?: boolean;
}

interface Layout {
  filler: number | undefined;
  atEnd: boolean;
  /** The shift of a byte's first nibble. */
  first: number;
}

function readLayout(options: BcdOptions | undefined): Layout {
  const swapped = readFlag(options, 'swapped');
  let filler = options?.filler;
  if (filler !== undefined) assertInteger(filler, 'filler', 0, 15);
  if (filler && filler < 10) throw outOfRange(`filler must be 0, or 0xa to 0xf, not ${filler}`);
  const endsByDefault = filler === undefined ? swapped : filler > 0;
  const atEnd =
    readChoice(options, 'side', endsByDefault ? ['end', 'start'] : ['start', 'end']) === 'end';
  if (swapped || options?.side) filler ??= atEnd ? 15 : 0;
  return { filler, atEnd, first: swapped ? 0 : 4 };
}

/** Packed BCD, two digits a byte. An odd count needs one of the options. */
export function encodeBcd(digits: string, options?: BcdOptions): Bytes {
  assertString(digits);
  const { filler, atEnd, first } = readLayout(options);
  const bytes = new Uint8Array(Math.ceil(digits.length / 2));
  const put = (place: number, nibble: number): void => {
    bytes[place >>> 1] |= nibble << (first ^ ((place & 1) * 4));
  };
  const spare = digits.length % 2;
  for (let at = 0; at < digits.length; at++) {
    const digit = digits.charCodeAt(at) ^ 0x30;
    if (digit > 9)
      throw invalidCharacter(digits.codePointAt(at) as number, at, 'BCD holds only 0-9');
    put(atEnd ? at : at + spare, digit);
  }
  if (spare) {
    if (filler === undefined) {
      const mend = 'choose a filler, such as 0 or 0xf';
      throw malformed('INVALID_LENGTH', digits.length - 1, 'Unpaired digit', mend);
    }
    put(atEnd ? digits.length : 0, filler);
  }
  return bytes;
}

/** Drops a run of filler from its side. A filler of 0 cannot be told from a digit, so it stays. */
export function decodeBcd(bytes: Uint8Array, options?: BcdOptions): string {
  assertBytes(bytes);
  const { filler, atEnd, first } = readLayout(options);
  const nibbleAt = (place: number): number =>
    (bytes[place >>> 1] >> (first ^ ((place & 1) * 4))) & 15;
  let start = 0;
  let end = bytes.length * 2;
  assertStringFits(end);
  while (filler && start < end && nibbleAt(atEnd ? end - 1 : start) === filler) {
    if (atEnd) end--;
    else start++;
  }
  const codes = new Uint8Array(end - start);
  for (let place = start; place < end; place++) {
    const nibble = nibbleAt(place);
    if (nibble > 9) {
      const mend = 'BCD holds only 0-9; check the filler, side and swapped options';
      throw malformed('INVALID_CHARACTER', place >>> 1, `Nibble 0x${nibble.toString(16)}`, mend);
    }
    codes[place - start] = 0x30 | nibble;
  }
  return asciiToString(codes);
}
