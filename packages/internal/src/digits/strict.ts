import { codeAt, type Encoded } from '../encoded.ts';
import { invalidCharacter, malformed } from '../errors.ts';
import type { Dialect } from './dialect.ts';

export const PAD = 0x3d;

/**
 * The count of digits before the padding, or -1 if the end is not canonical. It looks at the end
 * alone: decoding finds a bad digit.
 */
export function countDigits(input: Encoded, dialect: Dialect, padded: boolean): number {
  const { bits, block, values } = dialect;
  let count = input.length;
  if (padded) {
    if (count % block) return -1;
    while (count > 0 && count > input.length - block + 1 && codeAt(input, count - 1) === PAD)
      count--;
  }
  const spare = ((count % block) * bits) % 8;
  return spare >= bits || (spare && values[codeAt(input, count - 1)] & ((1 << spare) - 1))
    ? -1
    : count;
}

/**
 * The earliest fault under the strict rules. `start` is the input's offset in its stream, and
 * `more` says that the stream goes on, so that a short end is no fault yet.
 */
export function findFault(
  input: Encoded,
  { bits, block, values, mend }: Dialect,
  padded: boolean,
  start = 0,
  more = false,
): SyntaxError | undefined {
  const badPadding = (at: number, found: string): SyntaxError =>
    malformed('INVALID_PADDING', start + at, found, mend);
  const isDigit = (at: number): boolean => values[codeAt(input, at)] >= 0;
  const stray = (at: number): SyntaxError => invalidCharacter(codeAt(input, at), start + at, mend);

  let at = 0;
  while (at < input.length && isDigit(at)) at++;
  const atEnd = at === input.length;
  if (atEnd ? more : codeAt(input, at) !== PAD) return atEnd ? undefined : stray(at);

  const spare = ((at % block) * bits) % 8;
  if (spare >= bits) {
    return atEnd
      ? malformed('INVALID_LENGTH', start + at - 1, 'Leftover digit', 'the text is cut short')
      : badPadding(at, 'Unexpected padding');
  }
  if (spare && values[codeAt(input, at - 1)] & ((1 << spare) - 1)) {
    return malformed('TRAILING_BITS', start + at - 1, 'Spare bits set', mend);
  }
  while (padded && at % block && codeAt(input, at) === PAD) at++;
  if (at < input.length && !isDigit(at) && codeAt(input, at) !== PAD) return stray(at);
  if (at < input.length) return badPadding(at, 'Misplaced padding');
  return padded && at % block && !more ? badPadding(at, 'Missing padding') : undefined;
}
