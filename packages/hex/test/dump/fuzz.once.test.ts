import { formatDump, parseDump } from '@x/hex/dump';
import { faultOf, toHex } from '@x/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const bytes = fc.oneof(
  fc.uint8Array({ maxLength: 70, size: 'max' }),
  fc
    .array(fc.constantFrom(...Buffer.from(' 013ab|\0')), { maxLength: 70, size: 'max' })
    .map((values) => Uint8Array.from(values)),
);
const options = fc.record({
  style: fc.constantFrom('xxd', 'hexdump', 'bits'),
  columns: fc.integer({ min: 1, max: 20 }),
  group: fc.nat(5),
  upper: fc.boolean(),
});

test('every layout reads back', () => {
  fc.assert(
    fc.property(bytes, options, (input, layout) => {
      expect(toHex(parseDump(formatDump(input, layout)))).toBe(toHex(input));
    }),
    { numRuns: 3000 },
  );
});

test('a damaged dump gives bytes or a documented error', () => {
  const edit = fc.tuple(fc.nat(), fc.nat(2), fc.constantFrom('', ...' \n*:|0f8xé\u00a0\0'));
  fc.assert(
    fc.property(bytes, options, fc.array(edit, { maxLength: 3 }), (input, layout, edits) => {
      let dump = formatDump(input, layout);
      for (const [place, removed, added] of edits) {
        const at = place % (dump.length + 1);
        dump = dump.slice(0, at) + added + dump.slice(at + removed);
      }
      for (const saved of [dump, Buffer.from(dump)]) {
        const fault = faultOf(() => parseDump(saved, { maxFill: 4096 }));
        expect(fault).toMatch(
          /^(no error|RangeError TOO_LARGE|SyntaxError (INVALID_\w+|TRUNCATED) \d+)$/,
        );
        expect(Number(fault.split(' ')[2] ?? -1)).toBeLessThan(saved.length);
      }
    }),
    { numRuns: 2000 },
  );
});
