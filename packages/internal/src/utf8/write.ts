import { loneSurrogate } from './faults.ts';

/** The UTF-8 length of `text`, in which a lone surrogate counts as its replacement: 3. */
export function measureUtf8(text: string): number {
  let length = text.length;
  for (let at = 0; at < text.length; at++) {
    const point = text.codePointAt(at) as number;
    if (point > 0x7f) length += point > 0x7ff ? 2 : 1;
    if (point > 0xffff) at++;
  }
  return length;
}

/**
 * The portable UTF-8 encoder. The target must have room. Returns the count written. `start` is the
 * offset of `text` in its stream.
 */
export function writeUtf8(
  text: string,
  target: Uint8Array,
  replace: boolean,
  start: number,
): number {
  let written = 0;
  for (let at = 0; at < text.length; at++) {
    let point = text.charCodeAt(at);
    if (point >> 11 === 0x1b) {
      point = text.codePointAt(at) as number;
      if (point > 0xffff) at++;
      else if (replace) point = 0xfffd;
      else throw loneSurrogate(start + at);
    }
    if (point < 0x80) target[written++] = point;
    else {
      if (point < 0x800) target[written++] = 0xc0 | (point >> 6);
      else {
        if (point > 0xffff) {
          target[written++] = 0xf0 | (point >> 18);
          target[written++] = 0x80 | ((point >> 12) & 63);
        } else target[written++] = 0xe0 | (point >> 12);
        target[written++] = 0x80 | ((point >> 6) & 63);
      }
      target[written++] = 0x80 | (point & 63);
    }
  }
  return written;
}

/** The length of `text` less a last high surrogate, which the next chunk may complete. */
export function wholeCharacters(text: string): number {
  return text.length - +(text.charCodeAt(text.length - 1) >> 10 === 0x36);
}
