import { createHash } from 'node:crypto';
import { appendFileSync, chmodSync } from 'node:fs';
import { join } from 'node:path';
import { formatRecipeCode, reproduce } from '@x/explain';
import { hasProgram } from '@x/testing';
import { expect, it } from 'vitest';
import { runPython } from '../../../packages/explain/test/programs.ts';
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

it.each([
  ['objects', (id) => ({ id, name: `Zoë/${id}`, price: id + 0.5 }), 22_000],
  ['empty objects', () => ({}), 333_000],
])(
  'ends a search of 1 MB of JSON with %s under a small heap',
  (_, item, length) => {
    const cwd = folder({ body: JSON.stringify(Array.from({ length }, (_, id) => item(id))) });
    const words = ['--max-old-space-size=64', XB, 'explain', 'a1'.repeat(32), 'body', '--key', 'k'];
    expect(run(process.execPath, words, { cwd })).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(/^No match.*Not tried.*work\s+limit/s),
    });
  },
  300_000,
);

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

it.skipIf(!hasProgram('script') || process.platform !== 'linux')(
  'shows the progress of a long search on a terminal',
  () => {
    const path = join(folder({ body: 'x'.repeat(60_000) }), 'body');
    const fields = [...'abcde'].map((name) => `--field ${name}=${name}`).join(' ');
    const line = `'${process.execPath}' '${XB}' explain ${'a1'.repeat(32)} '${path}' --key k ${fields}`;
    expect(run('script', ['-qec', line, '/dev/null']).stdout).toMatch(
      /Searching: \d+%, \d+ digests.*No match/s,
    );
  },
  300_000,
);

it.skipIf(!hasProgram('python3'))(
  'gives Python whose calls to xb work, for what its library lacks',
  () => {
    const bin = folder({ xb: `#!/bin/sh\nexec '${process.execPath}' '${XB}' "$@"\n` });
    chmodSync(join(bin, 'xb'), 0o755);
    const recipes = [
      'xxh64 seed-42 hex',
      'xxh32 signed-decimal',
      'keccak256 hmac hex',
      'siphash24 keyed hex',
      'blake3 length-8 base58',
    ];
    const key = '0123456789abcdef';
    const programs = recipes.map((recipe) => [
      formatRecipeCode('fig', recipe, { key, language: 'python' }),
      { KEY: key },
    ]);
    const env = { ...process.env, PATH: `${bin}:${process.env.PATH}` };
    expect(runPython(programs, { env })).toEqual(
      recipes.map((recipe) => reproduce('fig', recipe, { key })),
    );
  },
  300_000,
);
