// Finds the value itself among what was given. A request often carries its own signature, which is
// never signed, and which would "explain" itself.
import { encodeHex } from '@x/hex';
import { textOf } from '../mistakes/step.ts';
import { type Claim, readClaims } from './claims.ts';
import { type Expected, MAX_EXPECTED } from './expected.ts';
import { listPlainTargets, MIN_KEPT_BITS } from './targets.ts';

/** A shorter part may equal a value by chance, and still be hashed. */
const MIN_LENGTH = MIN_KEPT_BITS / 4;

const withoutZeros = (hex: string): string => hex.replace(/^0+(?=.{4})/, '');

/** Whether a part's bytes are the value, in any case or notation. */
export type IsCopy = (bytes: Uint8Array) => boolean;

/** What a text may spell, as a number in hex. */
function spelt(claims: Claim[]): string[] {
  return [
    ...listPlainTargets(claims).flatMap(({ hex }) => hex ?? []),
    ...claims.flatMap(({ value }) =>
      value && value >> BigInt(MIN_KEPT_BITS) ? value.toString(16) : [],
    ),
  ].map(withoutZeros);
}

function textsOf({ text, values }: Expected): string[] {
  return [text, ...values]
    .filter(({ length }) => length >= MIN_LENGTH)
    .map((each) => each.toLowerCase());
}

export function findCopies(values: Expected[]): IsCopy {
  const texts = values.flatMap(textsOf);
  const digests = new Set(values.flatMap(({ claims }) => spelt(claims)));
  return (bytes) => {
    if (bytes.length > MAX_EXPECTED) return false;
    if (digests.has(withoutZeros(encodeHex(bytes)))) return true;
    const text = textOf(bytes)?.trim() ?? '';
    if (text.length < MIN_LENGTH) return false;
    return (
      texts.includes(text.toLowerCase()) ||
      spelt(readClaims(text, false)).some((hex) => digests.has(hex))
    );
  };
}

/** Whether the value is written somewhere in this text. */
export function quotes(text: string, expected: Expected): boolean {
  const lower = text.toLowerCase();
  return textsOf(expected).some((each) => lower.includes(each));
}

/** Whether this text is only the value, with or without its header. */
export function isValue(text: string, expected: Expected): boolean {
  const lower = text.trim().toLowerCase();
  return (
    lower !== '' && [expected.text, ...expected.values].some((each) => each.toLowerCase() === lower)
  );
}
