import { assertInteger, assertOptions, readFlag, withinEngineLimits } from '@x/internal';
import { assertFits, toBigInt } from './range.ts';

export interface IntegerTextOptions {
  /** 2 to 36. By default 10, or when parsing, what a `0x`, `0o` or `0b` prefix says. */
  radix?: number;
  /** The width that the value must fit. In radix 2, 4, 8, 16 and 32 the digits are its bit pattern. */
  bits?: number;
  /** The range of `bits`. By default only a negative value is signed. */
  signed?: boolean;
}

export function assertTextOptions(options: IntegerTextOptions | undefined): void {
  assertOptions(options);
  readFlag(options, 'signed');
  if (options?.radix !== undefined) assertInteger(options.radix, 'radix', 2, 36);
  if (options?.bits !== undefined) assertInteger(options.bits, 'bits', 1);
}

/** Whether each digit stands for whole bits. */
export function showsBits(radix: number): boolean {
  return (radix & (radix - 1)) === 0;
}

/**
 * Lower-case digits with no prefix. With `bits` and a radix that is a power of two, they fill the
 * width and a negative value is in two's complement. Otherwise it has a minus sign.
 */
export function formatInteger(value: number | bigint, options?: IntegerTextOptions): string {
  const integer = toBigInt(value);
  assertTextOptions(options);
  const { radix = 10, bits, signed = integer < 0n } = options ?? {};
  assertFits(integer, bits ?? Infinity, signed);
  return withinEngineLimits(() =>
    bits === undefined || !showsBits(radix)
      ? integer.toString(radix)
      : BigInt.asUintN(bits, integer)
          .toString(radix)
          .padStart(Math.ceil(bits / (31 - Math.clz32(radix))), '0'),
  );
}
