import { assertInteger, type Bytes, concat, loneSurrogate } from '@x/internal';
import { encodeAt } from './encode.ts';
import { type EncodeUtf8Options, replaces } from './options.ts';

/** Code points encoded at a time. */
const BATCH = 4096;

/** UTF-8 from code points. A surrogate is an error at its index, even beside its other half. */
export function encodeCodePoints(points: Iterable<number>, options?: EncodeUtf8Options): Bytes {
  const replace = replaces(options);
  const parts: Bytes[] = [];
  const batch: number[] = [];
  const flush = (): number =>
    parts.push(encodeAt(String.fromCodePoint(...batch.splice(0)), false, 0));
  let index = 0;
  for (const point of points) {
    assertInteger(point, 'A code point', 0, 0x10ffff);
    const isSurrogate = point >= 0xd800 && point <= 0xdfff;
    if (isSurrogate && !replace) throw loneSurrogate(index);
    if (batch.push(isSurrogate ? 0xfffd : point) === BATCH) flush();
    index++;
  }
  flush();
  return concat(parts);
}
