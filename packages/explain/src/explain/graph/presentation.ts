// The ways to show a digest: a cut, an order and steps on its bytes, a notation, and changes to the text.
import { encodeUtf8 } from '@x/utf8';
import { applySteps, type Step, textOf } from '../mistakes/step.ts';
import { type Described, type DigestNotation, ownNotations, tableNotations } from './notations.ts';

export interface Cut {
  side: 'first' | 'middle' | 'last';
  count: number;
}

export interface Presentation {
  keepBytes?: Cut;
  /** A name in `ORDERS`. */
  order?: string;
  /** Steps on the digest's bytes, such as a remainder or a trip through a string. */
  through?: readonly Step[];
  notation: string;
  /** Names in `STYLES`, in its order. */
  style: readonly string[];
  keepCharacters?: Cut;
  /** Text with a `#` for each unit. It repeats if it has too few. */
  layout?: string;
  /** Steps on the printed value. */
  after?: readonly Step[];
}

interface ByteOrder extends Described {
  /** Where the byte at an index comes from. Each order is its own inverse. */
  source(at: number, length: number): number;
}

const ORDER_FIX = 'Print the digest in the same byte order on both sides.';

function flipping(mask: number, phrase: string): ByteOrder {
  return {
    phrase,
    fix: ORDER_FIX,
    source: (at) => at ^ mask,
    js: `it.map((byte, at) => it[at ^ ${mask}] ?? byte)`,
    py: `bytes(it[at ^ ${mask} if at ^ ${mask} < len(it) else at] for at in range(len(it)))`,
  };
}

export const ORDERS: Record<string, ByteOrder> = {
  reversed: {
    phrase: 'low byte first',
    fix: ORDER_FIX,
    source: (at, length) => length - 1 - at,
    js: 'Buffer.from(it).reverse()',
    py: 'it[::-1]',
  },
  'swap-64': /* @__PURE__ */ flipping(7, 'with each 64-bit word reversed'),
  'swap-32': /* @__PURE__ */ flipping(3, 'with each 32-bit word reversed'),
  'swap-halves': /* @__PURE__ */ flipping(8, 'with its halves swapped'),
  guid: {
    phrase: "in the byte order of .NET's Guid",
    fix: ORDER_FIX,
    source: (at) => (at < 4 ? at ^ 3 : at < 8 ? at ^ 1 : at),
    js: 'it.map((byte, at) => it[[3, 2, 1, 0, 5, 4, 7, 6][at]] ?? byte)',
    py: 'it[3::-1] + it[5:3:-1] + it[7:5:-1] + it[8:]',
  },
};

/** Changes to the text. One with no phrase is too plain to mention. */
export const STYLES: Record<string, Described & { edit(text: string): string }> = {
  'no-padding': {
    phrase: '',
    edit: (text) => text.replace(/=/g, ''),
    js: "it.replaceAll('=', '')",
    py: "it.replace('=', '')",
  },
  upper: {
    phrase: '',
    edit: (text) => text.toUpperCase(),
    js: 'it.toUpperCase()',
    py: 'it.upper()',
  },
  lower: {
    phrase: '',
    edit: (text) => text.toLowerCase(),
    js: 'it.toLowerCase()',
    py: 'it.lower()',
  },
  backwards: {
    phrase: 'with its digits in reverse order',
    fix: 'Print the digits in the same order on both sides.',
    edit: (text) => [...text].reverse().join(''),
    js: "[...it].reverse().join('')",
    py: 'it[::-1]',
  },
  'nibbles-swapped': {
    phrase: 'with the two digits of each byte swapped',
    fix: 'Print the high digit of each byte first.',
    edit: (text) => text.replace(/(.)(.)/g, '$2$1'),
    js: "it.replace(/(.)(.)/g, '$2$1')",
    py: "re.sub('(.)(.)', r'\\2\\1', it)",
  },
  'url-encoded': {
    phrase: 'percent-encoded',
    fix: 'Decode the percent escapes in the value before you compare it.',
    edit: (text) => encodeURIComponent(text),
    js: 'encodeURIComponent(it)',
    py: "urllib.parse.quote(it, safe='')",
  },
  alphanumeric: {
    phrase: 'with all but letters and digits taken out',
    fix: 'Take the same characters out on both sides, or use URL-safe base64.',
    edit: (text) => text.replace(/[\W_]/g, ''),
    js: "it.replace(/[\\W_]/g, '')",
    py: "re.sub('[^A-Za-z0-9]', '', it)",
  },
  'plus-as-space': {
    phrase: 'with a space for each "+"',
    fix: 'Percent-encode base64 before it goes into a URL or a form.',
    edit: (text) => text.replace(/\+/g, ' '),
    js: "it.replaceAll('+', ' ')",
    py: "it.replace('+', ' ')",
  },
};

export function findNotation(name: string): DigestNotation | undefined {
  return ownNotations().get(name) ?? tableNotations().get(name);
}

/** The row of a presentation's notation, which a parsed or found presentation always has. */
export function notationOf({ notation }: Presentation): DigestNotation {
  return findNotation(notation) as DigestNotation;
}

export function reorder(bytes: Uint8Array, order: string | undefined): Uint8Array {
  if (order === undefined) return bytes;
  return bytes.map((byte, at) => bytes[ORDERS[order].source(at, bytes.length)] ?? byte);
}

function keep<Units extends { length: number; slice(start: number, end: number): Units }>(
  units: Units,
  cut: Cut | undefined,
): Units {
  if (!cut) return units;
  const spare = Math.max(0, units.length - cut.count);
  const start = { first: 0, middle: spare >> 1, last: spare }[cut.side];
  return units.slice(start, start + cut.count);
}

export function layOut(units: ArrayLike<string | number>, layout: string): string {
  const gaps = layout.split('#');
  const slots = gaps.length - 1;
  let text = '';
  for (let at = 0; at < units.length; at++) {
    if (at > 0 && at % slots === 0) text += gaps[slots];
    text += gaps[at % slots] + units[at];
  }
  return units.length === slots ? text + gaps[slots] : text;
}

/** Gives `undefined` if a step cannot apply, or leaves no text. */
export function show(digest: Uint8Array, presentation: Presentation): string | undefined {
  const { keepBytes, order, through = [], style, keepCharacters, layout, after } = presentation;
  const bytes = applySteps(through, reorder(keep(digest, keepBytes), order));
  if (!bytes) return undefined;
  let units = notationOf(presentation).write(bytes);
  if (typeof units === 'string')
    units = keep(
      style.reduce((edited, name) => STYLES[name].edit(edited), units),
      keepCharacters,
    );
  const text = typeof units === 'string' && !layout ? units : layOut(units, layout ?? '#,');
  if (!after?.length) return text;
  const printed = applySteps(after, encodeUtf8(text, { invalid: 'replace' }));
  return printed && textOf(printed);
}
