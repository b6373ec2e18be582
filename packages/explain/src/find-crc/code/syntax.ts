// The algorithms are written once, as lines in a syntax that C and its relatives share. A
// `LanguageSyntax` supplies the few things in which the languages differ. Expressions have brackets
// around every inner operation, since the languages rank their operators differently.

/** A statement, or a block of them. */
export type Code = string | Code[];

/** The numbers of one function. All its variables, except loop counters, have one type. */
export interface Sizes {
  /** The bits of the result. */
  width: number;
  /** The bits that a variable must hold. */
  register: number;
}

export interface LanguageSyntax {
  indent: string;
  /** What starts a comment. */
  comment: string;
  /** The count of bytes in `data`. */
  length: string;
  number(value: bigint | number): string;
  /** A number of bits to shift by. */
  count(bits: number): string;
  /** The byte of `data` at an index, in the type of the variables. */
  byteAt(index: string): string;
  shiftRight: string;
  equals: string;
  differs: string;
  /** Where bit operations give signed numbers, makes one unsigned again. */
  unsigned(expression: string): string;
  divide(dividend: string, divisor: string): string;
  declare(name: string, value: string, isChanged: boolean): string;
  assign(name: string, value: string): string;
  /** Counts from 0. Without a name, the body does not use the counter. */
  repeat(counter: string | undefined, count: string, body: Code[]): Code[];
  when(condition: string, body: Code[], otherwise?: Code[]): Code[];
  /** The whole file: `comments`, and a function that runs `body` and returns the variable. */
  file(comments: string[], body: Code[], result: string): Code[];
}

/** Lines of one level are spread into a list, and a nested list is indented. */
export function render(code: readonly Code[], indent: string, depth = 0): string {
  return code
    .map((part) => {
      if (typeof part !== 'string') return render(part, indent, depth + 1);
      return part === '' ? '\n' : `${indent.repeat(depth)}${part}\n`;
    })
    .join('');
}

/** An expression as an operand of another. */
export function bracket(expression: string): string {
  return /^\w+$/.test(expression) ? expression : `(${expression})`;
}
