import { SLOW } from '@x/testing';
import { expect, it } from 'vitest';
import { folder, xb } from './run.ts';

const SAMPLES = [
  '01020304:0d23',
  '01020305:2236',
  'a1120377:61b8',
  '1020304050:652b',
  'deadbeef000102:a719',
  '55aa00ff:1ba3',
];
const MODEL = {
  name: null,
  width: 16,
  poly: '0x2f15',
  init: '0x1234',
  refin: false,
  refout: false,
  xorout: '0x00ff',
};

const models = (words, options?) =>
  JSON.parse(xb(['find-crc', '--json', ...words], options).stdout).models;

it('solves samples from arguments, frames or standard input', () => {
  expect(models(SAMPLES)).toMatchObject([MODEL]);
  expect(models(SAMPLES.map((sample) => sample.replace(':', '')))).toMatchObject([MODEL]);
  expect(models([], { input: SAMPLES.join('\n') })).toMatchObject([MODEL]);
  expect(xb(['find-crc', ...SAMPLES]).stdout).toContain(
    'width=16 poly=0x2f15 init=0x1234 refin=false refout=false xorout=0x00ff',
  );
});

it('reads a file as Windows saves it', () => {
  const text = `\ufeff# capture\r\n\r\n${SAMPLES.map((sample) => ` ${sample.toUpperCase().replace(':', ' : 0x')} `).join('\r\n')}`;
  const cwd = folder({ narrow: text, wide: Buffer.from(text, 'utf16le') });
  for (const name of ['narrow', 'wide'])
    expect(models(['-f', name], { cwd })).toMatchObject([MODEL]);
});

it('takes text, a checksum without its leading zero, and frames with colons', SLOW, () => {
  expect(models(['--text', '123456789:cbf43926'])[0].name).toBe('CRC-32/ISO-HDLC');
  expect(models(SAMPLES.map((sample) => sample.replace(':0', ':')))).toMatchObject([MODEL]);
  expect(models(['--frames', '01:03:00:00:00:0a:c5:cd'])[0]).toMatchObject({
    name: 'CRC-16/MODBUS',
    endian: 'little',
  });
});

/** Each checksum is the negated sum of the four bytes before it. */
const LOG = [
  'time,frame',
  '10:15:01.120,aa 55 01 10 27 00 c8 0d 0a',
  '10:15:02.118,aa 55 02 4e 26 01 89 0d 0a',
  '10:15:03.121,aa 55 03 91 25 00 47 0d 0a',
  '10:15:04.119,aa 55 04 07 28 01 cc 0d 0a',
  '10:15:05.122,aa 55 05 e3 24 02 f2 0d 0a',
  '10:15:06.120,aa 55 06 5a 29 00 77 0d 0a',
].join('\n');

it('marks the parts of a logged frame', () => {
  expect(xb(['find-crc'], { input: LOG }).stdout).toContain(
    [
      '  Sample:    aa 55  | 01 10 27 00 | c8       | 0d 0a',
      '             header | message     | checksum | trailer',
    ].join('\n'),
  );
});

it('names a corrupt sample and its line', SLOW, () => {
  expect(xb(['find-crc'], { input: LOG.replace('91 25', '91 35') })).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(
      /except sample 3.*0x47 where 0x37.*The other samples fit: SUM-8.*Sample 3 is on line 4/s,
    ),
  });
});

it('prints only source with --code, and any doubt on standard error', () => {
  const { status, stdout, stderr } = xb(['find-crc', '--code', 'javascript', '01030000000ac5cd']);
  const checksum = new Function(`${stdout} return checksum;`)();
  expect([status, checksum(Buffer.from('123456789'))]).toEqual([0, 0x4b37]);
  expect(stderr).toContain('too few');
});

it('exits 1 and says which sample would help when there are too few', () => {
  expect(xb(['find-crc', ...SAMPLES.slice(0, 2)])).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/too few.*two more messages of 4 bytes/),
  });
});

it.each([
  [['0102:12g'], '', 2, 'sample 1: Unexpected "g" at offset 7'],
  [['--frames', '01020'], '', 2, 'a 0 where it was dropped\n'],
  [['--code', 'cobol', '0102'], '', 2, 'c, python'],
  [['--code', 'c', ...SAMPLES.slice(0, 2)], '', 1, 'too few'],
  [['0102:'], '', 2, 'No checksum'],
  [['01:02:03'], '', 2, '--frames'],
  [['0102:03', '010203'], '', 2, 'every sample'],
  [[], '', 2, 'Give samples'],
  [[], '01:02\n0x:zz', 1, '-:2: Unexpected "z"'],
])('refuses %j %j', SLOW, (words, input, status, message) => {
  expect(xb(['find-crc', ...words], { input })).toMatchObject({
    status,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});
