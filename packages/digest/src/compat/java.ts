import { assertString } from '@x/internal';

/** Java's `String.hashCode()`: signed, and over UTF-16 units. */
export function javaHashCode(text: string): number {
  assertString(text);
  let hash = 0;
  for (let at = 0; at < text.length; at++) hash = (Math.imul(hash, 31) + text.charCodeAt(at)) | 0;
  return hash;
}
