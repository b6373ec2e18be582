import { readChoice } from '@x/internal';

export interface SignedOptions {
  /** Two's complement. False by default. */
  signed?: boolean;
}

export interface IntegerOptions extends SignedOptions {
  /** `big` by default. */
  endian?: 'big' | 'little';
}

export interface BitOrderOptions {
  /**
   * Which end of a byte comes first: the most significant bit, as in network headers and by default,
   * or the least, as in DEFLATE. The bits of a field come in the same order.
   */
  order?: 'msb' | 'lsb';
}

export function isLittleEndian(options: IntegerOptions | undefined): boolean {
  return readChoice(options, 'endian', ['big', 'little']) === 'little';
}

export function isLowBitFirst(options: BitOrderOptions | undefined): boolean {
  return readChoice(options, 'order', ['msb', 'lsb']) === 'lsb';
}
