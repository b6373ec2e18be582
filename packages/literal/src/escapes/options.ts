import { assertString, outOfRange, readChoice } from '@x/internal';

export type EscapeStyle = 'c' | 'python' | 'javascript' | 'percent' | 'control';

export interface EscapeOptions {
  /** `c` by default. */
  style?: EscapeStyle;
  /**
   * For `control`: the character of each of the 256 bytes in a single-byte charset, with U+FFFD
   * for none. ASCII by default.
   */
  characters?: string;
}

export function readStyle(options: EscapeOptions | undefined): EscapeStyle {
  const style = readChoice(options, 'style', ['c', 'python', 'javascript', 'percent', 'control']);
  const characters = options?.characters;
  if (characters === undefined) return style;
  assertString(characters);
  if (style !== 'control') throw new TypeError('characters is for the style control only');
  if (characters.length === 256) return style;
  throw outOfRange(`characters must hold one for each of the 256 bytes, not ${characters.length}`);
}
