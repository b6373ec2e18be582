// Every public function reads its bytes through this file, so they all accept and refuse the same.
import { createError, outOfRange, type XbError } from '../errors.ts';
import { typeName, wrongKind } from './values.ts';

/**
 * Bytes as an argument: a `Uint8Array` (so also a `Buffer`), an `ArrayBuffer`, a `SharedArrayBuffer`
 * or a `DataView`. Other typed arrays are refused, since their byte order is the machine's.
 */
export type BytesLike =
  | Uint8Array
  // To older TypeScript, every typed array has the shape of an ArrayBuffer.
  | ((ArrayBufferLike | DataView) & { readonly BYTES_PER_ELEMENT?: never });

/** True for a `Uint8Array` of any realm or subclass. */
export function isBytes(value: unknown): value is Uint8Array {
  return value instanceof Uint8Array || typeName(value) === 'Uint8Array';
}

/** True for a kind that `toBytes` takes, even if its memory is gone. A false answer is slow. */
export function isBytesLike(value: unknown): value is BytesLike {
  try {
    return !!toBytes(value);
  } catch (error) {
    return (error as XbError).reason === 'detached-buffer';
  }
}

/**
 * An argument as a `Uint8Array` of this realm, without a copy. Read the options first: a getter among
 * them can run any code, and so change these bytes.
 */
export function toBytes(value: unknown): Uint8Array {
  // An empty or detached array has no index 0. Optimized code in Node 20 and 22 can give a
  // detached one its old `length`, and `byteLength` takes 12 ns longer.
  return value instanceof Uint8Array && 0 in value ? value : viewOf(value as never);
}

function viewOf(array: Uint8Array): Uint8Array {
  if (!/Uint8Array|DataView|ArrayBuffer/.test(typeName(array))) {
    // The first item tells a string from a list of numbers and from a list of parts.
    throw wrongKind(
      'Uint8Array',
      array,
      array?.buffer
        ? 'use a DataView'
        : { string: 'use encodeUtf8', number: 'use Uint8Array.from', object: 'use concatBytes' }[
            typeof array?.[0] as string
          ],
    );
  }
  try {
    // A view whose memory has shrunk looks empty, but cannot be read.
    array.at?.(0);
    return new Uint8Array(array.buffer ?? array, array.byteOffset, array.byteLength);
  } catch {
    throw createError(TypeError, { reason: 'detached-buffer' });
  }
}

/** `toBytes` for an argument that may also be a string. */
export function toStringOrBytes(value: unknown): string | Uint8Array {
  return typeof value === 'string' ? value : toBytes(value);
}

/** `toBytes` for the target of an `Into` function, which must have room for `needed` bytes. */
export function toTarget(value: unknown, needed: number): Uint8Array {
  const target = toBytes(value);
  const available = target.length;
  if (available >= needed) return target;
  const problem = `The result takes ${needed} bytes, but the target has ${available}`;
  throw outOfRange({ reason: 'target-too-small', needed, available, problem });
}
