import type { Settings } from './options.ts';

/** Where things stand in a row, counted from the end of its offset. */
export interface Layout {
  /** Of each byte's first digit. */
  places: Int32Array;
  digits: 2 | 8;
  /** Of the first character of the text column. */
  textAt: number;
  /** `hexdump -C` puts its text between bars, where xxd puts a colon after the offset. */
  hasBars: boolean;
}

export function layoutOf({ style, columns, group }: Settings): Layout {
  const hasBars = style === 'hexdump';
  const digits = style === 'bits' ? 8 : 2;
  const places = new Int32Array(columns);
  for (let at = 0; at < columns; at++) {
    const spaces = hasBars ? at + (at >> 3) : Math.floor(at / (group || columns));
    places[at] = 2 + at * digits + spaces;
  }
  return { places, digits, textAt: places[columns - 1] + digits + (hasBars ? 3 : 2), hasBars };
}
