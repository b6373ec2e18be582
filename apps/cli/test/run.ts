import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

export const XB = fileURLToPath(new URL('../dist/xb.cjs', import.meta.url));

/** Runs a program. `bytes` is its output, and `stdout` the same as text. */
export function run(program, words, options = {}) {
  const { status, stdout, stderr, error } = spawnSync(program, words, {
    maxBuffer: 2 ** 28,
    ...options,
  });
  if (error && error.code !== 'EPIPE') throw error;
  return { status, bytes: stdout, stdout: stdout.toString(), stderr: stderr.toString() };
}

/** Runs the built command. */
export function xb(words, options) {
  return run(process.execPath, [XB, ...words], options);
}

/** A folder with these files, removed when the test ends. */
export function folder(files = {}) {
  const path = mkdtempSync(join(tmpdir(), 'xb-'));
  onTestFinished(() => rmSync(path, { recursive: true }));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(path, name), content);
  return path;
}
