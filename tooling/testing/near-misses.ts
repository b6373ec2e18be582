import fc from 'fast-check';
import { expect } from 'vitest';

const RUNS = 2000;
const ODD_UNITS = [0, 9, 0x20, 0x2d, 0x30, 0x5f, 0x62, 0x7f, 0x80, 0x81, 0xff, 0x130, 0xd800];

/** Valid inputs with one to three units added, dropped or replaced. */
export function nearMisses<Input extends string | Uint8Array>(valid: Input[]): fc.Arbitrary<Input> {
  const unit = fc.oneof(fc.nat(255), fc.constantFrom(...ODD_UNITS));
  const edit = fc.tuple(fc.nat(), fc.nat(1), fc.array(unit, { maxLength: 1 }));
  return fc
    .tuple(fc.constantFrom(...valid), fc.array(edit, { minLength: 1, maxLength: 3 }))
    .map(([input, edits]) => {
      const isText = typeof input === 'string';
      const units = isText
        ? input.split('').map((one) => one.charCodeAt(0))
        : [...(input as Uint8Array)];
      for (const [place, dropped, added] of edits) {
        units.splice(place % (units.length + 1), dropped, ...added);
      }
      return (isText ? String.fromCharCode(...units) : Uint8Array.from(units)) as Input;
    });
}

/**
 * Feeds a parser near misses. Each must give one of the `codes`, with an offset inside the input
 * if it is malformed, or a result that passes `check`. Both outcomes must occur.
 */
export function fuzzParser<Input extends string | Uint8Array, Result>(
  valid: Input[],
  parse: (input: Input) => Result,
  codes: string[],
  check: (result: Result, input: Input) => void,
): void {
  const outcomes = new Set<string>();
  fc.assert(
    fc.property(nearMisses(valid), (input) => {
      let result: Result;
      try {
        result = parse(input);
      } catch (error) {
        const { code, offset } = Object(error);
        expect(codes).toContain(code);
        if (error instanceof SyntaxError) expect(offset >= 0 && offset <= input.length).toBe(true);
        else expect(error).toBeInstanceOf(RangeError);
        outcomes.add('refused');
        return;
      }
      check(result, input);
      outcomes.add('read');
    }),
    { numRuns: RUNS },
  );
  expect([...outcomes].sort()).toEqual(['read', 'refused']);
}

function outcomeOf(parse: () => unknown): unknown {
  try {
    return parse();
  } catch (error) {
    const { name, code, offset } = Object(error);
    return { name, code, offset };
  }
}

/** Feeds near misses to a fast path and a careful one, which must give the same value or fault. */
export function fuzzPaths<Input extends string | Uint8Array>(
  valid: Input[],
  fast: (input: Input) => unknown,
  careful: (input: Input) => unknown,
): void {
  for (const input of valid) expect(fast(input)).toEqual(careful(input));
  fc.assert(
    fc.property(nearMisses(valid), (input) => {
      expect(outcomeOf(() => fast(input))).toEqual(outcomeOf(() => careful(input)));
    }),
    { numRuns: RUNS / 10 },
  );
}
