import { malformed } from '../errors.ts';
import { isCutShort } from './sequence.ts';

/** For the ill-formed sequence at `at`. `start` is the offset of `bytes` in their stream. */
export function utf8Fault(bytes: Uint8Array, at: number, start: number): SyntaxError {
  return isCutShort(bytes, at)
    ? malformed('TRUNCATED', start + at, 'Unfinished UTF-8', 'the data is cut short')
    : malformed(
        'INVALID_SEQUENCE',
        start + at,
        `Invalid UTF-8 from byte 0x${bytes[at].toString(16)}`,
        'it may be binary or another charset',
      );
}

export function loneSurrogate(offset: number): SyntaxError {
  return malformed('INVALID_SEQUENCE', offset, 'Lone surrogate', 'a pair is split');
}
