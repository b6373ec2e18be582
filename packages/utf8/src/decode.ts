import { assertBytes, readUtf8 } from '@x/internal';
import { decodeByKernel } from './kernel.ts';
import { type DecodeUtf8Options, replaces, stripsBom } from './options.ts';

/** `start` is the offset of `bytes` in their stream. */
export function decodeAt(bytes: Uint8Array, replace: boolean, start: number): string {
  if (ACCELERATED) {
    const text = decodeByKernel(bytes);
    if (text !== undefined) return text;
  }
  return readUtf8(bytes, replace, start);
}

export function withoutBom(text: string): string {
  return text.charCodeAt(0) === 0xfeff ? text.slice(1) : text;
}

/** Refuses overlong forms, surrogates, code points past U+10FFFF and a cut-short end. */
export function decodeUtf8(bytes: Uint8Array, options?: DecodeUtf8Options): string {
  assertBytes(bytes);
  const strip = stripsBom(options);
  const text = decodeAt(bytes, replaces(options), 0);
  return strip ? withoutBom(text) : text;
}
