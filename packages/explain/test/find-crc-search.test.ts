import { findCrc, formatCrcCode } from '@x/explain';
import { fromHex, SLOW, seededBytes, toHex } from '@x/testing';
import { describe, expect, it } from 'vitest';
import {
  ascii,
  big,
  framesOf,
  hexDigits,
  j1850,
  KINDS,
  little,
  maxim,
  messagesOf,
  modbus,
  nibbles,
  sum,
  unlisted,
  xmodem,
  xor,
} from './find-crc-references.ts';
import { plainFrames } from './plain-frames.ts';

const build = (frame, count = 8, lengths?) =>
  messagesOf(count, 7, lengths).map((message, index) =>
    Uint8Array.from(frame([...message], index)),
  );
const roles = ({ parts }) =>
  parts.map(({ role, start, end }) => `${role} ${end - start}`).join(', ');
const compile = (model) => new Function(`${formatCrcCode(model, 'javascript')} return checksum;`)();

describe('kinds of checksum', () => {
  // The slow suite has them all.
  it.each(KINDS.filter((_, index) => index % 4 === 0))(
    'settles on %s (%#), and its code gives other messages',
    SLOW,
    (name, size, reference) => {
      const { models, advice } = findCrc(framesOf([name, size, reference], 1));
      expect([models[0]?.name, advice]).toEqual([name, null]);
      const checksum = compile(models[0]);
      for (const message of messagesOf(4, 900, [1, 8, 31, 300])) {
        expect(checksum(message)).toBe(Number(reference(message)));
      }
    },
  );

  it('gives both forms of an LFSR digest whose samples have one length', () => {
    const [, , digest] = KINDS.find(([name]) => name === 'LFSR-8/REFLECT');
    const { models, settled } = findCrc(build((m) => [...m, digest(m)], 10, [4]));
    expect([models[0].anyLength, settled]).toEqual([false, true]);
    expect(models[0].sentence).toContain('generator 0x31 and key 0xf4');
  });

  it('says when no sample tells a modulus of 255 from end-around carry', () => {
    const frames = build((m) => [...m, sum(m) % 255]);
    expect(findCrc(frames).models[0].sentence).toContain('no sample shows which');
    const [carried] = findCrc([...frames, fromHex('807f00000000ff')]).models;
    const [reduced] = findCrc([...frames, fromHex('807f0000000000')]).models;
    expect([carried.name, reduced.name]).toEqual(['SUM-8/CARRY', 'SUM-8/MOD-255']);
    expect(reduced.sentence).not.toContain('carry');
  });
});

describe('layouts', () => {
  const noise = (length, index) => [...seededBytes(length, 5000 + index)];
  const inMiddle = (m, crc) => [...m.slice(0, 2), ...crc, ...m.slice(2)];

  it.each([
    [
      'header 16, message 6, checksum 2',
      (m, i) => [...noise(16, i), ...m, ...little(modbus(m), 2)],
    ],
    ['header 1, message 6, checksum 1, trailer 1', (m) => [2, ...m, xor(m), 3]],
    ['header 1, message 6, skipped 1, checksum 1', (m) => [2, ...m, 3, sum(m) % 256]],
    ['message 6, checksum 2, trailer 3', (m, i) => [...m, ...big(xmodem(m), 2), ...noise(3, i)]],
    ['header 2, checksum 1, message 6', (m) => [0xaa, 0x55, Number(maxim(m)), ...m]],
    ['checksum 2, message 6, trailer 2', (m) => [...little(modbus(m), 2), ...m, 13, 10]],
    ['message 2, checksum 2, message 4', (m) => inMiddle(m, big(modbus(m), 2))],
    ['message 2, checksum 2, message 4', (m) => inMiddle(m, big(modbus(inMiddle(m, [0, 0])), 2))],
    [
      'message 4, checksum 1, trailer 2',
      (m) => [...m.slice(0, 4), Number(maxim(m.slice(0, 4))), ...m.slice(4)],
    ],
    [
      'header 1, message 6, checksum 4, trailer 1',
      (m) => [2, ...m, ...hexDigits(big(modbus(m), 2)), 13],
    ],
    [
      'message 6, checksum 3, trailer 1',
      (m) => [...m, ...ascii(String(1000 + (sum(m) % 256)).slice(1)), 1],
    ],
    [
      'header 3, message 6, checksum 2, trailer 2',
      (m, i) => [...noise(3, i), ...m, ...big(unlisted(m), 2), 13, 10],
    ],
    ['checksum 2, message 6', (m) => [...little(unlisted(m), 2), ...m]],
  ])('finds %s (%#)', (expected, frame) => {
    const { models, advice } = findCrc(build(frame));
    expect([roles(models[0]), advice]).toEqual([expected, null]);
  });

  it('finds a checksum whose two bytes lie apart', () => {
    const frame = ([first, ...rest]) => {
      const [high, low] = big(xmodem([first, ...rest]), 2);
      return [first, high, ...rest, low];
    };
    const { models, settled } = findCrc(build(frame));
    expect([models[0].name, roles(models[0]), settled]).toEqual([
      'CRC-16/XMODEM',
      'message 1, checksum 1, message 5, checksum 1',
      true,
    ]);
  });

  it('finds a nibble that shares its byte with the message', () => {
    const frame = (m, i) => [...m, (i << 4) | ((sum(nibbles(m)) + i) % 16)];
    expect(findCrc(build(frame, 14))).toMatchObject({
      models: [{ name: 'SUM-4/NIBBLES', field: { offset: -1, encoding: 'low-nibble' } }],
      settled: true,
    });
  });

  it('guesses the last nibble of a few frames that are filled with zeros', () => {
    const frames = build((m) => [...m, (sum(nibbles(m)) % 16) << 4], 3, [4]);
    expect(findCrc(frames)).toMatchObject({
      verdict: 'unsettled',
      models: expect.arrayContaining([expect.objectContaining({ name: 'SUM-4/NIBBLES', skip: 0 })]),
    });
  });

  it.each([1, 4, 7])('finds a checksum before %i bits of padding', (padding) => {
    const frame = (m) => {
      const message = [0, ...m];
      const bits = BigInt(`0x${toHex(Uint8Array.from([...message, Number(maxim(message))]))}`);
      return big(bits << BigInt(padding), message.length + 1);
    };
    expect(findCrc(build(frame, 12))).toMatchObject({
      models: [{ name: 'CRC-8/MAXIM-DOW', padding }],
      settled: true,
    });
  });

  it('cuts a stream into frames where its first bytes come again', () => {
    const frames = build((m) => [0x7e, 0x01, ...m, 0x7e, sum([1, ...m, 0x7e]) % 256], 6);
    const { models, settled } = findCrc([Uint8Array.from(frames.flatMap((frame) => [...frame]))]);
    expect([models[0].name, models[0].marker, settled]).toEqual(['SUM-8', '7e01', true]);
    expect(models[0].sentence).toContain('cut into 6 frames that start with 7e 01');
  });

  it('reads Modbus ASCII that was captured as bytes', () => {
    const frame = (m) => [0x3a, ...hexDigits([...m, -sum(m) & 255]), 13, 10];
    const [model] = findCrc(build(frame)).models;
    expect(model).toMatchObject({ name: 'SUM-8/NEGATED', skip: 1, feed: 'from-hex' });
    expect(model.parts.at(-1).text).toBe('<CR><LF>');
  });

  it('checks every one of many samples', () => {
    const frames = build((m) => [...m, ...little(modbus(m), 2)], 300);
    expect(findCrc(frames).settled).toBe(true);
    frames[211][3] ^= 1;
    expect(findCrc(frames)).toMatchObject({ models: [], corrupt: { indices: [211] } });
    frames[5][3] ^= 1;
    expect(findCrc(frames).advice).toContain('except samples 6, 212.');
  });
});

describe('bytes that are not sent', () => {
  it('names them where the CRC is wider than they are', () => {
    const { models, settled } = findCrc(build((m) => [...m, ...little(modbus([0xf7, ...m]), 2)]));
    expect([models[0].name, settled]).toEqual(['CRC-16/MODBUS', true]);
    expect(models[0].unsent).toEqual({ before: 'f7', after: '' });
  });

  it('settles frames of one length, and says what they leave open', () => {
    const report = findCrc(build((m) => [Number(j1850([0x3c, ...m])), ...m], 8, [7]));
    expect(report).toMatchObject({
      verdict: 'explained',
      models: [{ poly: '0x1d', anyLength: false }],
      undecided: [
        expect.stringContaining('add a frame of 9 bytes'),
        expect.stringContaining('CRC-8/SAE-J1850 with the unsent byte 3c before'),
      ],
    });
  });

  it('says that a constant may stand for a header', () => {
    const { undecided } = findCrc(build((m) => [0x68, 0x10, ...m, (sum(m) + 5) % 256]));
    expect(undecided).toEqual([expect.stringContaining('68 10 at offsets 0 to 1')]);
    expect(findCrc(build((m) => [...m, sum(m) % 256])).undecided).toEqual([]);
  });
});

describe('progress', () => {
  it('reports its progress on long frames, and says what it left out', SLOW, () => {
    const shares = [];
    const frames = messagesOf(3, 1, [20_000]);
    const { verdict, notTried } = findCrc(frames, { onSearch: ({ share }) => shares.push(share) });
    expect(verdict).toBe('unexplained');
    expect(notTried[0]).toMatch(/^searches that take too long.*unknown CRC-16/);
    expect(notTried[1]).toMatch(/^the rarer layouts.*known CRCs and sums/);
    expect(shares.length).toBeGreaterThan(5);
    expect(shares).toEqual([...shares].sort((a, b) => a - b));
    expect(shares.at(-1)).toBeLessThanOrEqual(1);
  });

  it('stops when onSearch throws', () => {
    const onSearch = () => {
      throw new Error('enough');
    };
    expect(() => findCrc(messagesOf(4, 1), { onSearch })).toThrow('enough');
    expect(() => findCrc(messagesOf(4, 1), { onSearch: 1 as never })).toThrow(TypeError);
  });
});

describe('the weight of evidence', () => {
  it.each([
    ['a counter that is sent twice', (_, i) => [7, 1, 0, i, 0, 0, 0, i]],
    ['two counters', (_, i) => [7, 200 + 3 * i, 9, 17 + 3 * i]],
    ['a byte and its inverse', ([byte]) => [0, 0xff, byte, ~byte]],
    ['a word and a copy', (m) => [0x55, m[0], m[1], m[0], m[1]]],
    ['a word and the next', (m) => [...m.slice(0, 2), ...big((m[0] * 256 + m[1] + 99) % 65536, 2)]],
  ])('takes no evidence from %s', SLOW, (_, frame) => {
    const { settled, advice } = findCrc(build(frame, 16));
    expect([settled, advice]).toEqual([false, expect.stringContaining('so regularly')]);
  });

  it('settles a sum over a counter once a second byte changes freely', () => {
    const frames = build(([byte], i) => [7, i, byte, (7 + i + byte) % 256], 10);
    expect(findCrc(frames)).toMatchObject({ models: [{ name: 'SUM-8' }], settled: true });
  });

  // The slow suite has 600.
  it.each([1, 2, 3, 4])('settles no capture of regular fields (%i)', SLOW, (seed) => {
    expect(findCrc(plainFrames(seed)).settled).toBe(false);
  });

  it('ranks what devices commonly do first for one line of text', () => {
    const message = ascii('#07RD');
    const frame = Uint8Array.from([...message, ...hexDigits([sum(message) % 256]), 13]);
    expect(findCrc([frame])).toMatchObject({ verdict: 'unsettled' });
    expect(findCrc([frame]).models[0]).toMatchObject({ name: 'SUM-8', field: { encoding: 'hex' } });
  });

  it.each([2, 3, 8])('takes no constant for the checksum of %i frames', (count) => {
    const { models, settled } = findCrc(build((m) => [...m, 0, 3], count));
    expect(settled).toBe(false);
    expect(models.filter(({ field }) => field.offset < 0 && field.offset >= -2)).toEqual([]);
  });

  it('takes no constant byte for half of a checksum', () => {
    const frames = build((m) => {
      const message = [m[0] & 63, 0, m[1] & 63, m[2] & 15];
      return [...message, message.reduce((total, byte) => total + byte)];
    });
    expect(findCrc(frames).models[0]).toMatchObject({ width: 8, field: { offset: -1, size: 1 } });
  });

  it('takes no counter that is sent twice for a checksum', () => {
    const frames = build((m) => [0xaa, m[0], 0x10, m[1], m[2], m[3], m[0], m[4]], 6, [5]);
    expect(findCrc(frames).settled).toBe(false);
  });

  it('takes no flags for a checksum', () => {
    const frames = build((m, i) => [...Array(4).fill(i === 0 ? 0xff : 0), ...m]);
    expect(findCrc(frames).models).toEqual([]);
  });

  it('says that the checksum of some pairs never varies', () => {
    const report = findCrc(messagesOf(5, 1).map((message) => ({ message, crc: 0 })));
    expect(report).toMatchObject({ models: [], advice: expect.stringContaining('the same in') });
  });

  it('trusts an unusual layout less than the usual one', () => {
    const chance = (frame) => findCrc(build(frame, 4)).models[0].chance;
    const plain = chance((m) => [...m, ...little(modbus(m), 2)]);
    expect(plain).toBeGreaterThan(2 ** -64 * 113);
    expect(chance((m, i) => [i, 9, i, ...m, ...little(modbus(m), 2)])).toBeGreaterThan(plain * 4);
  });

  it('names a sample that tells two models apart, and that sample does', () => {
    // No two bytes of a message share a bit, so their sum is their XOR.
    const frames = ['01102031', '02408', '04218', '08120', '80034', '40182'].map((digits) => {
      const message = fromHex(digits.padEnd(6, '0').slice(0, 6));
      return Uint8Array.from([...message, sum(message)]);
    });
    const { models, advice } = findCrc(frames);
    expect(
      models
        .slice(0, 2)
        .map(({ name }) => name)
        .sort(),
    ).toEqual(['SUM-8', 'XOR-8']);
    const [, byte, offset, ...values] = /with (\w+) at offset (\d+).* (0x\w+) by.* (0x\w+) by/
      .exec(advice)
      .map(Number);
    const message = frames[0].slice(0, 3).fill(byte, offset, offset + 1);
    for (const [index, value] of values.entries()) {
      expect(value).toBe(models[index].name === 'XOR-8' ? xor(message) : sum(message) % 256);
    }
    expect(values[0]).not.toBe(values[1]);
  });

  it.each([
    [6, 0, (m) => [0xaa, 0x55, ...m, ...little(modbus(m), 2), 13, 10]],
    [10, 9, (m) => [2, ...m, sum(m) % 256, 3]],
    [20, 13, (m) => [...m, ...big(unlisted(m), 2)]],
  ])('names the corrupt one of %i frames', (count, index, frame) => {
    const frames = build(frame, count);
    frames[index][4] ^= 0x10;
    const { models, advice, corrupt } = findCrc(frames);
    expect([models, corrupt?.indices]).toEqual([[], [index]]);
    expect(advice).toContain(`except sample ${index + 1}.`);
  });
});

describe('a capture with much noise', () => {
  it.each([
    ['CRC-16/MODBUS', (m) => little(modbus(m), 2)],
    ['SUM-8', (m) => [(sum(m) + 0x31) % 256]],
  ])('finds %s in the sound half', (name, checksum) => {
    const frames = build((m) => [...m, ...checksum(m)], 20);
    const indices = [0, 2, 3, 6, 9, 10, 13, 15, 18];
    for (const index of indices) frames[index][index % 6] ^= 1 + index;
    expect(findCrc(frames)).toMatchObject({ models: [], corrupt: { indices, model: { name } } });
  });
});

describe('formatCrcCode', () => {
  const [model] = findCrc(build((m) => [...m, ...little(modbus(m), 2)])).models;

  it('keeps a sentence inside its comment', () => {
    const sentence = 'a\nthrow 1;\u2028throw 2; \\u000a';
    expect(compile({ ...model, sentence })(ascii('123456789'))).toBe(0x4b37);
    expect(formatCrcCode({ ...model, sentence }, 'java')).not.toContain('\\');
  });

  it('refuses what it cannot write', () => {
    for (const [given, language] of [[model, 'cobol'], [model], [undefined, 'c'], [{}, 'c']]) {
      expect(() => formatCrcCode(given as never, language as never)).toThrow(TypeError);
    }
    expect(() => formatCrcCode({ ...model, width: 82 }, 'c')).toThrow(
      expect.objectContaining({ code: 'TOO_LARGE', reason: 'checksum-too-wide' }),
    );
  });
});
