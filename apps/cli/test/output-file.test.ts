// `-o` ends in the file that the shell's `>` would have written, and a failure leaves the old contents.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, linkSync, lstatSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { hasProgram, SLOW, seededBytes, toHex } from '@x/testing';
import { expect, test } from 'vitest';
import { folder, IS_ROOT, run, shell, UNPRIVILEGED, XB, xb } from './run.ts';

const read = (cwd, name) => readFileSync(join(cwd, name), 'latin1');

/** Its hex is longer than the draft that stays in memory. */
const LONG = seededBytes(700_000);

test('keeps the file itself, and so its owner, mode and hard links', () => {
  const cwd = folder({ a: 'abc', f: 'something longer' });
  if (IS_ROOT) chownSync(join(cwd, 'f'), 1234, 1234);
  linkSync(join(cwd, 'f'), join(cwd, 'g'));
  const { ino, uid, gid, mode } = statSync(join(cwd, 'f'));
  expect(xb(['hex', 'a', '-o', 'f'], { cwd }).status).toBe(0);
  expect(statSync(join(cwd, 'f'))).toMatchObject({ ino, uid, gid, mode, nlink: 2 });
  expect(read(cwd, 'g')).toBe('616263\n');
});

test.skipIf(!hasProgram('setfattr') || !hasProgram('setfacl'))('keeps attributes and ACLs', (t) => {
  const cwd = folder({ a: 'abc', f: 'old' });
  if (shell('setfattr -n user.k -v v f && setfacl -m u:1234:r f', { cwd }).status !== 0) t.skip();
  const { stdout } = shell('xb hex a -o f; getfattr -d f; getfacl -n f', { cwd });
  expect(stdout).toContain('user.k="v"');
  expect(stdout).toContain('user:1234:r--');
});

test.each([0, 1_000_000, 3_000_000])('replaces %i old bytes with a long output', (size) => {
  const cwd = folder({ a: LONG, f: Buffer.alloc(size, 'x') });
  expect(xb(['hex', 'a', '-o', 'f'], { cwd }).status).toBe(0);
  expect(read(cwd, 'f') === `${toHex(LONG)}\n`).toBe(true);
  expect(readdirSync(cwd).sort()).toEqual(['a', 'f']);
});

test('writes through a dangling link, with the mode that the umask gives', () => {
  const cwd = folder({ a: 'abc' });
  shell('mkdir d; ln -s ../real d/link; umask 027; xb hex a -o d/link', { cwd });
  expect(read(cwd, 'real')).toBe('616263\n');
  expect(statSync(join(cwd, 'real')).mode & 0o777).toBe(0o640);
  expect(lstatSync(join(cwd, 'd/link')).isSymbolicLink()).toBe(true);
});

test.skipIf(UNPRIVILEGED === undefined)('needs a writable file, but not a writable folder', () => {
  const cwd = folder({ a: LONG, open: 'old', locked: 'old' });
  const script = 'chmod 444 locked; chmod 555 .; for f in open locked new; do xb hex a -o $f; done';
  expect(shell(`${script}; chmod 755 .`, { cwd, unprivileged: true }).stderr).toBe(
    'xb: locked: Permission denied\nxb: new: Permission denied\n',
  );
  expect([read(cwd, 'open').length, read(cwd, 'locked')]).toEqual([1_400_001, 'old']);
});

test('a name for an open descriptor writes to that descriptor', () => {
  const cwd = folder({ a: 'abc', log: 'before\n' });
  shell('{ xb hex a -o /dev/stdout; echo after; xb hex a -o /dev/fd/5 5>&1; } >>log', { cwd });
  expect(read(cwd, 'log')).toBe('before\n616263\nafter\n616263\n');
});

test('writes to a FIFO, and an interrupt ends the wait for its reader', SLOW, () => {
  const cwd = folder({ a: 'abc' });
  expect(shell('mkfifo p; xb hex a -o p & cat p', { cwd }).stdout).toBe('616263\n');
  const waiting = `timeout --preserve-status -s INT 1 "${process.execPath}" "${XB}" hex a -o p`;
  expect(shell(waiting, { cwd }).status).toBe(130);
});

test('a failure makes no file, and one that runs out of room keeps the old contents', () => {
  const cwd = folder({ a: seededBytes(4000), bad: 'zz', f: 'old' });
  const script = 'xb hex -d bad -o new; ulimit -f 2; xb hex a -o new; xb hex a -o f';
  const { status, stderr } = shell(script, { cwd });
  expect([status, read(cwd, 'f')]).toEqual([1, 'old']);
  expect(stderr).toContain('xb: f: File too large\n');
  expect(readdirSync(cwd).sort()).toEqual(['a', 'bad', 'f']);
});

test.each(['SIGINT', 'SIGHUP', 'SIGKILL'])(
  '%s leaves the old file, and no draft',
  async (signal) => {
    const cwd = folder({ out: 'old' });
    const child = spawn(process.execPath, [XB, 'hex', '-o', 'out'], { cwd });
    // More than a pipe holds, so xb has written most of it by the time that this ends.
    await new Promise((resolve) => child.stdin.write(Buffer.alloc(4_000_000), resolve));
    child.kill(signal);
    expect(await once(child, 'exit')).toEqual([null, signal]);
    expect([readdirSync(cwd), read(cwd, 'out')]).toEqual([['out'], 'old']);
  },
);

test.each([
  ['.', 'Is a directory'],
  ['no/f', 'No such file or directory'],
  ['', 'No such file or directory'],
])('refuses %j before it reads anything', (path, problem) => {
  expect(xb(['hex', 'gone', '-o', path], { cwd: folder() })).toMatchObject({
    status: 1,
    stderr: `xb: ${path}: ${problem}\n`,
  });
});

test.each([
  ['an interrupt', "process.kill(process.pid, 'SIGINT')", null],
  ['a full disk', "throw Object.assign(new Error(), { code: 'ENOSPC', errno: -28 })", 1],
])('%s during the last copy is undone', (_, fault, status) => {
  // Only that copy writes at a position.
  const preload = `const fs = require('node:fs');
    const { writeSync } = fs;
    fs.writeSync = (...given) => {
      if (given[4] > 100_000) ${fault};
      return writeSync(...given);
    };`;
  const cwd = folder({ a: LONG, f: 'old', 'fault.cjs': preload });
  for (const output of ['f', 'new']) {
    const words = ['-r', './fault.cjs', XB, 'hex', 'a', '-o', output];
    expect(run(process.execPath, words, { cwd }).status).toBe(status);
  }
  expect([read(cwd, 'f'), readdirSync(cwd).sort()]).toEqual(['old', ['a', 'f', 'fault.cjs']]);
});

test('a patch that fails half way is undone', () => {
  const cwd = folder({ a: 'abc', p: '0: 42\n1000: 43\n' });
  const { status, stderr } = shell('ulimit -f 1; xb dump --patch a p', { cwd });
  expect([status, stderr, read(cwd, 'a')]).toEqual([1, 'xb: a: File too large\n', 'abc']);
});

test.each([
  ['hex a -o f', 1_400_001],
  ['hex a -o f', 3_000_000],
  ['dump --patch f p', 3_000_000],
])('xb %s leaves %i old bytes when the disk fills within them', (line, size) => {
  // A sparse file, or one that is copied on write, needs room for bytes that it seems to have.
  const preload = `const fs = require('node:fs');
    const { writeSync, fstatSync, statSync } = fs;
    let isFull = false;
    fs.writeSync = (...given) => {
      if (!isFull && given[4] > 500_000 && given[4] < 1e6 && fstatSync(given[0]).ino === statSync('f').ino) {
        isFull = true;
        throw Object.assign(new Error(), { code: 'ENOSPC', errno: -28 });
      }
      return writeSync(...given);
    };`;
  const old = seededBytes(size, 2);
  const cwd = folder({ a: LONG, f: old, p: '0: 4242\n90000: 43\n', 'fault.cjs': preload });
  const { status, stderr } = run(process.execPath, ['-r', './fault.cjs', XB, ...line.split(' ')], {
    cwd,
  });
  expect([status, stderr]).toEqual([1, 'xb: f: No space left on device\n']);
  expect(readFileSync(join(cwd, 'f')).equals(old)).toBe(true);
});

test.each(['hex s', 'base64 - <s', 'dump s', 'text -t utf-16le a s', 'hex s -o /dev/stdout'])(
  'xb %s >>s is refused, as by cat',
  (line) => {
    const cwd = folder({ a: 'a', s: 'abc' });
    const { status, stderr } = shell(`ulimit -f 1000; xb ${line} >>s`, { cwd });
    expect([status, read(cwd, 's')]).toEqual([1, 'abc']);
    expect(stderr).toContain('The input is also the output');
  },
);
