import { assertBytes, assertInteger, type Bytes, outOfRange, readFlag } from '@x/internal';
import { bytesToBigInt } from '../integers/from-bytes.ts';
import { type BitOrderOptions, isLowBitFirst, type SignedOptions } from '../options.ts';

/** The widest field that is always a safe integer. */
const NUMBER_BITS = 53;

/** Reads fields of any width from bytes, which it does not copy. A failed read does not move it. */
export class BitReader {
  // Declared only: a field that starts as undefined costs a check at every read.
  declare private readonly bytes: Uint8Array;
  declare private readonly isLowFirst: boolean;
  /** The next byte, and how many of its bits are read. */
  private at = 0;
  private used = 0;

  constructor(bytes: Uint8Array, options?: BitOrderOptions) {
    assertBytes(bytes);
    this.bytes = bytes;
    this.isLowFirst = isLowBitFirst(options);
  }

  /** In bits from the start. Assign to it to seek. */
  get position(): number {
    return this.at * 8 + this.used;
  }

  set position(position: number) {
    assertInteger(position, 'position', 0, this.bytes.length * 8);
    this.at = Math.floor(position / 8);
    this.used = position & 7;
  }

  /** The bits not yet read. */
  get remaining(): number {
    return this.bytes.length * 8 - this.position;
  }

  /** A field of up to 53 bits. */
  read(width: number, options?: SignedOptions): number {
    const { bytes, at, used } = this;
    const last = bytes.length - 1;
    const end = typeof width === 'number' && (width | 0) === width ? used + width : 0;
    if (end <= used || end > 32 || options !== undefined || at + ((end - 1) >> 3) > last) {
      return this.readPiecewise(width, options);
    }
    // The field lies within four bytes.
    this.at = at + (end >> 3);
    this.used = end & 7;
    const first = bytes[at];
    const second = at < last ? bytes[at + 1] : 0;
    const third = at + 1 < last ? bytes[at + 2] : 0;
    const fourth = at + 2 < last ? bytes[at + 3] : 0;
    const atTop = this.isLowFirst
      ? (first | (second << 8) | (third << 16) | (fourth << 24)) << (32 - end)
      : ((first << 24) | (second << 16) | (third << 8) | fourth) << used;
    return atTop >>> (32 - width);
  }

  /** A field of any width. */
  readBigInt(width: number, options?: SignedOptions): bigint {
    const signed = readFlag(options, 'signed');
    this.assertLeft(width);
    const field = new Uint8Array(Math.ceil(width / 8));
    const partial = this.isLowFirst ? field.length - 1 : 0;
    for (let at = 0; at < field.length; at++)
      field[at] = this.read((at === partial && width % 8) || 8);
    const value = bytesToBigInt(field, { endian: this.isLowFirst ? 'little' : 'big' });
    return signed ? BigInt.asIntN(width, value) : value;
  }

  /** `length` fields of 8 bits, from any position. */
  readBytes(length: number): Bytes {
    assertInteger(length, 'length');
    this.assertLeft(length * 8);
    return new Uint8Array(length).map(() => this.read(8));
  }

  skip(width: number): void {
    this.assertLeft(width);
    this.position += width;
  }

  /** Skips the rest of a partly read byte. */
  align(): void {
    this.position += -this.used & 7;
  }

  private assertLeft(width: number): void {
    assertInteger(width, 'width');
    if (width > this.remaining) {
      throw outOfRange(
        `Cannot read ${width} bits at bit ${this.position}: the data has ${this.remaining} more`,
      );
    }
  }

  private readPiecewise(width: number, options?: SignedOptions): number {
    const signed = readFlag(options, 'signed');
    this.assertLeft(width);
    if (width > NUMBER_BITS)
      throw outOfRange(`A number holds 53 bits, not ${width}: use readBigInt`);
    let value = 0;
    let scale = 1;
    for (let left = width; left > 0; ) {
      const take = Math.min(left, 8 - this.used);
      const shift = this.isLowFirst ? this.used : 8 - this.used - take;
      const piece = (this.bytes[this.at] >> shift) & ((1 << take) - 1);
      value = this.isLowFirst ? value + piece * scale : value * (1 << take) + piece;
      scale *= 1 << take;
      left -= take;
      this.used = (this.used + take) & 7;
      if (this.used === 0) this.at++;
    }
    return signed && value * 2 >= scale ? value - scale : value;
  }
}
