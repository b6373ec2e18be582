// The default alphabet and its extension table: 3GPP TS 23.038, 6.2.1 and 6.2.1.1.
import { lazy } from '@x/internal';

export const ESCAPE = 0x1b;
export const CARRIAGE_RETURN = 0x0d;

/** By septet. The escape has no character, and holds the space that the standard shows for it. */
export const BASIC =
  '@£$¥èéùìòÇ\nØø\rÅåΔ_ΦΓΛΩΠΨΣΘΞ ÆæßÉ !"#¤%&\'()*+,-./0123456789:;<=>?' +
  '¡ABCDEFGHIJKLMNOPQRSTUVWXYZÄÖÑÜ§¿abcdefghijklmnopqrstuvwxyzäöñüà';

/** By the septet after an escape. */
export const EXTENSION: Record<number, string | undefined> = {
  10: '\f',
  20: '^',
  40: '{',
  41: '}',
  47: '\\',
  60: '[',
  61: '~',
  62: ']',
  64: '|',
  101: '€',
};

/** Added to a septet of the extension table. */
export const ESCAPED = 0x80;

export const loadSeptets: () => Map<string, number> = /* @__PURE__ */ lazy(() => {
  // The true space comes later than the escape's, and so replaces it.
  const septets = new Map(Array.from(BASIC, (character, septet) => [character, septet]));
  for (const [septet, character] of Object.entries(EXTENSION)) {
    septets.set(character as string, ESCAPED + Number(septet));
  }
  return septets;
});
