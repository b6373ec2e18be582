import { createHash, pbkdf2Sync } from 'node:crypto';
import { crc32 } from 'node:zlib';
import { keccak_256 } from '@noble/hashes/sha3.js';
import { explain, explainStream, reproduce } from '@x/explain';
import { SLOW } from '@x/testing';
import { describe, expect, it } from 'vitest';
import { hex, sign } from './node-digests.ts';
import { sourceOf, TEXT } from './sources.ts';

const utf16 = (text) => Buffer.from(text, 'utf16le');

describe('the verdict', () => {
  const word = (number) => Buffer.from(number.toString(16).padStart(64, '0'), 'hex');
  const packed = Buffer.concat([Buffer.alloc(20, 0xab), word(7)]);
  it.each([
    ['matches', 'fig', hex('md5', 'fig').toUpperCase(), {}],
    ['matches', 'fig', btoa(hex('sha1', 'fig')), {}],
    ['matches', 'fig', sign('k', 'fig'), { key: 'k' }],
    ['matches', 'fig', `t=1700000000,v1=${sign('k', '1700000000.fig')}`, { key: 'k' }],
    [
      'matches',
      `0x${'ab'.repeat(20)}`,
      Buffer.from(keccak_256(packed)).toString('hex'),
      { fields: { n: '7' } },
    ],
    ['explained', 'fig', hex('md5', 'fig\n'), {}],
    ['explained', 'fig', hex('md5', hex('md5', 'fig')), {}],
    ['explained', 'fig\n', `t=1700000000,v1=${sign('k', '1700000000.fig')}`, { key: 'k' }],
    ['unsettled', 'hello', '9', {}],
    ['unexplained', 'fig', hex('md5', 'something else'), {}],
  ])('is %s for %j and %s', (verdict, input, value, options) => {
    const report = explain(input, value, options);
    expect([report.verdict, report.mine, report.parting]).toEqual([verdict, null, null]);
    for (const { cause, mend } of report.matches) {
      expect([cause !== '', mend !== '']).toEqual([report.settled, report.settled]);
      expect(cause + mend).not.toMatch(/other side/);
    }
  });
});

describe('with both values', () => {
  it.each([
    ['input', hex('md5', 'fig'), hex('md5', 'fig\n'), {}],
    ['key', sign(Buffer.from('c0ffee', 'hex'), 'fig'), sign('c0ffee', 'fig'), { key: 'c0ffee' }],
    ['field', sign('k', 'fig:A'), sign('k', 'fig:a'), { key: 'k', fields: { id: 'A' } }],
    ['message', sign('k', 'fig'), hex('sha256', 'kfig'), { key: 'k' }],
    ['algorithm', hex('sha256', 'fig\n'), hex('sha3-256', 'fig\n'), {}],
    ['presentation', hex('md5', 'fig'), btoa(hex('md5', 'fig')), {}],
  ])('finds that they part at the %s', (stage, theirs, mine, options) => {
    const report = explain('fig', theirs, { ...options, mine });
    expect(report.parting.stage).toBe(stage);
    expect(reproduce('fig', report.mine.recipe, options)).toBe(mine);
    expect(report.parting.mend).not.toMatch(/has to change/);
  });

  it('lets a scheme say which side is right', () => {
    const options = { key: 'k', mine: sign('k', '1700000000.{"a":1}') };
    const report = explain(
      '{"a": 1}',
      `t=1700000000,v1=${sign('k', '1700000000.{"a": 1}')}`,
      options,
    );
    expect(report.verdict).toBe('matches');
    expect(report.parting.mend).toMatch(/mine that has to change.*raw body/);
    expect(report.parting.difference.theirs).toContainEqual({ text: ' ', kind: 'changed' });
    expect(report.mine.headerFields).toEqual({ t: '1700000000' });
  });

  it('finds three mistakes from the two of the other value, whichever that is', () => {
    const [two, three] = ['FIG', 'FIG\r\n'].map((text) => hex('sha1', utf16(text)));
    expect(explain('fig', three).verdict).toBe('unexplained');
    expect(explain('fig', three, { mine: two }).verdict).toBe('explained');
    expect(reproduce('fig', explain('fig', two, { mine: three }).mine.recipe)).toBe(three);
  });

  it('explains mine although theirs stays open, and the other way round', SLOW, () => {
    const [known, unknown] = [hex('md5', utf16('fig')), hex('md5', 'something else')];
    expect(explain('fig', unknown, { mine: known })).toMatchObject({
      verdict: 'unexplained',
      mine: { recipe: 'utf-16le md5 hex' },
      parting: null,
    });
    expect(explain('fig', known, { mine: unknown })).toMatchObject({
      verdict: 'explained',
      mine: null,
    });
  });

  it('sees one digest in two notations, without its input', () => {
    const value = crc32('something else');
    const report = explain('fig', `${value | 0}`, { mine: value.toString(16).padStart(8, '0') });
    expect([report.verdict, report.parting.stage]).toEqual(['unexplained', 'presentation']);
  });

  it('explains both in one reading of a large input', async () => {
    const pipe = sourceOf(Buffer.from(TEXT), { once: true });
    const mine = hex('md5', TEXT.replaceAll('\n', '\r\n'));
    const report = await explainStream(pipe, hex('md5', TEXT), { mine });
    expect([report.verdict, report.mine.recipe, pipe.reads]).toEqual([
      'matches',
      'to-crlf md5 hex',
      1,
    ]);
  }, 60_000);
});

it('takes the salt out of a stored password', () => {
  const salt = Buffer.from('00112233445566778899aabbccddeeff', 'hex');
  const stored = (...parts) => Buffer.concat(parts).toString('base64');
  const third = Buffer.from('0100000001000007d000000010', 'hex');
  for (const value of [
    stored(Buffer.of(0), salt, pbkdf2Sync('fig', salt, 1000, 32, 'sha1')),
    stored(third, salt, pbkdf2Sync('fig', salt, 2000, 32, 'sha256')),
    `{SSHA}${stored(createHash('sha1').update('fig').update(salt).digest(), salt)}`,
  ])
    expect(explain('fig', value).matches[0]?.headerFields).toEqual({ salt: salt.toString('hex') });
});

it('refuses a graph that is not whole, or too large', () => {
  const fault = (reason) => expect.objectContaining({ reason });
  expect(() => reproduce('a', 'join={@x} md5')).toThrow(fault('missing-part'));
  expect(() => reproduce('a', 'md5 as=@x')).toThrow(fault('incomplete-recipe'));
  expect(() => reproduce('a', 'key=k md5 hex')).toThrow(fault('unexpected-word'));
  expect(() => reproduce('a', 'key=k sha1 pbkdf2 rounds-99999999')).toThrow(
    fault('unexpected-word'),
  );
  expect(() => reproduce('{"a":1}', 'join={input/b} md5')).toThrow(fault('missing-part'));
  const grow = `join=${'{@x}'.repeat(2000)} none as=@x`;
  expect(() => reproduce('abcd', `none as=@x ${grow} ${grow} ${grow} md5`)).toThrow(
    fault('message-too-large'),
  );
});

it.each([
  ['register 34', ~34],
  ['init 34', ~0x44000000],
])("tells a CRC's %s from the same number as its value so far", (words, valueSoFar) => {
  const [theirs, mine] = [34, valueSoFar >>> 0].map((seed) => String(crc32('figs', seed)));
  const report = explain('figs', theirs, { mine, seed: 34 });
  expect(report.matches[0].recipe).toContain('seed-34 ');
  expect(JSON.stringify(report.mine)).toContain(words);
});
