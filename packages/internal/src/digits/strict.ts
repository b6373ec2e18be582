import { codeAt, type Encoded } from '../encoded.ts';
import { invalidCharacter, malformed } from '../errors.ts';
import type { Dialect } from './dialect.ts';

export const PAD = 0x3d;

/** The length of the input without its padding. */
export function countDigits(input: Encoded): number {
  let count = input.length;
  while (count > 0 && codeAt(input, count - 1) === PAD) count--;
  return count;
}

/**
 * Throws the earliest fault of input whose digits stop at `at`, unless it ends canonically there.
 * `start` is the input's offset in its stream.
 */
export function assertEnding(
  input: Encoded,
  at: number,
  { bits, block, values, mend }: Dialect,
  padded: boolean,
  start: number,
): void {
  const { length } = input;
  const spare = (at * bits) & 7;
  if (at === length || codeAt(input, at) === PAD) {
    if (spare < bits) {
      if (spare && values[codeAt(input, at - 1)] & ((1 << spare) - 1)) {
        throw malformed('TRAILING_BITS', start + at - 1, 'Spare bits set', mend);
      }
      while (padded && at % block && codeAt(input, at) === PAD) at++;
      if (at === length && !(padded && at % block)) return;
    } else if (at === length) {
      throw malformed('INVALID_LENGTH', start + at - 1, 'Leftover digit', 'the text is cut short');
    }
  }
  const code = codeAt(input, at);
  throw at === length || code === PAD || values[code] >= 0
    ? malformed('INVALID_PADDING', start + at, `${code ? 'Unexpected' : 'Missing'} padding`, mend)
    : invalidCharacter(code, start + at, mend);
}
