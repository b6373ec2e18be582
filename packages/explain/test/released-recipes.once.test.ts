// Recipes get saved in scripts. The values here were printed by the first release, and never change.
import { reproduce } from '@x/explain';
import { expect, it } from 'vitest';
import rows from './released-recipes.json';

it('gives the released value for each released word', () => {
  expect(rows.length).toBeGreaterThan(100);
  for (const [input, recipe, options, value] of rows)
    expect(reproduce(input, recipe, options), recipe).toBe(value);
});
