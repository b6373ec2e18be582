import { expect, test } from 'vitest';
import { withoutScope } from '../publish/packages.ts';
import { againstNode } from './cases.ts';
import { constantsIn, numbersOf } from './constants.ts';
import { aroundLargeThresholds, beyondHugeThresholds } from './large-cases.ts';
import { hasTiers, LIBRARIES } from './packages.ts';
import { LARGE, thresholdsIn } from './thresholds.ts';

test.each([
  ['0x4_0000', [262_144]],
  ['SERVER ? 24 : 96', [24, 96]],
  ['2 ** 20 + (1 << 4)', [1_048_592]],
  ['(BLOCK > 7 ? 2 : 3) * BLOCK', [128, 192]],
  ['{ 256: 10, 512: BLOCK }', [10, 64]],
  ['UNKNOWN * 2', []],
])('a threshold of %s is read as %j', (expression, numbers) => {
  const scope = constantsIn(`const KERNEL_FROM = ${expression}; const BLOCK: number = 64;`);
  expect(numbersOf(scope[0].value, scope)).toEqual(numbers);
});

function sizeOf(value) {
  if (typeof value === 'string') return value.length;
  const units = value.text?.length ?? (value.hex?.length ?? 0) / 2;
  return value.noise ?? units * (value.times ?? 1);
}

const inputs = [
  ...againstNode().map(({ entry, args }) => ({
    library: withoutScope(entry),
    size: sizeOf(args[0]),
  })),
  ...aroundLargeThresholds(),
  ...beyondHugeThresholds(),
];

/** An input is of whole blocks or characters, so it may pass its threshold by this much. */
const NEAR = 16;

test.each([{ name: '@x/internal', shortName: 'internal' }, ...LIBRARIES])(
  'a case lies just beyond each threshold of $name',
  (library) => {
    const name = library.shortName;
    const isShared = name === 'internal';
    // A package without tiers has constants with such names too, but its small ones choose no code.
    const thresholds = thresholdsIn(name).filter(
      ({ sizes }) => isShared || hasTiers(library) || sizes.some((size) => size >= LARGE),
    );
    const own = inputs.filter((input) => isShared || input.library === name);
    const isCrossed = (limit) => own.some(({ size }) => size > limit && size <= limit + NEAR);
    expect(thresholds.filter(({ sizes }) => !sizes.length || !sizes.every(isCrossed))).toEqual([]);
  },
);

test('the limits of @x/internal are among the thresholds', () => {
  expect(thresholdsIn('internal').map(({ name }) => name)).toEqual(
    expect.arrayContaining(['KEPT', 'MAX_NATIVE_CALL']),
  );
});
