import {
  assertBytes,
  assertInteger,
  type Bytes,
  malformed,
  outOfRange,
  withinEngineLimits,
} from '@x/internal';
import { INTEGER, SEQUENCE } from './tags.ts';

/** Where an element's content lies. */
interface Content {
  start: number;
  end: number;
}

function byteAt(der: Uint8Array, at: number): number {
  if (at < der.length) return der[at];
  throw malformed(
    'TRUNCATED',
    der.length,
    'End of the signature',
    'its lengths promise more bytes',
  );
}

/** Reads the header at `at`, of an element that must end by `limit`. */
function readHeader(der: Uint8Array, at: number, tag: number, limit: number): Content {
  const name = tag === SEQUENCE ? 'SEQUENCE' : 'INTEGER';
  if (at + 2 > limit) {
    throw malformed(
      'INVALID_LENGTH',
      at,
      'No room for an INTEGER',
      'the SEQUENCE must hold r and s',
    );
  }
  if (byteAt(der, at) !== tag) {
    const mend =
      tag === SEQUENCE ? 'this is not DER, and may be r‖s already' : 'r and s are INTEGERs';
    throw malformed('INVALID_SEQUENCE', at, `No ${name} tag`, mend);
  }
  let start = at + 2;
  let length = byteAt(der, at + 1);
  if (length > 127) {
    const end = start + length - 128;
    for (length = 0; start < end; start++) {
      length = length * 256 + byteAt(der, start);
      if (length === 0) break;
    }
    if (length < 128) {
      throw malformed(
        'INVALID_LENGTH',
        at + 1,
        'Non-minimal length',
        'DER takes the shortest form',
      );
    }
  }
  if (length === 0 || start + length > limit) {
    const found = length === 0 ? `Empty ${name}` : 'INTEGER longer than its SEQUENCE';
    throw malformed('INVALID_LENGTH', at + 1, found, 'the signature is damaged');
  }
  return { start, end: start + length };
}

/** Finds the magnitude of the INTEGER at `at`, without its sign byte. */
function readInteger(der: Uint8Array, at: number, limit: number): Content {
  const { start, end } = readHeader(der, at, INTEGER, limit);
  if (byteAt(der, start) > 127) {
    throw malformed('INVALID_SEQUENCE', start, 'Negative INTEGER', 'the signer left out a 00 byte');
  }
  const hasSignByte = der[start] === 0 && end - start > 1;
  if (hasSignByte && byteAt(der, start + 1) < 128) {
    throw malformed('INVALID_PADDING', start, 'Needless 00 byte', 'DER takes the shortest INTEGER');
  }
  byteAt(der, end - 1);
  return { start: hasSignByte ? start + 1 : start, end };
}

/**
 * Turns a DSA or ECDSA signature in strict DER into r‖s. `size` is the bytes of each half: 32 for
 * P-256, 48 for P-384, 66 for P-521, and for DSA those of q.
 */
export function derToRaw(der: Uint8Array, size: number): Bytes {
  assertBytes(der);
  assertInteger(size, 'size', 1);
  const sequence = readHeader(der, 0, SEQUENCE, Infinity);
  const r = readInteger(der, sequence.start, sequence.end);
  const s = readInteger(der, r.end, sequence.end);
  if (s.end < der.length) {
    throw malformed('INVALID_LENGTH', s.end, 'Bytes after s', 'a signature holds only r and s');
  }
  byteAt(der, sequence.end - 1);

  const needed = Math.max(r.end - r.start, s.end - s.start);
  if (needed > size) {
    throw outOfRange(`r or s takes ${needed} bytes, but size is ${size}: check the curve`);
  }
  const raw = withinEngineLimits(() => new Uint8Array(size * 2));
  raw.set(der.subarray(r.start, r.end), size - (r.end - r.start));
  raw.set(der.subarray(s.start, s.end), size * 2 - (s.end - s.start));
  return raw;
}
