import {
  assertString,
  type Bytes,
  describeCharacter,
  malformed,
  readChoice,
  unmappable,
} from '@x/internal';
import { BASIC, CARRIAGE_RETURN, ESCAPE, ESCAPED, EXTENSION, loadSeptets } from './alphabet.ts';
import {
  byteOf,
  type PackOptions,
  packSeptets,
  readFillBits,
  readSeptets,
  type UnpackOptions,
} from './septets.ts';

export interface EncodeGsm7Options extends PackOptions {
  /** `replace` writes "?" for a character that the alphabet lacks. */
  invalid?: 'error' | 'replace';
}

export interface DecodeGsm7Options extends UnpackOptions {
  /** `replace` reads an unknown escape as a phone does: as the basic character, or else a space. */
  invalid?: 'error' | 'replace';
}

const QUESTION_MARK = 0x3f;

function replaces(options: EncodeGsm7Options | undefined): boolean {
  return readChoice(options, 'invalid', ['error', 'replace']) === 'replace';
}

/**
 * Packs text in the GSM 7-bit alphabet. Seven spare bits take a CR, since zeros would read as "@".
 * `septets` counts the text alone: an extension character as two, and neither fill nor that CR.
 */
export function encodeGsm7(
  text: string,
  options?: EncodeGsm7Options,
): { bytes: Bytes; septets: number } {
  assertString(text);
  const fillBits = readFillBits(options);
  const isReplacing = replaces(options);
  const table = loadSeptets();
  const codes = new Uint8Array(text.length * 2 + 1);
  let septets = 0;
  let index = 0;
  for (const character of text) {
    const septet = table.get(character) ?? (isReplacing ? QUESTION_MARK : undefined);
    if (septet === undefined) {
      const found = `No GSM 7-bit code for ${describeCharacter(character.codePointAt(0) as number)}`;
      throw unmappable(index, found, 'replace it, or send the text as UCS-2');
    }
    if (septet >= ESCAPED) codes[septets++] = ESCAPE;
    codes[septets++] = septet % ESCAPED;
    index += character.length;
  }
  codes[septets] = CARRIAGE_RETURN;
  const padding = (fillBits + septets * 7) % 8 === 1 ? 1 : 0;
  return { bytes: packSeptets(codes.subarray(0, septets + padding), { fillBits }), septets };
}

/** Without the count of `septets`, a CR in the last seven bits is taken for padding. */
export function decodeGsm7(bytes: Uint8Array, options?: DecodeGsm7Options): string {
  const isReplacing = replaces(options);
  const fillBits = readFillBits(options);
  const { septets, fault } = readSeptets(bytes, options);
  const mayBePadded = options?.septets === undefined && (fillBits + septets.length * 7) % 8 === 0;
  const count = septets.length - (mayBePadded && septets.at(-1) === CARRIAGE_RETURN ? 1 : 0);
  let text = '';
  for (let at = 0; at < count; at++) {
    if (septets[at] !== ESCAPE) {
      text += BASIC[septets[at]];
      continue;
    }
    const offset = byteOf(at++, fillBits);
    const next = at < count ? septets[at] : ESCAPE;
    if (!EXTENSION[next] && !isReplacing) {
      if (at === count) {
        throw malformed(
          'TRUNCATED',
          offset,
          'Escape with nothing after it',
          'the text is cut short',
        );
      }
      const found = `Unknown escape 0x1b 0x${next.toString(16).padStart(2, '0')}`;
      throw malformed(
        'INVALID_SEQUENCE',
        offset,
        found,
        'it may be from a national language table',
      );
    }
    text += EXTENSION[next] ?? BASIC[next];
  }
  if (fault) throw fault;
  return text;
}
