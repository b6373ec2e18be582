import { Buffer } from 'node:buffer';
import { findCrc, parseCrcSamples } from '@x/explain';
import { toHex } from '@x/testing';
import { describe, expect, it } from 'vitest';
import { ascii, xor } from './find-crc-references.ts';

const show = (sample) =>
  sample.message ? `${toHex(sample.message)}:${toHex(sample.crc)}` : toHex(sample);
const read = (input, form?) => parseCrcSamples(input, { form }).samples.map(show);

const FRAMES = ['01030a7fc5cd', '1103000184fa', '12345678900a'];
const bytesOf = (frame) => frame.match(/../g);
const spaced = (frame) => bytesOf(frame).join(' ');
const prefixed = (frame) => bytesOf(frame).map((byte) => `0x${byte}`);
const characters = (frame) =>
  Buffer.from(frame, 'hex')
    .toString('latin1')
    .replace(/[^ -~]/g, '.');
const notesOf = (input) => parseCrcSamples(input).notes.join('\n');
const faultOf = (reason, line) => expect.objectContaining({ reason, line });

describe('frames in hex', () => {
  it.each(
    [
      (f) => f.toUpperCase(),
      (f) => `RX (6 bytes): ${spaced(f)}`,
      (f) => `12:00:03 RX[6]: ${spaced(f)}`,
      (f) => `recv[6]: ${spaced(f)}`,
      (f) => `2024-03-05 12:00:00,170 ${spaced(f)}`,
      (f) => bytesOf(f).join(':'),
      (f) => bytesOf(f).join('-'),
      (f) => bytesOf(f).join(';'),
      (f) => `${bytesOf(f).join(',')},,`,
      (f) => `{${prefixed(f).join(', ')}},`,
      (f) => `b'\\x${bytesOf(f).join('\\x')}'`,
      (f) => `[${bytesOf(f).join('][')}]`,
      (f) => `${bytesOf(f).join('h ')}h`,
      (f) => `$${bytesOf(f).join(' $')}`,
      (f) => `| ${bytesOf(f).join(' | ')} |`,
      (f) =>
        bytesOf(f)
          .map((byte) => Number.parseInt(byte, 16))
          .join(', '),
      (f) =>
        bytesOf(f)
          .map((byte) => Number.parseInt(byte, 16).toString(2).padStart(8, '0'))
          .join(' '),
      (f) => `:${f}`,
      (f) => `\x1b[0;32m${spaced(f)}\x1b[0m`,
      (f, i) => `(123456${i}): ${spaced(f)}`,
      (f, i) => `2${i}: ${spaced(f)}`,
      (f, i) =>
        `| cool 2${i}C | ${[...f].map((digit) => Number.parseInt(digit, 16).toString(2).padStart(4, '0')).join('|')} |`,
      (f) => `S1${f}`,
      (f) => `{48}${f}`,
      (f, i) => `${i + 1}. ${spaced(f)}`,
      (f, i) => `Packet ${i}: ${spaced(f)}`,
      (f, i) => `${spaced(f)}  // fan at ${i}0%`,
      (f, i) => `${spaced(f)} (speed ${i})`,
      (f, i) => `${spaced(f)}   volume up ${i}`,
      (f, i) => `12:00:0${i} ${spaced(f)}`,
      (f, i) => `12:00:0${i}.250 -> ${spaced(f)}`,
      (f, i) => `[2024-03-05 12:00:0${i},123] TX: ${spaced(f)}`,
      (f, i) => `[ 12.00${i}] [RX] ${f}`,
      (f, i) => `2024-03-05T12:00:0${i}Z,${f}`,
      (f, i) => `05.03.2024 12:00:0${i};"${spaced(f)}"`,
      (f, i) => `${i},0.12${i},${bytesOf(f).join(',')}`,
      (f, i) => `${i + 9},${f}`,
      (f, i) => `170000000${i} ${spaced(f)}`,
      (f, i) => `170000000${i}123,${f},ok`,
      (f, i) => `(1700000000.00${i}) can0 1a3#${f}`,
      (f) => `can0  1A3   [6]  ${spaced(f)}`,
      (f, i) => `Mar  5 12:00:0${i} gateway uart[812]: got ${spaced(f)} rssi=-7${i}`,
      (f, i) => `I (${i}234) uart: data=${f} len=6`,
      (f, i) => `[00:00:0${i}.234,000] <inf> uart rx:${spaced(f)}`,
      (f, i) => `Tx:00000${i}-${spaced(f)}`,
      (f, i) => `${i + 8} ${spaced(f)}`,
      (f, i) => `${i + 1} ${f}`,
      (f, i) => `[0${i}] ${spaced(f)}`,
      (f, i) => `#${i + 1} >> ${spaced(f)} [6 bytes]`,
      (f) => `(6 bytes) ${spaced(f)}`,
      (f) => `[6] ${spaced(f)}`,
      (f, i) => `Temp 2${i}.5: ${spaced(f)}`,
      (f, i) => `${i + 1}: ${bytesOf(f).join(':')}`,
      (f, i) => `2${i}.5\u00b0C: ${f}`,
      (f, i) => `${spaced(f)}   2${i} C`,
      (f, i) => `${spaced(f)} 2${i} degrees`,
      (f, i) => `${spaced(f)} vol 1${i}`,
      (f) => `${spaced(f)}: power on`,
      (f, i) => `${spaced(f)}${['', ' ... power on', ' <- off'][i]}`,
      (f) => `${spaced(f.slice(0, 6))}  ${spaced(f.slice(6))} power on`,
      (f) => `${spaced(f.slice(0, -2))}   ${f.slice(-2)} power on`,
      (f) => `${f.slice(0, 2)} (address) ${spaced(f.slice(2, -2))} (data) ${f.slice(-2)} (sum)`,
      (f) => `${f.match(/..../g).join(' ')} power on`,
      (f) => `uart got ${spaced(f).replace(/\b0/g, '')}`,
      (f) => `${bytesOf(f).join('\u00a0')} \u6e29\u5ea6`,
      (f) => `${spaced(f)}   ${characters(f)}`,
      (f) => `00000000  ${spaced(f)}  |${characters(f)}|`,
    ].map((write) => [write(FRAMES[0], 0), write]),
  )('reads %s', (_, write) => {
    expect(read(FRAMES.map(write).join('\n'))).toEqual(FRAMES);
  });

  it('skips a heading and a note, and says so', () => {
    const text = `\ufefftime,frame\r\n# on\r\n0.5,${FRAMES[0]}\r\nport closed\r\n\r\n1.5,${FRAMES[1]}`;
    const { samples, lines, notes } = parseCrcSamples(text);
    expect([samples.map(show), lines]).toEqual([FRAMES.slice(0, 2), [3, 6]]);
    expect(notes).toEqual([
      'Ignored text that does not look like data: "0.5," on line 3, and other such text.',
      'Lines 1, 4 hold no sample, and were skipped.',
    ]);
  });

  it('pads frames of an odd number of digits only if all are so, and says so', () => {
    const { samples, notes } = parseCrcSamples('a1234\nb1235\nc1236');
    expect([samples.map(show), notes]).toEqual([
      ['0a1234', '0b1235', '0c1236'],
      [expect.stringContaining('a 0 was put in front')],
    ]);
    expect(read('a12:1\nb12:2\nc12:3')).toEqual(['0a12:01', '0b12:02', '0c12:03']);
    expect(() => read('a1234\nb12356\nc12367')).toThrow('put a 0');
  });
});

it.each([':', ' : ', ' -> ', ' => ', ' = ', ', crc=', ' ', ','])(
  'reads pairs around %j',
  (mark) => {
    const lines = [`0102${mark}d23`, `0103${mark}2236`, `0104${mark}7`];
    expect(read(lines)).toEqual(['0102:0d23', '0103:2236', '0104:07']);
  },
);

it('tells an empty message from a record', () => {
  expect(read([':00000000', '61:e8b7be43'])).toEqual([':00000000', '61:e8b7be43']);
});

it('takes no first byte of a decimal row for milliseconds', () => {
  expect(read('12:00:00,170,208,3,235\n12:00:01,170,9,221,57')).toEqual(['aad003eb', 'aa09dd39']);
});

it('reads a checksum after the bytes of Python', () => {
  const lines = [String.raw`b'\x01?:' -> 0x8a`, String.raw`bytearray(b'\x02>a'): 5 # off`];
  expect(read(lines)).toEqual(['013f3a:8a', '023e61:05']);
});

it('reads hex among the bytes of Python, and bits after a letter', () => {
  expect(read(["b'AB'", '4143', "b'AD'"])).toEqual(['4142', '4143', '4144']);
  const bits = ['S000000010000001111000101', 'S000100010000000010000100'];
  expect(read(bits)).toEqual(['0103c5', '110084']);
});

it('reads CAN FD under a ruler, with an ID of four digits', () => {
  const ruler = Array.from({ length: 12 }, (_, at) => `B${at}`).join(' ');
  const frames = [FRAMES[0] + FRAMES[1], FRAMES[1] + FRAMES[2]];
  expect(read([ruler, ...frames.map((frame) => `01F4 12 ${spaced(frame)}`)])).toEqual(frames);
});

it('skips a line of marks in any script, and a heading that starts with a number', () => {
  expect(read([...FRAMES, '\u3002\u3002\u3002'])).toEqual(FRAMES);
  expect(read(FRAMES.flatMap((frame, i) => [`2${i} degrees outside`, spaced(frame)]))).toEqual(
    FRAMES,
  );
});

it('reads bytes as Python prints them', () => {
  const lines = String.raw`b'\x01\x03D\t# '
12:00:01 rx b"\x01'\n\\"
bytearray(b'1:2\xff')`;
  expect(read(lines)).toEqual(['010344092320', '01270a5c', '313a32ff']);
});

describe('frames in text', () => {
  const BODIES = ['GPGLL,4916.45,N', 'GPVTG,054.7,T,034.4,M', 'GPZDA,201530.00', 'PGRMZ,93,f,3'];
  const hex = (body) => (256 + xor(ascii(body))).toString(16).slice(1).toUpperCase();

  it.each(
    [
      (body) => `$${body}*${hex(body)}`,
      (body) => `2024-03-05 12:00:01 RX: $${body}*${hex(body)}\\r\\n`,
      (body) => `<STX>${body}<ETX>${hex(body)}<EOT>`,
      (body) => `[STX]${body}[GS]${hex(body)}`,
      (body) => `${body};${hex(body)}`,
    ].map((write) => [write(BODIES[0]), write]),
  )('finds the XOR of %s', (_, write) => {
    const { models, settled } = findCrc(parseCrcSamples(BODIES.map(write)).samples);
    const message = models[0].parts.find(({ role }) => role === 'message');
    expect([models[0].name, message.text, settled]).toEqual(['XOR-8', BODIES[0], true]);
  });

  it('reads G-code, whose decimal checksum has no leading zeros', () => {
    const lines = ['N1 G28', 'N2 G1 X10', 'N3 M105', 'N4 T0', 'N15 G92 E0', 'N16 M104 S200'];
    const { samples } = parseCrcSamples(lines.map((line) => `${line}*${xor(ascii(line))}`));
    expect(findCrc(samples).models[0]).toMatchObject({
      name: 'XOR-8',
      field: { encoding: 'decimal' },
    });
  });

  it('keeps every character of a text message', () => {
    expect(read(['# a:b\n:1f'], 'text')).toEqual(['2320613a620a:1f']);
  });
});

describe('words around the frames', () => {
  it('skips sentences that mention a number, a time or a few bytes', () => {
    const [a, b, c] = FRAMES.map(spaced);
    const lines = [
      'Captured at 115200 baud on 2024-03-05 at 12:00:01',
      'D0 D1 D2 D3 D4 CRC',
      a,
      'OK',
      `${b} power on`,
      '; after a reset',
      'The header is never 55 aa 55',
      c,
    ];
    expect(read(lines)).toEqual(FRAMES);
    expect(notesOf(lines)).toContain('Lines 1, 2, 4, 6, 7 hold no sample');
  });

  it('quotes what could be data first, and names a frame in a comment', () => {
    const lines = ['TX: 01 02 03 04', 'TX: 01 02 03 05 then got 0a 0b 0c', '# 01 02 03 06'];
    expect(notesOf(lines)).toMatch(
      /^Ignored text that does not look like data: "then got 0a 0b 0c" on line 2.*\nLine 3 /,
    );
  });

  it('quotes no control character', () => {
    expect(notesOf('01 02 03 04 // a\x1b]0;b\x07\u202ec')).toContain('"// a ]0;b c"');
  });

  it('says nothing of plain hex in any notation', () => {
    expect(notesOf(['{0x01, 0x03}', '01h 03h', '(byte)0x01, (byte)0x04'])).toBe('');
  });

  it('keeps a first byte that counts, and the length byte of a frame', () => {
    expect(read(['1 a0 22 33', '2 a0 22 34', '3 a0 22 35'])[2]).toBe('03a02235');
    expect(read(['aa55 03 11 22 33', 'aa55 03 11 22 34'])[0]).toBe('aa5503112233');
    expect(read(['170 3 10 20 30', '170 3 10 21 31'])[0]).toBe('aa030a141e');
  });
});

describe('rtl_433', () => {
  it.each(
    [
      (f, i) => `[0${i}] {48} ${spaced(f)} `,
      (f) =>
        `bitbuffer:: Number of rows: 2\n[00] { 1} 80 : 1\n[01] {48} ${spaced(f)} : ${'0110 '.repeat(12)}`,
      (f, i) => `{48} ${spaced(f)} 2${i} C, channel 1`,
      (f, i) =>
        `time      : 2024-03-05 12:00:0${i}\nmodel     : name   count : 1   num_rows : 1   rows : \nlen       : 48   data      : ${f}\ncodes     : {48}${f}`,
      (f) => `{"time" : "@0.3s", "rows" : [{"len" : 48, "data" : "${f}"}], "codes" : ["{48}${f}"]}`,
      (f) => `{"model":"name","len":48,"data":"${f}"}`,
      (f) => `rtl_433 -X 'n=name,preamble={16}2dd4'\n{48}${f}`,
    ].map((write) => [write(FRAMES[0], 0), write]),
  )('reads %j', (_, write) => {
    expect(read(FRAMES.map(write).join('\n'))).toEqual(FRAMES);
  });

  it('reads several rows from a line, and fills a last byte on the right', () => {
    const text = 'codes : {36}9b4fb24ed, {0}0, {37}9b4fb24ed8\n{20}abcde';
    expect(read(text)).toEqual(['9b4fb24ed0', '9b4fb24ed8', 'abcde0']);
    expect(parseCrcSamples(text).lines).toEqual([1, 1, 2]);
    expect(notesOf(text)).toContain('zeros at the end');
  });

  it('refuses a row that is cut short', () => {
    expect(() => read('{24}010203\n{24}0102')).toThrow(faultOf('short-row', 2));
    expect(() => read('{24}010203, {24}0102')).toThrow(expect.objectContaining({ column: 21 }));
  });

  it('takes the count for a label before bits or a pair, and braces around bytes for hex', () => {
    expect(read(['{16} 00000001 00000011', '{16} 00000001 00000111'])).toEqual(['0103', '0107']);
    expect(read('{16}0102:c5')).toEqual(['0102:c5']);
    expect(read('{16}{32}{48}')).toEqual(['163248']);
  });
});

describe('CAN', () => {
  const FORMS = [
    (id, f) => `  can0  ${id}   [${f.length / 2}]  ${spaced(f)}`,
    (id, f) =>
      ` (2024-03-05 12:00:01.249713)  can0  RX - -  ${id}   [${f.length / 2}]  ${spaced(f)}`,
    (id, f) => `  can0  18FEF${id}   [${f.length / 2}]  ${spaced(f)}   '${characters(f)}'`,
    (id, f) => `  can0  ${id}  [0${f.length / 2}]  ${spaced(f)}`,
    (id, f) => `(1436509052.249713) can0 ${id}#${f}`,
    (id, f) => `(1436509052.249713) can0 ${id}##1${f} R`,
    (id, f) => `${id}#${bytesOf(f).join('.')}`,
    (id, f) =>
      `   0.015991 1  ${id}             Rx   d ${f.length / 2} ${spaced(f)}  Length = 240015`,
    (id, f) => `     1)      1841.2  Rx         0${id}  ${f.length / 2}  ${spaced(f)}`,
    (id, f) =>
      `Timestamp: 1528206835.494456    ID: 0${id}    S Rx    DL:  ${f.length / 2}    ${spaced(f)}    Channel: can0`,
    (id, f) => `Standard ID: 0x${id}       DLC: ${f.length / 2}  Data: ${prefixed(f).join(' ')}`,
    (id, f) => `166064000,00000${id},false,Rx,0,${f.length / 2},${bytesOf(f)},`,
    (id, f) => `0x${id} ${f.length / 2} ${spaced(f).replace(/\b0/g, '')}`,
    (id, f) => `0.1,0x${id},0,${f}`,
    (id, f) => `1.5,00000${id},false,Rx,1,${f.length / 2},${bytesOf(f.padEnd(16, '0'))},`,
    (id, f) => `ID: ${id} Data: ${spaced(f)}`,
    (id, f) => `${id} ${spaced(f)}`,
  ];

  it.each(FORMS.map((write) => [write('1A3', FRAMES[0]), write]))('reads %s', (_, write) => {
    const lines = FRAMES.flatMap((f) => [
      write('0C8', '00ff00'),
      write('1A3', f),
      write('0C8', '00ff00'),
    ]);
    lines.push(write('2B0', '112233'), write('2B0', '112234'));
    expect(read(lines)).toEqual(FRAMES);
    expect(notesOf(lines)).toMatch(/only the 3 frames of ID \w*1A3 .*0C8 \(6\), \w*2B0 \(2\)/);
    expect(notesOf(lines)).not.toContain('skipped');
  });

  it('reads the 64 bytes of CAN FD, and skips frames with no data', () => {
    const long = 'a1'.repeat(64);
    const lines = ['can0 123 [8] remote request', `can0 123 [64] ${spaced(long)}`, 'can0 123#R'];
    expect(read(lines)).toEqual([long]);
  });

  it('takes all IDs if none varies, and line numbers for no IDs', () => {
    expect(notesOf(['1A3#010203', '1A4#010204'])).toContain('all IDs were searched together');
    expect(read([100, 100, 200, 300].map((n, i) => `can0 ${n} [2] a1 0${i}`))).toHaveLength(2);
    expect(read([100, 100, 101, 102].map((n, i) => `${n} RX 3 a1 02 0${i}`))).toHaveLength(4);
  });

  it('refuses data of another length than the line states', () => {
    const lines = ['can0 1A3 [3] 01 02 03', 'can0 1A3 [4] 01 02 04', 'can0 1A3 [3] 01 02 05'];
    expect(() => read(lines)).toThrow(faultOf('broken-can-frame', 2));
  });
});

describe('control characters', () => {
  it.each([
    '<STX>R100<ETX>7A<CR><LF>',
    '[stx]R100[etx]7A[cr][lf]',
    '{STX}R100{ETX}7A{CR}{LF}',
    'STX R100 ETX 7A CR LF',
    'STXR100ETX7ACRLF',
    '<STX> R100 <ETX> 7A <CR> <LF>',
    '<0x02>R100<0x03>7A<0x0D><0x0A>',
    '<02>R100<03>7A<0D><0A>',
    '\\x02R100\\x037A\\r\\n',
    '\\u0002R100\\u00037A\\r\\n',
    '\u2402R100\u24037A\u240d\u240a',
    '^BR100^C7A^M^J',
    '12:00:01.5 COM3 sent <STX>R100<ETX>7A<CR><LF>  // read the speed',
    'STX 52 31 30 30 ETX 37 41 CR LF',
    '<STX>52 31 30 30<ETX>37 41<CR><LF> (read)',
    'Temp 21.5: [STX] 0x52, 0x31, 0x30, 0x30 [ETX] 0x37, 0x41 \\r\\n power on',
    '\u2402 52 31 30 30 \u2403 37 41 \u240d\u240a',
    '02 52 31 30 30 03 37 41 0d 0a  <STX>R100<ETX>7A<CR><LF>',
    '<02> 52 31 30 30 03 37 41 0d <0A>',
    '02 (STX) 52 31 30 30 03 (ETX) 37 41 0d 0a',
  ])('reads %s', (line) => {
    expect(read(['STX DATA ETX BCC', line, line])).toEqual(Array(2).fill('02523130300337410d0a'));
  });

  it('reads digits between codes as text, and a code as any byte', () => {
    expect(read(['<02>0100<03><FF>', '<02>0101<03><8e>'])).toEqual([
      '023031303003ff',
      '0230313031038e',
    ]);
    expect(read('\\x020100\\x03\\xfe')).toEqual(['023031303003fe']);
  });

  it('takes FF among bytes for hex, and in text for a form feed', () => {
    expect(read('DLE STX FF 30 DLE ETX FF')).toEqual(['1002ff301003ff']);
    expect(read('<STX>A<FF>B<ETX>')).toEqual(['02410c4203']);
  });

  it('leaves alone what only looks like a name', () => {
    expect(read(['01 02 03 04 ACK', 'CAN 01 02 03 05'])).toEqual(['01020304', '01020305']);
    for (const line of ['^P005GS', '$CAN,US[12] # 1*4A', '#01RD4A']) {
      expect(read(line)).toEqual([toHex(ascii(line))]);
    }
  });

  it('refuses a mistyped byte among names', () => {
    const lines = ['STX 30 31 ETX 7A', 'STX 30 31 ETX 7O', 'STX 30 32 ETX 79'];
    expect(() => read(lines)).toThrow(expect.objectContaining({ line: 2, column: 16 }));
  });
});

describe('a frame on several lines', () => {
  it.each([
    [(byte, i) => `${byte}  // field ${i}`, '\n\n'],
    [(byte) => `0x${byte}, /* data */`, '\n// next\n'],
    [
      (byte, i) => `${byte} ${['STX', 'address', '- length', '<-- data', ': low', '= sum'][i]}`,
      '\nFrame 2:\n',
    ],
    [(byte, i) => `Byte ${i}: 0x${byte}`, '\n----\n'],
    [(byte) => `12:00:01.250 -> ${byte.replace(/^0/, '')}`, '\n\n'],
  ])('reads a byte on each line, form %#', (write, between) => {
    const text = FRAMES.map((f) => bytesOf(f).map(write).join('\n')).join(between);
    expect(read(text)).toEqual(FRAMES);
    expect(parseCrcSamples(text).lines).toEqual([1, 8, 15]);
  });

  it('takes a field of several bytes among them', () => {
    expect(read('02 start\n40 41 31 message\n03 = 3\n04 end\n31 checksum')).toEqual([
      '02404131030431',
    ]);
  });

  it.each([
    ['02 start\n\n30 data\n\n32 sum', 1],
    ['02 start\n30 data\n32 sum\n02 start\n31 data\n33 sum', 4],
    ['02 start\n30 data\n3O data\n31 data\n32 sum', 3],
  ])('refuses %j, and says how to group', (text, line) => {
    expect(() => read(text)).toThrow(faultOf('unclear-frames', line));
    expect(() => read(text)).toThrow('a blank line between frames');
  });

  it('takes messages of one byte for pairs', () => {
    expect(read(['01 -> 5e', '02 = bc', '03 crc=e2'])).toEqual(['01:5e', '02:bc', '03:e2']);
  });

  it.each([
    (row) => `    ${spaced(row).padEnd(48)}  ${characters(row)}`,
    (row, i) => `00${i}0: ${spaced(row).padEnd(48)} |${characters(row)}|`,
  ])('joins the rows of a dump, form %#', (write) => {
    const frames = FRAMES.map((f) => f.repeat(3));
    const blocks = frames.map((f) =>
      f
        .match(/.{1,32}/g)
        .map(write)
        .join('\n'),
    );
    expect(read(blocks.join('\n[05/03/2024 12:00:01] Written data (COM3)\n'))).toEqual(frames);
  });
});

describe('faults', () => {
  it.each([
    ['0102:03\n0103:0z', 'invalid-character', 14, 2],
    ['0102:', 'missing-checksum', 5, 1],
    ['01:02:03', 'two-colons', 5, 1],
    ['0102:03\n010203', 'mixed-samples', 8, 2],
    ['01 02 03 04\n01 0g 03 04 05\n01 02 03 05', 'invalid-character', 16, 2],
    [
      '12:00:01 01 02 03 04\n12:00:02 01 02 03 O4\n12:00:03 01 02 03 05',
      'invalid-character',
      39,
      2,
    ],
  ])('refuses %j', (text, reason, offset, line) => {
    expect(() => read(text)).toThrow(expect.objectContaining({ reason, offset, line }));
  });

  it('takes no part of a mistyped frame in a log', () => {
    const log = ['uart got 01 02 03 04 05', 'uart got 01 0g 03 04 05', 'uart got 01 02 03 04 06'];
    expect(() => read(log)).toThrow(expect.objectContaining({ line: 2 }));
  });

  it('refuses wrong arguments', () => {
    for (const call of [[1], [[1]], ['01', { form: 'csv' }], ['01', { frames: true }]]) {
      expect(() => parseCrcSamples(...(call as [never]))).toThrow(TypeError);
    }
  });
});
