import { explain, reproduce } from '@x/explain';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { mismatch } from './generated-mismatches.ts';

const mutation = fc.tuple(
  fc.nat(),
  fc.nat(3),
  fc.string({ unit: fc.constantFrom(...'0f9Zx-_=#, :[]\\\n"é'), maxLength: 2 }),
);

function mutate(text, [place, removed, added]) {
  const at = place % (text.length + 1);
  return text.slice(0, at) + added + text.slice(at + removed);
}

function documented(work) {
  try {
    work();
  } catch (error) {
    expect(error.code, error.stack).toMatch(/^(TRUNCATED|INVALID_SEQUENCE|OUT_OF_RANGE)$/);
  }
}

it('takes any text for an expected value', () => {
  fc.assert(
    fc.property(fc.nat(), mutation, fc.integer({ min: 1, max: 150 }), (seed, change, length) => {
      const { input, expected } = mismatch(seed);
      const value = mutate(expected.slice(0, seed % 2 ? length : length % 9), change);
      fc.pre(value.replace(/[\s"]/g, '') !== '');
      for (const { recipe, chance } of explain(input, value).matches) {
        // In a list of numbers, no layout can put zeros after a sign.
        const isList = / (signed-)?bytes( |$)/.test(recipe);
        const written = isList ? value.replace(/-0\d*/g, Number) : value;
        // A line break counts as one space, together with the blanks around it.
        expect(written.replace(/ *\n\s*/g, ' ').toLowerCase()).toContain(
          reproduce(input, recipe).toLowerCase(),
        );
        expect(chance > 0 && chance <= 1).toBe(true);
      }
    }),
    { numRuns: 60 },
  );
}, 120_000);

it('gives only documented errors for a damaged recipe', () => {
  const recipes = fc.constantFrom(
    'trim utf-16le sha256 hmac salt-after secret-trim twice first-8-bytes reversed base64 no-padding first-9',
    'from-hex xxh32 seed-42 swap-64 signed-bytes layout=#, ',
    'blake2b length-20 guid hex upper last-4 layout=##:',
    'pad-nul-8 key:trim t:upper-case message:add-lf join=v0:{t}%0A{input} md5 hmac digest:through-utf-8 base58',
  );
  fc.assert(
    fc.property(recipes, mutation, (recipe, change) =>
      documented(() => reproduce('ab', mutate(recipe, change), { key: 'k', fields: { t: '1' } })),
    ),
    { numRuns: 2000 },
  );
});

it('takes any text for a header, and any text for JSON or a query', () => {
  const headers = fc.constantFrom(
    't=1700000000,v1=00112233445566778899aabbccddeeff',
    'X-Signature: v1,AAECAwQFBgcICQoLDA0ODw== v1,EBESExQVFhcYGRobHB0eHw==',
    'Bearer eyJhbGciOiJIUzI1NiJ9.e30.AAECAwQFBgcICQoLDA0ODw',
    '"00112233445566778899aabbccddeeff-2"',
  );
  fc.assert(
    fc.property(headers, mutation, (header, change) =>
      documented(() => explain('', mutate(header, change))),
    ),
    { numRuns: 15 },
  );
  const inputs = fc.constantFrom(
    '{"a":[1.50,{}],"\\u00e9":"\\"","":null}',
    '/a?b=%c3%a9+&c',
    '"a\\n"',
  );
  const steps = fc.constantFrom(
    'json-php-sorted',
    'json-python-str',
    'query-sort-form',
    'from-json-string',
  );
  fc.assert(
    fc.property(inputs, mutation, steps, (input, change, step) =>
      documented(() => reproduce(mutate(input, change), `${step} md5`)),
    ),
    { numRuns: 2000 },
  );
}, 120_000);
