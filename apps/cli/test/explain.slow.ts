import { createHash } from 'node:crypto';
import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { hasProgram } from '@x/testing';
import { expect, it } from 'vitest';
import { folder, run, XB } from './run.ts';

const PEAK =
  'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';
const MEBIBYTE = `${'x'.repeat(61)}é\n`.repeat(2 ** 14);

/** A file of 256 MiB, and the SHA-256 that it would have with CRLF. */
function largeFile() {
  const path = join(folder(), 'large.txt');
  const hash = createHash('sha256');
  for (let count = 0; count < 256; count++) {
    appendFileSync(path, MEBIBYTE);
    hash.update(MEBIBYTE.replaceAll('\n', '\r\n'));
  }
  return { path, expected: hash.digest('hex') };
}

it('explains 256 MiB in less memory than the file takes', () => {
  const { path, expected } = largeFile();
  const { stdout, stderr } = run(process.execPath, [
    '--import',
    PEAK,
    XB,
    'explain',
    expected,
    path,
  ]);
  expect(stdout).toContain('to-crlf sha256 hex');
  expect(Number(stderr)).toBeLessThan(200 * 1024);
}, 300_000);

it.skipIf(!hasProgram('script') || process.platform !== 'linux')(
  'shows progress on a terminal',
  () => {
    const { path, expected } = largeFile();
    const line = `'${process.execPath}' '${XB}' explain ${expected} '${path}'`;
    expect(run('script', ['-qec', line, '/dev/null']).stdout).toMatch(
      /\d+% \d+ MiB\/s pass 2 of up to 4/,
    );
  },
  300_000,
);
