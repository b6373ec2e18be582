import {
  assertBytes,
  assertRoom,
  assertString,
  type Bytes,
  isBun,
  scratch,
  writeUtf8,
} from '@x/internal';
import { utf8Length } from './length.ts';
import { encodeNatively, encodeNativelyInto } from './native.ts';
import { type EncodeUtf8Options, replaces } from './options.ts';

/** UTF-16 units from which the runtime's encoder repays the call: 140 against 305 ns for 60 on Node 20. */
const NATIVE_FROM = 40;

/** `start` is the offset of `text` in its stream. */
export function encodeAt(text: string, replace: boolean, start: number): Bytes {
  const native =
    ACCELERATED && (text.length >= NATIVE_FROM || isBun()) && encodeNatively(text, replace);
  if (native) return native;
  const room = scratch(text.length * 3);
  return room.slice(0, writeUtf8(text, room, replace, start));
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
  assertBytes(target);
  if (target.length < text.length * 3) assertRoom(target, utf8Length(text));
  const replace = replaces(options);
  return (
    (ACCELERATED && text.length >= NATIVE_FROM && encodeNativelyInto(text, target, replace)) ||
    writeUtf8(text, target, replace, 0)
  );
}
