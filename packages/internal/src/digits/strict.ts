// The portable loops of base64 and base32. `spare` counts the bits that wait in `pending`.
import { codeAt, type Encoded } from '../encoded.ts';
import { invalidCharacter, malformed } from '../errors.ts';
import { type DigitTable, PAD } from './table.ts';

/** The length of the input without its padding. */
export function countDigits(input: Encoded): number {
  let count = input.length;
  while (codeAt(input, count - 1) === PAD) count--;
  return count;
}

/** Writes digits of `bits` each, without padding. */
export function bytesToDigits(
  bytes: Uint8Array,
  target: Uint8Array,
  codes: Uint8Array,
  bits: number,
): void {
  const mask = (1 << bits) - 1;
  let pending = 0;
  let spare = 0;
  let written = 0;
  for (let at = 0, end = bytes.length; at < end; at++) {
    pending = (pending << 8) | bytes[at];
    spare += 8 - bits;
    target[written++] = codes[(pending >> spare) & mask];
    if (spare >= bits) {
      spare -= bits;
      target[written++] = codes[(pending >> spare) & mask];
    }
  }
  if (spare > 0) target[written++] = codes[(pending << (bits - spare)) & mask];
}

/**
 * Decodes from the block at `from` on, and throws the earliest fault unless the input ends as an
 * encoder would end it. After a fast tier, give it the last block. `start` is the offset in a stream.
 */
export function digitsToBytes<Target extends Uint8Array>(
  input: Encoded,
  from: number,
  target: Target,
  { bits, block, values, advice }: DigitTable,
  padded: boolean,
  start: number,
): Target {
  let at = from;
  let pending = 0;
  let spare = 0;
  for (let to = (from * bits) / 8; at < input.length; at++) {
    const value = values[codeAt(input, at)];
    if (!(value >= 0)) break;
    pending = (pending << bits) | value;
    spare += bits;
    if (spare >= 8) {
      spare -= 8;
      target[to++] = pending >> spare;
    }
  }

  // The spare bits belong to no byte. A whole digit of them is one too many.
  if (spare >= bits) {
    if (at === input.length) throw malformed('INVALID_LENGTH', 'leftover-digit', start + at - 1);
  } else if (at === input.length || codeAt(input, at) === PAD) {
    if (pending & ((1 << spare) - 1))
      throw malformed('TRAILING_BITS', 'trailing-bits', start + at - 1, advice);
    while (padded && at % block && codeAt(input, at) === PAD) at++;
    if (at === input.length && !(padded && at % block)) return target;
  }

  const code = codeAt(input, at);
  // A lenient reader gets past spaces and signs, but not a label, as in `sha256=00`.
  const help = code >= 0x30 ? 'remove extra text' : advice;
  const reason =
    at === input.length
      ? 'missing-padding'
      : code === PAD
        ? 'unexpected-padding'
        : values[code] >= 0 && 'digit-after-padding';
  throw reason
    ? malformed('INVALID_PADDING', reason, start + at, help)
    : invalidCharacter(code, start + at, help);
}

/** Whether input with `count` digits before its padding ends as an encoder would end it. */
export function endsCanonically(
  input: Encoded,
  count: number,
  { bits, block, values }: DigitTable,
  padded: boolean,
): boolean {
  const spare = (count * bits) % 8;
  return (
    input.length === (padded ? Math.ceil(count / block) * block : count) &&
    (spare === 0 || (spare < bits && values[codeAt(input, count - 1)] % (1 << spare) === 0))
  );
}
