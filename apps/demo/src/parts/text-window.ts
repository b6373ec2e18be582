/** The part of a text that is in the edit box, as the lengths hidden before and after it. */
export interface TextWindow {
  before: number;
  after: number;
}

/** A browser lays a whole text box out on every key, so a long text is edited a part at a time. */
export const PART = 4096;
export const MAX_WHOLE = 4 * PART;

/** A text box would turn CR into LF, so it holds this sign in the place of each. */
export const CR_SIGN = '\u240d';

/** The window on the part that holds `offset`. It never divides a surrogate pair. */
export function windowAt(text: string, offset: number): TextWindow {
  if (text.length <= MAX_WHOLE) return { before: 0, after: 0 };
  const edge = (at: number): number => (text.charCodeAt(at) >> 10 === 0x37 && at > 0 ? at - 1 : at);
  const start = Math.floor(Math.max(0, Math.min(offset, text.length - 1)) / PART) * PART;
  return { before: edge(start), after: text.length - edge(Math.min(text.length, start + PART)) };
}

/** The one replacement that turns `old` into `now`. */
export function findEdit(old: string, now: string): [start: number, end: number, added: string] {
  const most = Math.min(old.length, now.length);
  let head = 0;
  while (head < most && old[head] === now[head]) head++;
  let tail = 0;
  while (tail < most - head && old.at(-1 - tail) === now.at(-1 - tail)) tail++;
  return [head, old.length - tail, now.slice(head, now.length - tail)];
}
