import type { Mark } from '../marked.tsx';

/** A stretch of a text, in UTF-16 units. */
export type Selection = [start: number, end: number];

/** What the two kinds of text box have in common. */
export interface BoxProps {
  label: string;
  text: string;
  placeholder: string;
  isInvalid: boolean;
  marks: Mark[];
  /** Each new array is selected, focused and brought into sight. */
  selection?: Selection;
  /** `caret` is where the edit ended. */
  onChange(text: string, caret: number): void;
  /** Takes the offset of the character under the pointer. */
  onPoint?(offset: number | undefined): void;
}

/** A caret goes to the nearest gap, so this far to the left it is before the character pointed at. */
export const HALF_CHARACTER = 4;

/** A textarea lays all its text out on every key, which is slow beyond this many UTF-16 units. */
export const MAX_PLAIN = 16_384;

/** Whether a textarea can hold a text. It would turn a carriage return into a line feed. */
export function isPlain(text: string): boolean {
  return text.length <= MAX_PLAIN && !text.includes('\r');
}
