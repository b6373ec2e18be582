import { findCrc, formatCrcCode } from '@x/explain';
import { fromHex, SLOW } from '@x/testing';
import { describe, expect, it } from 'vitest';
import {
  ascii,
  big,
  hexDigits,
  little,
  maxim,
  messagesOf,
  modbus,
  naiveCrc,
  nibbles,
  randomModel,
  sum,
  xmodem,
} from './find-crc-references.ts';

/** A CRC with poly 0x6b4d, init 0x5a3c and xorout 0x0f1e, which does not cover the 7e. */
const FRAMES = '7e0110270054ea 7e024e2601ca04 7e03912500b66d 7e040728010e60 7e05d3e27a192ebf'
  .split(' ')
  .map(fromHex);

const search = (frame, lengths?, count = 8) =>
  findCrc(messagesOf(count, 7, lengths).map((m, i) => Uint8Array.from(frame([...m], i))));
const commentOf = (model) => formatCrcCode(model, 'javascript').replaceAll('\n// ', ' ');

describe('bytes that start every frame', () => {
  it('names them, and says that the model needs them', () => {
    const { models, undecided } = findCrc(FRAMES);
    expect(undecided[0]).toMatch(
      /^Every frame has 7e at offset 0\. This model includes it, so pass it too.* right for every frame that has it,.* Only a frame that differs/,
    );
    expect(commentOf(models[0])).toContain('In the sample, that is: 7e 01 10 27 00.');
  });

  it.each([8, 16, 24, 32])('is right at every length for a CRC of %i bits', SLOW, (width) => {
    const crc = randomModel(width, width);
    const start = [0x7e, 0x10, 0x02].slice(0, 1 + (width % 3));
    const frame = (m) => [...start, ...m, ...big(naiveCrc(crc, m), width / 8)];
    const { models, undecided } = search(frame, [5, 5, 6, 8], 12);
    expect(undecided[0]).toMatch(/right for every frame that has (it|them),/);
    const checksum = new Function(`${formatCrcCode(models[0], 'javascript')} return checksum;`)();
    for (const m of messagesOf(5, 900, [0, 1, 7, 31, 300])) {
      const covered = frame(m).slice(models[0].skip, models[0].end);
      expect(BigInt(checksum(covered))).toBe(naiveCrc(crc, m));
    }
  });

  it('promises no more than the samples show', () => {
    expect(findCrc(FRAMES.slice(0, 3)).undecided[0]).not.toContain('is right');
    const crc = randomModel(16, 16);
    const { undecided } = search((m) => [0x7e, ...m, ...big(naiveCrc(crc, m), 2)], [5]);
    expect(undecided[1]).toContain('that has it and is as long as a sample');
    const named = search((m) => [0x7e, ...m, ...little(modbus([0xf7, ...m]), 2)], [5]);
    expect(named.undecided[0]).toContain('that has it and is as long as a sample');
  });

  it('says so if the model leaves them out', () => {
    const { undecided } = search((m) => [0xaa, 0x55, ...m, ...little(modbus([0xf7, ...m]), 2)]);
    expect(undecided[0]).toMatch(/^Every frame has aa 55 .* leaves them out, so do not pass them/);
  });
});

it.each([
  ['0 to just before the checksum. In the sample', (m) => [...m, ...little(modbus(m), 2)]],
  ['1 to just before the last 2 bytes. In the sample', (m) => [2, ...m, 3, sum(m) % 256]],
  ['3 to the end. In the sample', (m) => [0xaa, 0x55, Number(maxim(m)), ...m]],
  [
    '0 to the end, without the checksum.\n',
    (m) => [m[0], m[1], ...big(modbus(m), 2), ...m.slice(2)],
  ],
  [
    '0 to the end, with zeros in place of the checksum.\n',
    ([a, b, ...rest]) => [a, b, ...big(modbus([a, b, 0, 0, ...rest]), 2), ...rest],
  ],
  [
    '0 to just before the last byte, without the checksum.\n',
    (m) => [m[0], big(xmodem(m), 2)[0], ...m.slice(1), big(xmodem(m), 2)[1]],
  ],
  [
    "0 to the end, with zero in place of the checksum's nibble.\n",
    (m, i) => [...m, (i << 4) | ((sum(nibbles(m)) + i) % 16)],
  ],
])('the code asks for the bytes from offset %j', (range, frame) => {
  const [model] = search(frame, undefined, 14).models;
  expect(commentOf(model)).toContain(`Pass the bytes of the frame from offset ${range}`);
});

it('says first that a fit may be a coincidence, unless it is beyond chance', () => {
  expect(findCrc(FRAMES.slice(0, 3)).advice).toMatch(
    /^The fit may be a coincidence.* Add another frame of 7 bytes.* a frame of 8 bytes\.$/,
  );
  expect(findCrc(FRAMES.slice(0, 4)).advice).toMatch(/^Other values of init and xorout/);
  expect(findCrc([fromHex('01020300')]).advice).toMatch(/^The fit may be a coincidence.* apart/);
  expect(search((_, i) => [7, 1, 0, i, 0, 0, 0, i], undefined, 16).advice).toMatch(
    /^The fit may be a coincidence.* counter/,
  );
});

it.each([
  ['high', (m) => big(xmodem(m), 2)],
  ['low', (m) => little(xmodem(m), 2)],
  ['high', (m) => hexDigits(big(xmodem(m), 2))],
  [undefined, (m) => [Number(maxim(m))]],
  [undefined, (m) => hexDigits([Number(maxim(m))])],
  [undefined, (m) => ascii(String(xmodem(m)).padStart(5, '0'))],
])('names the byte order of a checksum that has one: %s (%#)', (order, checksum) => {
  const [model] = search((m) => [...m, ...checksum(m)]).models;
  for (const text of [model.sentence, commentOf(model)]) {
    expect(/(\w+) byte first/.exec(text)?.[1]).toBe(order);
  }
});
