// A name is any bytes, so the readers take a list as Latin-1: a character a byte.
import { latin1ToBytes } from '@x/internal';

/** The bytes that go into one call as its arguments. */
const PIECE = 8192;

/** Bytes, or a string as UTF-8, in the form that the readers take. */
export function toListText(data: Uint8Array | string): string {
  const bytes = typeof data === 'string' ? new TextEncoder().encode(data) : data;
  let text = '';
  for (let at = 0; at < bytes.length; at += PIECE)
    text += String.fromCharCode(...bytes.subarray(at, at + PIECE));
  return text;
}

/** A name or a line for people to read: as UTF-8 where it is that, and else as Latin-1. */
export function fromListText(text: string): string {
  if (!/[\x80-\xff]/.test(text)) return text;
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(latin1ToBytes(text));
  } catch {
    return text;
  }
}

/** Hex digits that were taken for UTF-16, two to a character, are from U+3030 to U+6666. */
const MISREAD = /(?:[\xe3-\xe6][\x80-\xbf]{2}){15}/;

/** Whether a part of a list is in another encoding than its start, so that its lines cannot be read. */
export function mixesEncodings(text: string): boolean {
  if (/(?:[\da-f]\0){32}/i.test(text)) return true;
  if (!MISREAD.test(text)) return false;
  const units = new TextDecoder().decode(latin1ToBytes(text));
  const bytes = new Uint8Array(units.length * 2);
  for (let at = 0; at < bytes.length; at++) bytes[at] = units.charCodeAt(at >> 1) >> (8 * (at & 1));
  return /[\da-f]{32}/i.test(toListText(bytes));
}
