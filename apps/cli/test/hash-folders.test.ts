// `xb hash -r` and `-j`.
import { createHash, createHmac } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { hasProgram, SLOW, seededBytes } from '@x/testing';
import { describe, expect, test } from 'vitest';
import { sha256 } from './node-digests.ts';
import { folder, run, shell, UNPRIVILEGED, xb } from './run.ts';

const namesIn = (list) => list.match(/(?<= {2}).*/g);

describe('-r', () => {
  test.skipIf(!hasProgram('sha256sum'))('lists what find and sort would, byte for byte', () => {
    const script = String.raw`mkdir -p d/a/b d/a.b d/empty
      for f in a/b/c a/z a.b/c a-b a0 B .hidden é 𝄞 ～ 'x\y' $'new\nline'; do echo "$f" >"d/$f"; done
      find d -type f -print0 | LC_ALL=C sort -z | xargs -0 sha256sum >want
      xb hash -r d | cmp - want && xb hash -r d/ | sha256sum -c --strict --status`;
    expect(shell(script, { cwd: folder() })).toMatchObject({ status: 0, stderr: '' });
  });

  test('hashes a link to a file, and says what it skips', () => {
    const script = 'ln -s a file; ln -s . loop; ln -s gone broken; mkfifo pipe; xb hash -r';
    expect(shell(script, { cwd: folder({ a: 'abc' }) })).toMatchObject({
      status: 0,
      stdout: `${sha256('abc')}  ./a\n${sha256('abc')}  ./file\n`,
      stderr:
        'xb: ./broken: skipped, as it is a broken link\n' +
        'xb: ./loop: skipped, as it is a link to a folder\n' +
        'xb: ./pipe: skipped, as it is not a regular file\n',
    });
  });

  test.each(['-o SUMS', '>SUMS'])('leaves out the list that %s writes', (output) => {
    const cwd = folder({ a: 'abc', SUMS: 'old' });
    shell(`mkdir d; echo >d/SUMS; xb hash -r . ${output}`, { cwd });
    expect(namesIn(readFileSync(join(cwd, 'SUMS'), 'utf8'))).toEqual(['./a', './d/SUMS']);
  });

  test.skipIf(UNPRIVILEGED === undefined)('reports a folder that it cannot read', () => {
    const script = 'mkdir -m 0 a; xb hash -r; echo $?; chmod 700 a';
    expect(shell(script, { cwd: folder({ b: '' }), unprivileged: true })).toMatchObject({
      stdout: `${sha256('')}  ./b\n1\n`,
      stderr: 'xb: ./a: Permission denied\n',
    });
  });
});

describe('-j', () => {
  test('keeps the order, with a key, failures and a check', () => {
    const data = seededBytes(600_000);
    const files = Array.from({ length: 200 }, (_, at) => data.subarray(at, at % 50 ? 2 * at : -1));
    const cwd = folder({ ...files, key: 'k' });
    // This thread waits on the FIFO until a worker has opened the last, so the workers do the rest.
    const names = Object.keys(files).join(' ');
    const script = `mkfifo first last; { echo >last; echo >first; } &
      xb hash -j 3 --hmac-key-file key first ${names} gone last 2>&1`;
    const line = (bytes, name) =>
      `${createHmac('sha256', 'k').update(bytes).digest('hex')}  ${name}\n`;
    const list = files.map(line).join('');
    expect(shell(script, { cwd, timeout: 60_000 })).toMatchObject({
      status: 1,
      stdout: `${line('\n', 'first')}${list}xb: gone: No such file or directory\n${line('\n', 'last')}`,
    });
    expect(xb(['hash', '-c', '-j2', '--hmac-key-file', 'key'], { cwd, input: list })).toMatchObject(
      {
        status: 0,
        stdout: files.map((_, name) => `${name}: OK\n`).join(''),
      },
    );
  });

  test.skipIf(!hasProgram('b3sum')).each([2 * 2 ** 20, 2 * 2 ** 20 + 1, 150 * 2 ** 20 - 1000])(
    'shares %i bytes of BLAKE3 between threads',
    SLOW,
    (size) => {
      const cwd = folder({ f: seededBytes(1_500_000) });
      shell(`truncate -s ${size - 3} f; printf end >>f`, { cwd });
      expect(xb(['hash', '-a', 'blake3', '-j2', 'f'], { cwd }).stdout).toBe(
        run('b3sum', ['f'], { cwd }).stdout,
      );
    },
  );
});

test.each(['-v 1500000', '-n 32'])('under ulimit %s, fewer threads do the work', (limit) => {
  const names = Array.from({ length: 40 }, (_, index) => `f${100 + index}`);
  const cwd = folder(Object.fromEntries(names.map((name) => [name, name])));
  const lines = names.map(
    (name) => `${createHash('sha256').update(name).digest('hex')}  ${name}\n`,
  );
  expect(shell(`ulimit ${limit}; xb hash -j 8 *`, { cwd })).toMatchObject({
    status: 0,
    stdout: lines.join(''),
    stderr: '',
  });
});
