import { formatIntelHex, formatSRecords, parseIntelHex, parseSRecords } from '@x/hex/dump';
import { expectOwnBuffer, faultOf, fuzzParser, SLOW, seededBytes, toHex } from '@x/testing';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

/** A record with its checksum, worked out here from the two specifications. */
function record(lead, hex) {
  const sum = Buffer.from(hex, 'hex').reduce((total, byte) => total + byte, 0);
  return `${lead}${hex}${toHex([(lead === ':' ? -sum : ~sum) & 255])}\n`;
}
const intel = (...records) => [...records, '00000001'].map((hex) => record(':', hex)).join('');
const motorola = (...records) =>
  records.map((each) => record(`S${each[0]}`, each.slice(2))).join('');
const shown = ({ bytes, ...rest }) => ({ bytes: toHex(bytes), ...rest });

test.each([
  ['one record', intel('020000004869'), { bytes: '4869', offset: 0 }],
  ['no data', intel(), { bytes: '', offset: 0 }],
  ['a gap, out of order', intel('01001300bb', '01001000aa'), { bytes: 'aa0000bb', offset: 16 }],
  ['a repeated byte', intel('02000000aabb', '02000100bbcc'), { bytes: 'aabbcc', offset: 0 }],
  [
    'a segment',
    intel('020000021234', '01000100aa', '0400000310000002'),
    { bytes: 'aa', offset: 0x12341, entry: 0x10002 },
  ],
  [
    'a linear base',
    intel('02000004ffff', '01000100aa', '04000005ffff0001'),
    { bytes: 'aa', offset: 0xffff0001, entry: 0xffff0001 },
  ],
])('Intel HEX with %s', (_, text, image) => {
  expect(shown(parseIntelHex(text))).toEqual(image);
  const saved = `\ufeff${text.replaceAll('\n', ' \r\n\r\n')}\x1a`;
  for (const input of [saved, Buffer.from(saved), text.replaceAll('\n', '')]) {
    expect(shown(parseIntelHex(input))).toEqual(image);
  }
});

test.each([
  [['0 0500006869', '1 0500004869', '9 030000'], { bytes: '4869', offset: 0 }],
  [['2 05010000aa', '5 030001'], { bytes: 'aa', offset: 0x10000 }],
  [['3 06ff000000aa', '7 05ff000001'], { bytes: 'aa', offset: 0xff000000, entry: 0xff000001 }],
])('the S-records %j', (records, image) => {
  expect(shown(parseSRecords(motorola(...records)))).toEqual(image);
});

test.each([
  [parseIntelHex, ':0200000048694E\n:00000001FF', 'checksum-mismatch', 13],
  [parseIntelHex, ':0300000048694D\n:00000001FF', 'record-length', 0],
  [parseIntelHex, ':02000000486G4D\n:00000001FF', 'invalid-character', 12],
  [parseIntelHex, ':0200000048694D\n', 'missing-end-record', 16],
  [parseIntelHex, intel() + intel(), 'record-after-end', 12],
  [parseIntelHex, intel('00000006'), 'record-type', 0],
  [parseIntelHex, intel('0100000401'), 'record-type', 0],
  [parseIntelHex, intel('01000000aa', '01000000bb'), 'overlapping-records', 14],
  [parseSRecords, 'S1050000486948\nS9030000FC', 'checksum-mismatch', 12],
  [parseSRecords, 'S1050000486949', 'missing-end-record', 14],
  [parseSRecords, motorola('1 040000aa', '5 030002'), 'record-count', 13],
  [parseSRecords, motorola('4 030000'), 'record-type', 0],
  [parseSRecords, motorola('3 030000'), 'record-type', 0],
])('%o refuses %j', (parse, text, reason, offset) => {
  expect(() => parse(text)).toThrow(
    expect.objectContaining({ name: 'SyntaxError', reason, offset }),
  );
});

test('gaps are filled as asked, up to the limit', () => {
  const text = intel('01000200aa', '01000500bb');
  expect(toHex(parseIntelHex(text, { fill: 255, offset: 1, maxFill: 3 }).bytes)).toBe('ffaaffffbb');
  expect(faultOf(() => parseIntelHex(text, { maxFill: 1 }))).toBe('RangeError TOO_LARGE');
  expect(faultOf(() => parseIntelHex(text, { offset: 3 }))).toBe('SyntaxError INVALID_SEQUENCE 0');
  const far = intel('01000000aa', '02000004ffff', '01000000bb');
  expect(faultOf(() => parseIntelHex(far))).toBe('RangeError TOO_LARGE');
});

describe.each([
  ['Intel HEX', formatIntelHex, parseIntelHex],
  ['S-records', formatSRecords, parseSRecords],
])('%s', (_, format, parse) => {
  test('any image reads back', () => {
    const image = fc.record({
      bytes: fc.uint8Array({ minLength: 1, maxLength: 300, size: 'max' }),
      offset: fc.constantFrom(0, 0xfff1, 0xffff1, 0xfffff1, 0xfffffe00),
      entry: fc.integer({ min: 1, max: 0xffffffff }),
    });
    fc.assert(
      fc.property(image, fc.integer({ min: 1, max: 250 }), (given, columns) => {
        const found = parse(format(given.bytes, { ...given, columns }));
        expect(shown(found)).toEqual(shown(given));
        expectOwnBuffer(found.bytes);
      }),
    );
  });

  test('an address past 32 bits is refused', () => {
    const call = () => format(new Uint8Array(2), { offset: 0xffffffff });
    expect(faultOf(call)).toBe('RangeError OUT_OF_RANGE');
  });

  test('fuzz: a damaged file gives a documented error', SLOW, () => {
    fuzzParser(
      [format(seededBytes(20), { offset: 0xffff8, entry: 5 })],
      (text) => parse(text),
      ['INVALID_CHARACTER', 'INVALID_LENGTH', 'INVALID_SEQUENCE', 'TRUNCATED', 'TOO_LARGE'],
      (image) => expect(shown(parse(format(image.bytes, image)))).toEqual(shown(image)),
    );
  });
});

test.each([
  [
    parseIntelHex,
    '; made by hand: v1\r:0201000048694C ; Hi\n# a\n// b\n:00000001FF;end',
    undefined,
  ],
  [parseIntelHex, ':0201000048694C\n:00010001FE\n', 256],
  [parseIntelHex, ':0201000048694C\n:0000000000\n', undefined],
  [parseSRecords, '; Start\nS1050100486948\nS9030000FC\n; Stop', undefined],
])('comments and older end records are read: %#', (parse, text, entry) => {
  const image = { bytes: Uint8Array.of(0x48, 0x69), offset: 256, entry };
  expect([parse(text), parse(new TextEncoder().encode(text))]).toEqual([image, image]);
});

test('an empty record ends a file only if it is the last', () => {
  expect(() => parseIntelHex(':0000000000\n:0201000048694C\n')).toThrow(/No end record/);
});
