import { crc32 } from 'node:zlib';
import { findCrc } from '@x/explain';
import { byteViews, fromHex, hasVectors, readVectors, SLOW, seededBytes } from '@x/testing';
import { describe, expect, it } from 'vitest';
import { naiveCrc, randomModel } from './find-crc-references.ts';

function crcBytes(model, message, endian = 'big') {
  const bytes = fromHex(
    naiveCrc(model, message)
      .toString(16)
      .padStart(Math.ceil(model.width / 8) * 2, '0'),
  );
  return endian === 'big' ? bytes : bytes.reverse();
}

function samplesOf(model, lengths, seed = 0, endian = 'big') {
  return lengths.map((length, at) => {
    const message = seededBytes(length, 1e6 + seed * 100 + at);
    return { message, crc: crcBytes(model, message, endian) };
  });
}

const pairs = (...words) =>
  words.map((word) => ({ message: fromHex(word.split(':')[0]), crc: fromHex(word.split(':')[1]) }));
const framed = (samples) =>
  samples.map(({ message, crc }) => Uint8Array.from([...message, ...crc]));
const UNLISTED = {
  width: 16,
  poly: '0x2f15',
  init: '0x1234',
  refin: false,
  refout: false,
  xorout: '0x00ff',
};

describe('solving', () => {
  it('recovers a CRC that is in no catalogue', () => {
    const samples = pairs(
      '01020304:0d23',
      '01020305:2236',
      'a1120377:61b8',
      '1020304050:652b',
      'deadbeef000102:a719',
      '55aa00ff:1ba3',
    );
    for (const given of [samples, framed(samples)]) {
      expect(findCrc(given)).toMatchObject({
        models: [{ ...UNLISTED, name: null }],
        settled: true,
        advice: null,
      });
    }
  });

  it.each([
    ['some of one length', () => [4, 4, 4, 5, 7, 9, 12, 12]],
    [
      'no two of one length',
      (seed) => [3, 4, 6, 9, 13, 18, 24, 31].map((length) => length + (seed % 7)),
    ],
  ])(
    'recovers 200 random models from eight samples, %s, and predicts a ninth',
    SLOW,
    (_, lengths) => {
      for (let seed = 0; seed < 200; seed++) {
        const model = randomModel(seed, 8 + (seed % 57));
        const endian = seed % 3 === 0 && model.width > 8 ? 'little' : 'big';
        const [found] = findCrc(samplesOf(model, lengths(seed), seed, endian)).models;
        const ninth = seededBytes(40 + (seed % 5), seed);
        expect(crcBytes(found, ninth, found.endian), `seed ${seed}`).toEqual(
          crcBytes(model, ninth, endian),
        );
      }
    },
  );

  it('finds where the checksum of a frame starts', () => {
    for (const width of [8, 12, 16, 24, 32, 40, 64]) {
      const model = randomModel(width, width);
      const [found] = findCrc(framed(samplesOf(model, [6, 6, 6, 7, 7, 9, 10, 12], width))).models;
      expect([found.width, BigInt(found.poly)]).toEqual([width, model.poly]);
    }
  });

  it('solves an even polynomial, and long messages', SLOW, () => {
    const even = { ...UNLISTED, poly: '0x2f16' };
    const ninth = seededBytes(20);
    expect(naiveCrc(findCrc(samplesOf(even, [4, 4, 4, 4, 5, 6])).models[0], ninth)).toBe(
      naiveCrc(even, ninth),
    );
    expect(findCrc(samplesOf(UNLISTED, [1500, 1500, 1500, 1501])).models[0]).toMatchObject(
      UNLISTED,
    );
  });

  it('needs two samples where init and xorout are all ones', () => {
    const model = {
      width: 32,
      poly: '0x741b8cd5',
      init: '0xffffffff',
      refin: true,
      refout: true,
      xorout: '0xffffffff',
    };
    expect(findCrc(samplesOf(model, [5, 9]))).toMatchObject({ models: [model], settled: true });
  });

  it('prefers a plain xorout among equivalent models', () => {
    const model = { ...UNLISTED, poly: '0x1021', init: '0xf234', xorout: '0x0000' };
    expect(findCrc(samplesOf(model, [4, 4, 4, 5, 6])).models).toMatchObject([model]);
  });

  it('takes numbers, and any view of bytes', () => {
    for (const message of Object.values(byteViews(Buffer.from('123456789')))) {
      expect(findCrc([{ message, crc: crc32('123456789') }]).models[0].name).toBe(
        'CRC-32/ISO-HDLC',
      );
    }
  });
});

describe('known checksums', () => {
  it.skipIf(!hasVectors)('names every model of the catalogue', () => {
    const lines = readVectors('crc/allcrcs.txt').trim().split('\n');
    expect(lines).toHaveLength(113);
    for (const line of lines) {
      const row = Object.fromEntries(
        line
          .trim()
          .split(/\s+/)
          .map((field) => field.split('=')),
      );
      const model = {
        ...row,
        width: Number(row.width),
        refin: row.refin === 'true',
        refout: row.refout === 'true',
      };
      const { models } = findCrc(samplesOf(model, [3, 4, 5, 5, 5, 8, 9, 11, 12, 20]));
      expect(models[0].name).toBe(JSON.parse(row.name));
    }
  });

  it('reads a Modbus frame, whose CRC has its low byte first', () => {
    const { models, settled } = findCrc(['01030000000ac5cd', '010300000001840a'].map(fromHex));
    expect([models[0].name, models[0].endian, settled]).toEqual(['CRC-16/MODBUS', 'little', true]);
  });

  it.each([
    // Records of Intel HEX, and the worked example of RFC 1071.
    [
      'SUM-8/NEGATED',
      0,
      ['0300300002337a1e', '00000001ff', '020000021200ea', '04000005000000cd2a'],
    ],
    ['INTERNET', 0, ['0001f203f4f5f6f7220d', '0001fffe']],
    ['FLETCHER-16', 0, ['6162636465c8f0', '6162636465662057']],
    ['XOR-8', 1, ['7e01020407', '7e10203000', '7eff0f01f1', '7e55aa00ff']],
  ])('finds %s', (name, skip, frames) => {
    expect(findCrc(frames.map(fromHex)).models[0]).toMatchObject({
      name,
      skip,
      kind: 'sum',
      poly: null,
    });
  });
});

describe('the weight of evidence', () => {
  it('does not settle on one short sample', () => {
    const { models, settled, advice } = findCrc(pairs('01030000000a:c5cd'));
    expect([models[0].name, settled]).toEqual(['CRC-16/MODBUS', false]);
    expect(models[0].chance).toBeGreaterThan(62 / 65536);
    expect(advice).toContain('another message of 6 bytes');
  });

  it('counts a repeated sample once', () => {
    expect(findCrc(pairs('01030000000a:c5cd', '01030000000a:c5cd'))).toEqual(
      findCrc(pairs('01030000000a:c5cd')),
    );
  });

  it('asks for another length when all have one, and that settles it', () => {
    const report = findCrc(samplesOf(UNLISTED, [4, 4, 4, 4]));
    expect(report).toMatchObject({
      models: [{ poly: '0x2f15', anyLength: false }],
      settled: false,
    });
    expect(report.advice).toContain('a message of 5 bytes');
    expect(findCrc(samplesOf(UNLISTED, [4, 4, 4, 4, 5])).settled).toBe(true);
  });

  it('says when samples are too few, contradict each other, or fit nothing', () => {
    expect(findCrc(samplesOf(UNLISTED, [4, 5]))).toMatchObject({
      models: [],
      advice: expect.stringContaining('too few'),
    });
    expect(findCrc(pairs('01:1234', '01:1235')).advice).toContain('two different checksums');
    expect(findCrc(pairs('01:9234', '02:f731', '03:8812', '04:77e1', '05:0c0d')).advice).toContain(
      'No catalogued CRC',
    );
  });

  it('names the one sample that is miscopied', () => {
    const samples = samplesOf(UNLISTED, [4, 4, 4, 4, 5, 6, 7]);
    samples[2].crc[1] ^= 4;
    expect(findCrc(samples)).toMatchObject({
      models: [],
      advice: expect.stringContaining('except sample 3'),
    });
  });

  it('settles on nothing for random checksums', SLOW, () => {
    for (let seed = 0; seed < 150; seed++) {
      const samples = [4, 4, 5, 4, 6, 7].slice(0, 1 + (seed % 6)).map((length, at) => ({
        message: seededBytes(length, seed * 20 + at),
        crc: seededBytes(1 + (seed % 4), seed * 20 + at + 10),
      }));
      expect(findCrc(samples).settled, `seed ${seed}`).toBe(false);
    }
  });
});

it('keeps to a given width', () => {
  const samples = samplesOf(UNLISTED, [4, 4, 4, 5, 6]);
  expect(findCrc(samples, { width: 16 }).models).toMatchObject([UNLISTED]);
  expect(findCrc(samples, { width: 8 }).models).toEqual([]);
});

it('refuses what is no sample', () => {
  const message = fromHex('0102');
  for (const samples of [
    '01:02',
    [null],
    [{ message: '01', crc: 1 }],
    [message, { message, crc: 1 }],
  ]) {
    expect(() => findCrc(samples as never)).toThrow(TypeError);
  }
  for (const samples of [
    [],
    [fromHex('01')],
    [{ message, crc: -1 }],
    [{ message, crc: new Uint8Array(12) }],
  ]) {
    expect(() => findCrc(samples)).toThrow(expect.objectContaining({ code: 'OUT_OF_RANGE' }));
  }
});

it('takes any kind of bytes, and refuses an option that it would ignore', () => {
  const { buffer } = fromHex('01030000000ac5cd').slice();
  expect(findCrc([buffer, new DataView(buffer)]).models[0].name).toBe('CRC-16/MODBUS');
  for (const options of [{ Width: 16 }, { bits: 16 }, { skip: 1 }, 'text']) {
    expect(() => findCrc([buffer], options as never)).toThrow(TypeError);
  }
});
