// Bytes as one big number, or as a string of bits: slow, and plainly right.
import { fromHex, toHex } from '@x/testing';

export function numberOf(bytes) {
  return BigInt(`0x0${toHex(bytes)}`);
}

export function bytesOf(value, length) {
  return fromHex(
    BigInt.asUintN(length * 8, value)
      .toString(16)
      .padStart(length * 2, '0'),
  ).slice(0, length);
}

export function bitsOf(bytes) {
  return Array.from(bytes, (byte) => byte.toString(2).padStart(8, '0')).join('');
}

export function fits(value, bits, signed) {
  return (signed ? BigInt.asIntN : BigInt.asUintN)(bits, value) === value;
}
