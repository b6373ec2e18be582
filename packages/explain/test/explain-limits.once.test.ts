import { explain, reproduce } from '@x/explain';
import { seededBytes, toHex } from '@x/testing';
import { describe, expect, it } from 'vitest';
import { hex, sign } from './node-digests.ts';

describe('limits', () => {
  it('ends a full search with a key and four fields, and reports its progress', () => {
    const shares = [];
    const input = JSON.stringify({ note: 'é/<'.repeat(500), id: 1.5 });
    const fields = { a: '1', b: '22', c: 'x y', d: '4.50' };
    const { matches, tried } = explain(input, toHex(seededBytes(32)), {
      key: 'c0ffee',
      fields,
      onSearch: ({ share }) => shares.push(share),
    });
    expect(matches).toEqual([]);
    expect(tried.joins).toBeGreaterThan(720 * 10);
    expect(tried.digests).toBeLessThan(60_000);
    expect(shares.length).toBeGreaterThan(10);
    expect(shares).toEqual(shares.toSorted((a, b) => a - b));
  }, 60_000);

  it('tries likely recipes first', () => {
    const { tried } = explain('{"a": 1}', `t=1700000000,v1=${sign('k', '1700000000.{"a":1}')}`, {
      key: 'k',
    });
    expect(tried.digests).toBeLessThan(100);
  });

  it('refuses too many fields, and fields that are no record', () => {
    const fields = Object.fromEntries(Array.from({ length: 257 }, (_, at) => [`f${at}`, '1']));
    expect(() => explain('a', 'abcd', { fields })).toThrow(
      expect.objectContaining({ code: 'TOO_LARGE', reason: 'too-many-fields' }),
    );
    expect(() => explain('a', 'abcd', { fields: ['a=1'] as never })).toThrow(TypeError);
    expect(() => explain('a', 'abcd', { secret: 'k' } as never)).toThrow('use key');
    expect(() => reproduce('a', 'join={t}{input} md5')).toThrow(
      expect.objectContaining({ reason: 'missing-field', field: 't' }),
    );
  });

  it('does not write deep JSON again, but still finds its plain digest', () => {
    const deep = '['.repeat(5000) + ']'.repeat(5000);
    expect(explain(deep, hex('md5', deep)).settled).toBe(true);
    expect(explain(deep, hex('md5', 'x')).next[0]).toContain('too deep');
    expect(() => reproduce(deep, 'json-compact md5')).toThrow(
      expect.objectContaining({ reason: 'json-too-deep' }),
    );
  }, 60_000);

  it('writes JSON of over 64 KiB again', () => {
    const value = Array.from({ length: 4000 }, (_, id) => ({ id }));
    expect(
      explain(JSON.stringify(value, null, 4), sign('k', JSON.stringify(value)), { key: 'k' })
        .matches[0].recipe,
    ).toBe('json-compact sha256 hmac hex');
  }, 60_000);
});
