import { assertBytes, assertInteger, assertList, type Bytes } from '@x/internal';

/** The bytes as Java holds and prints them: -128 to 127. */
export function toSignedBytes(bytes: Uint8Array): number[] {
  assertBytes(bytes);
  return Array.from(bytes, (byte) => (byte << 24) >> 24);
}

/** The reverse of `toSignedBytes`. Each value must be from -128 to 127. */
export function fromSignedBytes(values: ArrayLike<number>): Bytes {
  assertList(values);
  return Uint8Array.from(values, (value, index) => {
    if (typeof value !== 'number' || value !== (value << 24) >> 24) {
      assertInteger(value, `The value at index ${index}`, -128, 127);
    }
    return value;
  });
}
