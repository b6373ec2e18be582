import { explain, reproduce } from '@x/explain';
import { seededBytes, toHex } from '@x/testing';
import { describe, expect, it } from 'vitest';
import { mismatch, PRESENTATIONS } from './generated-mismatches.ts';
import { digest } from './node-digests.ts';

const recipeOf = (input, expected) => explain(input, expected).matches[0]?.recipe;

it('finds 1,000 generated mismatches, and reproduces each exactly', () => {
  const missed = [];
  for (let seed = 0; seed < 1000; seed++) {
    const { input, expected, story } = mismatch(seed);
    const { matches, settled } = explain(input, expected);
    if (!settled) missed.push(`${seed} ${JSON.stringify(input)}: ${story}`);
    for (const { recipe } of matches) expect(reproduce(input, recipe), story).toBe(expected);
  }
  expect(missed).toEqual([]);
}, 900_000);

it.each(Object.keys(PRESENTATIONS))('reads many digests shown as %s', (name) => {
  for (let seed = 0; seed < 60; seed++) {
    const expected = PRESENTATIONS[name](digest(['md5', 'sha1', 'sha512'][seed % 3], `${seed}`));
    expect(reproduce(`${seed}`, recipeOf(`${seed}`, expected) ?? 'missed')).toBe(expected);
  }
});

describe('chance', () => {
  it('claims no match for 1,000 random 128-bit values', () => {
    for (let seed = 0; seed < 1000; seed++) {
      expect(explain(`user ${seed}`, toHex(seededBytes(16, seed))).matches).toEqual([]);
    }
  }, 900_000);

  it('is calibrated: random 16-bit values match about as often as it says', () => {
    const chances = Array.from(
      { length: 600 },
      (_, seed) => explain(`User ${seed}`, toHex(seededBytes(2, seed))).matches[0]?.chance ?? 1,
    );
    for (const level of [0.01, 0.05, 0.1]) {
      const count = chances.filter((chance) => chance <= level).length;
      expect(count).toBeLessThan(600 * level + 3 * Math.sqrt(600 * level));
    }
    expect(chances.filter((chance) => chance <= 0.1).length).toBeGreaterThan(600 * 0.1 * 0.4);
  }, 900_000);

  it('calls none of 500 random values of 32 bits or more settled', () => {
    const forms = [
      (bytes) => toHex(bytes.subarray(0, 4)),
      (bytes) => `${Buffer.from(bytes).readInt32BE()}`,
      (bytes) => toHex(bytes.subarray(0, 8)),
      (bytes) => Buffer.from(bytes.subarray(0, 20)).toString('base64'),
      (bytes) => toHex(bytes),
    ];
    const settled = Array.from({ length: 500 }, (_, seed) => seed).filter((seed) => {
      const options = seed % 49 === 0 ? { key: 'k', fields: { a: '1', b: '2' } } : undefined;
      // The bytes are the SHAKE128 of their seed, so that number must not be in the input.
      return explain(`{"n":${seed}}`, forms[seed % 5](seededBytes(32, seed + 1e6)), options)
        .settled;
    });
    expect(settled).toEqual([]);
  }, 900_000);
});
