// Steps that compute with a part or a digest as a number.
import { bytesToBigInt, intToBytes } from '@x/bits';
import {
  type Action,
  bytesToBytes,
  type Family,
  type Group,
  NEVER,
  numbered,
  type Step,
  type StepCode,
  stepGroup,
  textToText,
} from './step.ts';

const ARITHMETIC: Group = {
  group: 'arithmetic',
  kind: 'a number written another way',
  reach: 'whole',
  pairs: {},
  fix: 'Do the same arithmetic on both sides.',
};

/** It keeps the width. The code is an expression on `number`, the bytes read as big-endian. */
function computing(
  compute: (number: bigint, bits: bigint) => bigint,
  js: string,
  py: string,
): Action & StepCode {
  return {
    ...bytesToBytes((bytes) =>
      bytes.length > 0 && bytes.length <= 1024
        ? intToBytes(compute(bytesToBigInt(bytes), BigInt(bytes.length * 8)), {
            length: bytes.length,
          })
        : undefined,
    ),
    js: `compute(it, (number, bits) => ${js})`,
    py: `compute(it, lambda number, bits: ${py})`,
  };
}

export function arithmeticSteps(): Step[] {
  return stepGroup(ARITHMETIC, [
    {
      name: 'absolute',
      cost: NEVER,
      phrase: 'as the absolute value of a signed integer',
      ...computing(
        (number, bits) => (number >> (bits - 1n) ? (1n << bits) - number : number),
        'number >> (bits - 1n) ? (1n << bits) - number : number',
        'min(number, 2**bits - number)',
      ),
    },
    {
      name: 'dynamic-truncation',
      cost: NEVER,
      phrase: 'cut to the 31 bits that its last byte points to (RFC 4226)',
      ...bytesToBytes((bytes) => {
        const word = bytes.subarray(bytes[bytes.length - 1] & 15).subarray(0, 4);
        return word.length < 4 ? undefined : word.map((byte, at) => (at ? byte : byte & 127));
      }),
      js: 'it.subarray(it.at(-1) & 15).subarray(0, 4).map((byte, at) => (at ? byte : byte & 127))',
      py: "(int.from_bytes(it[it[-1] & 15:][:4], 'big') & 0x7fffffff).to_bytes(4, 'big')",
    },
  ]);
}

export function arithmeticFamilies(): Family[] {
  return [
    numbered(ARITHMETIC, 'mod', [2, 1e79], (_, digits) => ({
      cost: NEVER,
      phrase: `modulo ${digits}`,
      ...computing(
        (number) => number % BigInt(digits),
        `number % ${digits}n`,
        `number % ${digits}`,
      ),
    })),
    numbered(ARITHMETIC, 'top-bits', [1, 512], (count) => ({
      cost: NEVER,
      phrase: `cut to its top ${count} bits`,
      ...computing(
        (number, bits) => (bits > count ? number >> (bits - BigInt(count)) : number),
        `bits > ${count} ? number >> (bits - ${count}n) : number`,
        `number >> max(0, bits - ${count})`,
      ),
    })),
    numbered(ARITHMETIC, 'divide', [2, 1e9, [1000]], (divisor) => ({
      cost: 5,
      secretCost: NEVER,
      on: { field: 0 },
      phrase: `divided by ${divisor}`,
      fix: 'Count in the same unit on both sides, such as seconds or milliseconds.',
      ...textToText((text) =>
        /^\d{1,40}$/.test(text) ? `${BigInt(text) / BigInt(divisor)}` : undefined,
      ),
      js: `String(BigInt(it) / ${divisor}n)`,
      py: `str(int(it) // ${divisor})`,
    })),
  ];
}
