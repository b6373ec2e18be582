import {
  allocate,
  assertBytes,
  assertInteger,
  type Bytes,
  outOfRange,
  readFlag,
} from '@x/internal';
import { AND, OR, XOR } from './layout.ts';
import { combineInSpans } from './workspace.ts';

export interface CombineOptions {
  /** Treat the second array as a key that repeats for the length of the first. */
  repeat?: boolean;
  /** With `repeat`: how many bytes came before, for data that arrives in chunks. */
  offset?: number;
}

/** Bytes from which the workspace repays its copies. */
const SPANS_FROM = 256;

function readPhase(bytes: Uint8Array, key: Uint8Array, options?: CombineOptions): number {
  if (readFlag(options, 'repeat')) {
    const { offset = 0 } = options ?? {};
    assertInteger(offset, 'offset');
    if (key.length === 0) throw outOfRange('A repeated key needs at least one byte');
    return offset % key.length;
  }
  if (options?.offset !== undefined) throw new TypeError('offset needs the repeat option');
  if (bytes.length === key.length) return 0;
  throw outOfRange(
    `The arrays have ${bytes.length} and ${key.length} bytes: pad one, or use the repeat option`,
  );
}

function combine(
  operator: number,
  bytes: Uint8Array,
  key: Uint8Array,
  options?: CombineOptions,
): Bytes {
  assertBytes(bytes);
  assertBytes(key);
  let phase = readPhase(bytes, key, options);
  const result = allocate(bytes.length);
  if (bytes.length >= SPANS_FROM) {
    combineInSpans(operator, bytes, key, phase, result);
    return result;
  }
  for (let at = 0; at < bytes.length; at++) {
    const left = bytes[at];
    const right = key[phase];
    result[at] = operator === XOR ? left ^ right : operator === AND ? left & right : left | right;
    if (++phase === key.length) phase = 0;
  }
  return result;
}

/** The arrays must be equally long, unless `b` is to repeat. */
export function xorBytes(a: Uint8Array, b: Uint8Array, options?: CombineOptions): Bytes {
  return combine(XOR, a, b, options);
}

/** The arrays must be equally long, unless `b` is to repeat. */
export function andBytes(a: Uint8Array, b: Uint8Array, options?: CombineOptions): Bytes {
  return combine(AND, a, b, options);
}

/** The arrays must be equally long, unless `b` is to repeat. */
export function orBytes(a: Uint8Array, b: Uint8Array, options?: CombineOptions): Bytes {
  return combine(OR, a, b, options);
}

export function notBytes(bytes: Uint8Array): Bytes {
  return combine(XOR, bytes, Uint8Array.of(0xff), { repeat: true });
}
