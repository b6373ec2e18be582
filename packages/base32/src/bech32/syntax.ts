// A bech32 text is a prefix, the separator "1", one digit for each word, and six of checksum.
import { caselessValues, codePointAt, invalidCharacter, lazy, malformed } from '@x/internal';
import { codesOf } from '../tables.ts';

export const SEPARATOR = '1';
const DIGITS = 'qpzry9x8gf2tvdw0s3jn54khce6mua7l';

export const loadCodes = /* @__PURE__ */ lazy(() => codesOf(DIGITS));
export const loadValues = /* @__PURE__ */ lazy(() => caselessValues(DIGITS));

/** Checks the prefix, and returns it in lower case, which is what the checksum covers. */
export function readPrefix(prefix: string): string {
  if (prefix === '') {
    throw malformed(
      'INVALID_LENGTH',
      'empty-prefix',
      0,
      'bech32 starts with a prefix, such as "bc"',
      { problem: 'Empty prefix' },
    );
  }
  let hasUpperCase = false;
  for (let at = 0; at < prefix.length; at++) {
    const code = prefix.charCodeAt(at);
    if (code < 0x21 || code > 0x7e) {
      const advice = 'a prefix has only visible ASCII characters';
      throw invalidCharacter(codePointAt(prefix, at), at, advice, 'invalid-prefix');
    }
    if (code >= 0x41 && code <= 0x5a) hasUpperCase = true;
  }
  return hasUpperCase ? prefix.toLowerCase() : prefix;
}
