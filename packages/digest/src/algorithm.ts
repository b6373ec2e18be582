import type { Bytes } from '@x/internal';

/** Bytes, or a string taken as UTF-8. A lone surrogate is an error. */
export type Data = string | Uint8Array;

/** A digest in progress. Reading it does not end it. */
export interface Hasher<Value> {
  /** Adds data. A surrogate pair may be split between two strings. */
  update(data: Data): this;
  /** The natural value of all data so far. */
  digest(): Value;
  /** The same at fixed width, in lower-case hex. */
  hex(): string;
  /** The same at fixed width, numbers big-endian. */
  bytes(): Bytes;
  /** An independent copy. */
  clone(): Hasher<Value>;
}

/**
 * The shape of every algorithm. Calling it gives the natural value: bytes for cryptographic hashes
 * and 128-bit Murmur, an unsigned number up to 32 bits, and a bigint above.
 */
export interface Algorithm<Value, Options = undefined> {
  (data: Data, options?: Options): Value;
  /** The value at fixed width, in lower-case hex. */
  hex(data: Data, options?: Options): string;
  /** The value at fixed width, numbers big-endian. */
  bytes(data: Data, options?: Options): Bytes;
  /** The incremental form. */
  create(options?: Options): Hasher<Value>;
}
