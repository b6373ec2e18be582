import { createHash } from 'node:crypto';
import { nearMisses } from '@x/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { folder, xb } from './run.ts';

const digest = createHash('sha256').update('abc').digest('hex');
const VALID = [`${digest}  a`, `\\${digest} *a`, `SHA256 (a) = ${digest}`, 'a 352441C2'];

test('no near-valid line of a checksum file passes without its digest, or goes unreported', () => {
  const lines = fc
    .sample(nearMisses(VALID), 2000)
    .map((line) => Buffer.from(line).toString('latin1'))
    // These are not one line, or are a remark.
    .filter((line) => !/[\n\0]|^[ \t\r]*(\xc2\xa0)*[#;]/.test(line));
  const isIntact = (line) => new RegExp(`${digest}|352441c2`, 'i').test(line);
  const check = (list) => {
    const cwd = folder({ a: 'abc', sums: Buffer.from(`${list.join('\n')}\n`, 'latin1') });
    const { status, stdout, stderr } = xb(['hash', '-c', '-w', 'sums'], { cwd, input: '' });
    expect(status).toBe(1);
    expect(stderr.replace(/^xb: .*\n/gm, '')).toBe('');
    const reports = stdout.match(/: (OK|FAILED|FAILED open or read)$/gm).length;
    expect(reports + stderr.match(/^xb: sums:\s?\d+: /gm).length).toBe(list.length);
    return stdout;
  };
  expect(check(lines.filter(isIntact))).toMatch(/: OK$/m);
  expect(check(lines.filter((line) => !isIntact(line)))).not.toMatch(/: OK$/m);
});
