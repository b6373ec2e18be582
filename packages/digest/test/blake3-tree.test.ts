import { Buffer } from 'node:buffer';
import { blake3 } from '@x/digest';
import { blake3Root, blake3Subtree } from '@x/digest/blake3-tree';
import { faultOf, seededBytes } from '@x/testing';
import { describe, expect, test } from 'vitest';

const DATA = seededBytes(70_000);

describe('BLAKE3 in pieces', () => {
  test.each([
    [1024, 1025],
    [1024, 7 * 1024],
    [4096, 13_000],
    [32_768, 70_000],
  ])('of %i bytes gives the digest of all %i', (size, length) => {
    const values = [];
    for (let at = 0; at < length; at += size)
      values.push(blake3Subtree(DATA.subarray(at, Math.min(at + size, length)), at));
    expect(blake3Root(values)).toEqual(blake3(DATA.subarray(0, length)));
  });

  test('refuses a piece out of place, and a single piece', () => {
    expect(faultOf(() => blake3Subtree(Buffer.alloc(2048), 1024))).toBe('RangeError OUT_OF_RANGE');
    expect(faultOf(() => blake3Root([Buffer.alloc(32)]))).toBe('RangeError OUT_OF_RANGE');
  });
});
