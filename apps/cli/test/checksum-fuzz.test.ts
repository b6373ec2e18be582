import { createHash } from 'node:crypto';
import { matches, readRecords, resolveEntries } from '@x/checksums';
import { nearMisses } from '@x/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { inferenceFor } from '../src/commands/hash/inference.ts';
import { describeList } from '../src/commands/hash/listed-names.ts';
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

const base64 = Buffer.from(digest, 'hex').toString('base64');
const PUBLISHED = [
  `${digest}\n`,
  `sha256:${digest}`,
  `sha256-${base64}`,
  `SHA2-256(a)= ${digest.match(/../g).join(':')}`,
  `SHA256 hash of a:\r\n${digest}\r\nCertUtil: -hashfile command completed successfully.\r\n`,
  `Algorithm  Hash  Path\n---------  ----  ----\nSHA256  ${digest}  C:\\a\n`,
  `Algorithm : SHA256\nHash      : ${digest.slice(0, 40)}\n            ${digest.slice(40)}\nPath      : a\n`,
];

test('a damaged published checksum matches only if all of its digits are still there', () => {
  const inference = inferenceFor('a.sum', { chosen: [], settings: {} });
  const isMatch = (text) =>
    resolveEntries(readRecords(text), inference, describeList('a.sum')).entries.some(
      ({ name, reading }) => {
        expect(name).toMatch(/^[^\0]+$/);
        return matches(digest, reading.value);
      },
    );
  for (const text of PUBLISHED) expect(isMatch(text)).toBe(true);
  fc.assert(
    fc.property(nearMisses(PUBLISHED), (damaged) => {
      const text = Buffer.from(damaged).toString('latin1');
      if (!isMatch(text)) return;
      const digits = text.replace(/[\s:-]|\xc2?\xa0/g, '').toLowerCase();
      const urlSafe = base64.slice(0, -1).replace(/[+/]/g, '[-+/_]');
      expect(digits.includes(digest) || new RegExp(urlSafe).test(text)).toBe(true);
    }),
    { numRuns: 3000 },
  );
});
