import { explain, formatRecipeCode, reproduce } from '@x/explain';
import { hasProgram, toHex } from '@x/testing';
import { describe, expect, it } from 'vitest';
import { CASES } from './known-mismatches.ts';
import { runJavaScript, runPython } from './programs.ts';

function environment({ key = '', salt = '' }) {
  return { KEY: typeof key === 'string' ? key : '', KEY_HEX: toHex(Buffer.from(key)), SALT: salt };
}

describe('a known mismatch', () => {
  const python = [];
  it.each(CASES)(
    '$says',
    async ({ says, input, value, options, expected }) => {
      const { matches, settled } = explain(input, expected, options);
      expect(settled).toBe(true);
      const [{ cause, recipe, headerFields, ...rest }] = matches;
      expect(cause).toContain(says);
      const parts = { ...options, fields: { ...headerFields, ...options.fields } };
      expect(reproduce(input, recipe, parts)).toBe(value);
      const code = formatRecipeCode(input, recipe, parts);
      expect(await runJavaScript(code, environment(options))).toBe(value);
      python.push([
        formatRecipeCode(input, recipe, { ...parts, language: 'python' }),
        environment(options),
        value,
      ]);
      expect(JSON.stringify([cause, code, { ...rest, command: '' }])).not.toMatch(/tiger|pepper/i);
    },
    60_000,
  );

  it.skipIf(!hasProgram('python3'))('has Python that gives its value', () => {
    expect(python).toHaveLength(CASES.length);
    expect(runPython(python.map((each) => each.slice(0, 2)))).toEqual(
      python.map((each) => each[2]),
    );
  });
});
