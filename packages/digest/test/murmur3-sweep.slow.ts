import { hasVectors, readVectors } from '@x/testing';
import { describe, expect, test } from 'vitest';
import { sweepRow } from './vector-readers.ts';

describe.skipIf(!hasVectors)('public vectors', () => {
  test.each([32, 128])('the Murmur3 %i sweep', (bits) => {
    const rows = readVectors(`murmur3-sweep/Murmur3 ${bits}.txt`).trim().split('\n').slice(0, -1);
    expect(rows.length).toBeGreaterThan(1000);
    for (const row of rows) {
      const { checksum, expected } = sweepRow(row, bits);
      expect(checksum, row).toBe(expected);
    }
  });
});
