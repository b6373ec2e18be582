import { assertBytes, assertInteger, type Bytes, readFlag, withinEngineLimits } from '@x/internal';
import { assertFits, toBigInt } from '../integers/range.ts';
import { intToBytes } from '../integers/to-bytes.ts';
import { type BitOrderOptions, isLowBitFirst, type SignedOptions } from '../options.ts';

/** Writes fields of any width into bytes that grow as needed. A failed write adds nothing. */
export class BitWriter {
  private readonly isLowFirst: boolean;
  private bytes = new Uint8Array(64);
  private length = 0;

  constructor(options?: BitOrderOptions) {
    this.isLowFirst = isLowBitFirst(options);
  }

  get bitLength(): number {
    return this.length;
  }

  /** Adds a field. A value that does not fit its width is `OUT_OF_RANGE`. */
  write(value: number | bigint, width: number, options?: SignedOptions): this {
    assertInteger(width, 'width');
    const signed = readFlag(options, 'signed');
    if (typeof value === 'number' && width > 0 && width <= 32) {
      const top = value << (32 - width);
      if (value === (signed ? top >> (32 - width) : top >>> (32 - width))) {
        this.reserve(width);
        this.put(value, width);
        return this;
      }
    }
    const integer = toBigInt(value);
    assertFits(integer, width, signed);
    const endian = this.isLowFirst ? 'little' : 'big';
    const field = intToBytes(integer, { length: Math.ceil(width / 8), endian, signed });
    const partial = this.isLowFirst ? field.length - 1 : 0;
    this.reserve(width);
    for (let at = 0; at < field.length; at++)
      this.put(field[at], (at === partial && width % 8) || 8);
    return this;
  }

  /** Adds a field of 8 bits for each byte, at any position. */
  writeBytes(bytes: Uint8Array): this {
    assertBytes(bytes);
    this.reserve(bytes.length * 8);
    for (const byte of bytes) this.put(byte, 8);
    return this;
  }

  /** Completes a partly written byte with zeros. */
  align(): this {
    this.length += -this.length & 7;
    return this;
  }

  /** A copy of what is written so far. The spare bits of the last byte are zero. */
  toBytes(): Bytes {
    return this.bytes.slice(0, Math.ceil(this.length / 8));
  }

  private reserve(width: number): void {
    const needed = Math.ceil((this.length + width) / 8);
    if (needed <= this.bytes.length) return;
    const grown = withinEngineLimits(() => new Uint8Array(Math.max(needed, this.bytes.length * 2)));
    grown.set(this.bytes);
    this.bytes = grown;
  }

  /** Adds the low `width` bits of a value, up to 32. */
  private put(value: number, width: number): void {
    for (let done = 0; done < width; ) {
      const used = this.length & 7;
      const take = Math.min(width - done, 8 - used);
      const piece = (value >>> (this.isLowFirst ? done : width - done - take)) & ((1 << take) - 1);
      this.bytes[(this.length - used) / 8] |= piece << (this.isLowFirst ? used : 8 - used - take);
      this.length += take;
      done += take;
    }
  }
}
