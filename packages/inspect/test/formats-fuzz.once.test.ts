import { deflateRawSync, deflateSync, gunzipSync, gzipSync } from 'node:zlib';
import { inspect } from '@x/inspect';
import { nearMisses } from '@x/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { base64, best } from './readings.ts';

const TEXT = 'Twelve crates of pears left the orchard before noon';

const SAMPLES = [
  gzipSync(TEXT),
  deflateSync(TEXT),
  `https://example.com/?r=${encodeURIComponent(base64(deflateRawSync(TEXT)))}&q=a+b`,
  `${base64('{"alg":"none"}')}.${base64('{"exp":1000000000}')}.`,
  `.${deflateSync(TEXT).toString('base64url')}.ZVPx8w.${'A'.repeat(27)}`,
  '=?utf-8?Q?cr=C3=A8me?= =?koi8-r?B?88zJ18E=?=',
  'd=C3=A9j=C3=\r\n=A0 vu',
  'caf&eacute; &#x1F350;',
  '%uD83C%uDF50 _x0020_',
  'xn--bcher-kva',
  'U+1F350 U+00E9',
  '100% caf%C3%A9',
  'begin 644 a\n%<&5A<G, \nend',
  Buffer.from('089601120774657374696e671a03089601', 'hex'),
  '+AKM-1 &U,BTFw-',
  'c232ab00-9414-11ec-b3c8-9f6bdeced846',
  `$6$rounds=9000$pear$${'a'.repeat(86)}`,
  `{"data":"${base64(TEXT)}"}`,
].map((sample) => new Uint8Array(Buffer.from(sample)));

function expectSound(readings) {
  expect(readings.filter(({ notations }) => notations.length === 0)).toHaveLength(1);
  expect(readings[0].isLikely).toBe(true);
  for (const { bytes, length, description, format } of readings) {
    expect(bytes.buffer.byteLength).toBe(length);
    expect(JSON.stringify([description, format?.facts, format?.fault])).not.toMatch(
      /undefined|NaN/,
    );
    for (const part of format?.parts ?? []) expectSound(part.readings);
  }
}

test('a damaged format gives a report, and never an error', async () => {
  await fc.assert(
    fc.asyncProperty(nearMisses(SAMPLES), async (input) =>
      expectSound((await inspect(input)).readings),
    ),
    { numRuns: 600 },
  );
});

test('gzip has no fault only where zlib gives the same bytes', async () => {
  const outcomes = new Set();
  await fc.assert(
    fc.asyncProperty(nearMisses([SAMPLES[0]]), async (input) => {
      const { format } = await best(input);
      if (
        format?.name !== 'gzip' ||
        format.facts.some(({ name }) => ['before', 'after'].includes(name))
      )
        return;
      outcomes.add(format.fault ? 'fault' : 'whole');
      if (format.fault) expect(() => gunzipSync(input)).toThrow();
      else expect(Buffer.from(format.parts[0].readings.at(-1).bytes)).toEqual(gunzipSync(input));
    }),
    { numRuns: 300 },
  );
  expect(outcomes.size).toBe(2);
});
