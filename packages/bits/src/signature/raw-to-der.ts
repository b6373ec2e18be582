import { assertBytes, type Bytes, concat, malformed } from '@x/internal';
import { INTEGER, SEQUENCE } from './tags.ts';

function element(tag: number, parts: Uint8Array[]): Bytes {
  const content = concat(parts);
  const length: number[] = [];
  for (let rest = content.length; rest > 0; rest = Math.floor(rest / 256))
    length.unshift(rest % 256);
  if (content.length > 127) length.unshift(0x80 | length.length);
  return concat([Uint8Array.of(tag, ...length), content]);
}

/** Drops leading zeros, and adds one where the top bit would read as a sign. */
function integer(magnitude: Uint8Array): Bytes {
  let start = 0;
  while (start < magnitude.length - 1 && magnitude[start] === 0) start++;
  return element(INTEGER, [new Uint8Array(magnitude[start] >> 7), magnitude.subarray(start)]);
}

/** Turns r‖s, as Web Crypto and JWS have it, into the DER of Java and OpenSSL. */
export function rawToDer(raw: Uint8Array): Bytes {
  assertBytes(raw);
  const size = raw.length / 2;
  if (size === 0 || raw.length % 2) {
    const found = `End of a signature of ${raw.length} bytes`;
    throw malformed(
      'INVALID_LENGTH',
      raw.length,
      found,
      'r and s must have the same size, of 1 or more',
    );
  }
  return element(SEQUENCE, [integer(raw.subarray(0, size)), integer(raw.subarray(size))]);
}
