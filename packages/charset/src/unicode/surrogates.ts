import type { Invalid } from '../charset.ts';

/** With the `u` flag, half of a pair does not match. */
const LONE = /[\ud800-\udfff]/gu;

/** The text without lone surrogates, or the index of the first if that is an error. */
export function wellFormed(text: string, invalid: Invalid): string | number {
  if (ACCELERATED && (text as { isWellFormed?(): boolean }).isWellFormed?.()) return text;
  if (invalid !== 'error') return text.replace(LONE, invalid === 'skip' ? '' : '\ufffd');
  const index = text.search(LONE);
  return index < 0 ? text : index;
}
