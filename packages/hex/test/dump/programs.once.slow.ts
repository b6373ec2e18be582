// Dumps made by the real programs.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { endianness, tmpdir } from 'node:os';
import { join } from 'node:path';
import { identifyDump, parseDump } from '@x/hex/dump';
import { fromHex, hasProgram, seededBytes, toHex } from '@x/testing';
import { expect, onTestFinished, test } from 'vitest';

const run = (program, words, options) =>
  execFileSync(program, words, { stdio: 'pipe', ...options }).toString();
const split = (flags) => flags.split(' ').filter(Boolean);
const ALL = Uint8Array.from({ length: 256 }, (_, byte) => byte);

const INPUTS = [
  ...[1, 7, 8, 9, 15, 16, 17].map((length) => seededBytes(length)),
  ALL,
  ...[32, 64, 70].map((length) => new Uint8Array(length)),
  ...['| 12 | 34 |', ' 12 34   56 78  ', '333', ' '.repeat(20)].map((text) => Buffer.from(text)),
];

const SAVED = [
  (dump) => dump,
  (dump) => Buffer.from(dump.replaceAll('\n', '\r\n')),
  (dump) => dump.replace(/ +$/gm, '').trimEnd(),
  (dump) => dump.replaceAll('\t', '        '),
];

function expectRead(dump, program, bytes, options) {
  expect(identifyDump(dump), dump).toBe(program);
  for (const save of SAVED) expect(toHex(parseDump(save(dump), options)), dump).toBe(toHex(bytes));
}

test
  .skipIf(!hasProgram('hexyl'))
  .each(['', '--color never', '--border ascii', '--border none', '-v'])('hexyl %s', (flags) => {
  for (const input of INPUTS) expectRead(run('hexyl', split(flags), { input }), 'hexyl', input);
  expect(parseDump(run('hexyl', split(flags), { input: '' }))).toHaveLength(0);
});

/** A UDP packet between two addresses that are reserved for documentation. */
function packetOf(payload) {
  const packet = Buffer.concat([
    fromHex('4500 0000 0001 0000 4011 0000 c0000201 c0000202 0fa0 0fa1 0000 0000'),
    payload,
  ]);
  packet.writeUint16BE(packet.length, 2);
  packet.writeUint16BE(packet.length - 20, 24);
  return packet;
}

test
  .skipIf(!hasProgram('tcpdump'))
  .each(['-x', '-X', '-xx', '-XX -e -vv', '-t -x', '-t -e -x', '-tt -# -X', '-ttt -x', '-tttt -x'])(
  'tcpdump %s',
  (flags) => {
    const packets = INPUTS.map(packetOf);
    const ethernet = fromHex('020000000001 020000000002 0800');
    const frames = packets.map((packet) => Buffer.concat([ethernet, packet]));
    const records = frames.flatMap((frame) => {
      const header = Buffer.alloc(16);
      for (const at of [8, 12]) header.writeUint32BE(frame.length, at);
      return [header, frame];
    });
    const header = fromHex('a1b2c3d4 0002 0004 00000000 00000000 0000ffff 00000001');
    const input = Buffer.concat([header, ...records]);
    const dump = run('tcpdump', ['-n', '-r', '-', ...split(flags)], { input });
    expectRead(dump, 'tcpdump', Buffer.concat(/xx/i.test(flags) ? frames : packets));
  },
);

test.skipIf(!hasProgram('gdb') || !hasProgram('gcc'))('gdb', () => {
  const cwd = mkdtempSync(join(tmpdir(), 'xb-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  writeFileSync(join(cwd, 'a.c'), `char all[] = {${ALL.join()}}; int main(void) { return 0; }`);
  run('gcc', ['-g', 'a.c'], { cwd });
  const endian = endianness() === 'LE' ? 'little' : 'big';
  for (const format of [
    '256xb',
    '256cb',
    '256ub',
    '256db',
    '256ob',
    '256tb',
    '128xh',
    '64xw',
    '32xg',
  ]) {
    const command = `x/${format} all`;
    const rows = run('gdb', ['-nx', '-batch', '-ex', command, 'a.out'], { cwd });
    expectRead(`(gdb) ${command}\n${rows}`, 'gdb', ALL, { endian });
    if (/[xc]b/.test(format)) expectRead(rows, 'gdb', ALL);
  }
});
