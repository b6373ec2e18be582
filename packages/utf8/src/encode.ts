import {
  allocate,
  assertRoom,
  assertString,
  type Bytes,
  measureUtf8,
  writeUtf8,
} from '@x/internal';
import { type EncodeUtf8Options, replaces } from './options.ts';

/** `start` is the offset of `text` in its stream. */
export function encodeAt(text: string, replace: boolean, start: number): Bytes {
  const bytes = allocate(measureUtf8(text));
  writeUtf8(text, bytes, replace, start);
  return bytes;
}

/** Refuses a lone surrogate, which `TextEncoder` would replace in silence. */
export function encodeUtf8(text: string, options?: EncodeUtf8Options): Bytes {
  assertString(text);
  return encodeAt(text, replaces(options), 0);
}

/** Writes the bytes at the start of `target`, and returns their count. */
export function encodeUtf8Into(
  text: string,
  target: Uint8Array,
  options?: EncodeUtf8Options,
): number {
  assertString(text);
  assertRoom(target, measureUtf8(text));
  return writeUtf8(text, target, replaces(options), 0);
}
