import { explainStream, reproduceStream } from '@x/explain';
import { seededBytes, toHex } from '@x/testing';
import { describe, expect, it } from 'vitest';
import { hex, sign } from './node-digests.ts';
import { BINARY, sourceOf, TEXT } from './sources.ts';

it('reads once, with one algorithm, when the mistake is at the end', async () => {
  const source = sourceOf(Buffer.from(TEXT));
  const progress = [];
  const { tried } = await explainStream(source, hex('sha256', `${TEXT}\n`), {
    onProgress: (each) => progress.push(each),
  });
  expect([source.reads, tried.algorithms]).toEqual([1, ['sha256']]);
  expect(progress.at(-1)).toEqual({ pass: 1, passes: 4, done: source.size });
});

it('drops readings that cannot apply, and algorithms that are too short', async () => {
  const { matches, tried } = await explainStream(sourceOf(BINARY), toHex(seededBytes(32)));
  expect(matches).toEqual([]);
  expect(tried.readings).not.toContain('utf-16le');
  expect(tried.algorithms).not.toContain('md5');
  expect(tried.algorithms).toContain('blake3');
});

it('stops when the progress callback throws, and refuses a source that changes', async () => {
  const onProgress = () => {
    throw new Error('Stop');
  };
  await expect(explainStream(sourceOf(BINARY), 'abcd1234', { onProgress })).rejects.toThrow('Stop');
  await expect(explainStream({ ...sourceOf(BINARY), size: 2e6 }, 'abcd1234')).rejects.toThrow(
    'must not change',
  );
  await expect(reproduceStream(sourceOf(BINARY), 'reverse-bytes md5')).rejects.toMatchObject({
    code: 'TOO_LARGE',
  });
});

describe('large inputs', () => {
  const zeros = new Uint8Array(9 * 2 ** 20);
  const source = { size: zeros.length, chunks: () => [zeros] };

  it('finds the part size of an S3 ETag', async () => {
    const etag = 'd126ef08817d0490e207e456cb0ae080-2';
    const [{ recipe }] = (await explainStream(source, `"${etag}"`)).matches;
    expect(recipe).toBe('s3-etag parts-8388608 etag');
    expect(await reproduceStream(source, recipe)).toBe(etag);
  }, 60_000);

  it("streams a signed timestamp, and knows the file's name", async () => {
    const header = `t=17,v1=${sign('k', Buffer.concat([Buffer.from('17.'), zeros]))}`;
    expect((await explainStream(source, header, { key: 'k' })).matches[0].scheme).toContain(
      'Stripe',
    );
    expect((await explainStream(source, hex('md5', 'a.iso'), { file: 'a.iso' })).settled).toBe(
      true,
    );
  }, 60_000);
});
