// The checksums of `cksum` and `sum`, whose lines hold a decimal value and the size of the file.
import type { Job } from './job.ts';

/** Adds bytes to a running sum. */
type Fold = (sum: number, bytes: Uint8Array) => number;

function sumJob(name: string, fold: Fold, finish = (sum: number) => sum): Job {
  const toHex = (sum: number): string => finish(sum).toString(16).padStart(4, '0');
  return {
    name,
    tag: name.toUpperCase(),
    size: 2,
    streams: true,
    hex: (bytes) => toHex(fold(0, bytes)),
    create() {
      let sum = 0;
      return { update: (bytes) => (sum = fold(sum, bytes)), hex: () => toHex(sum) };
    },
  };
}

/** BSD rotates 16 bits to the right, and then adds the byte. */
const foldBsd: Fold = (start, bytes) => {
  let sum = start;
  for (let at = 0; at < bytes.length; at++) sum = ((sum >> 1) + (sum << 15) + bytes[at]) & 0xffff;
  return sum;
};

/** System V adds the bytes in 32 bits, and at the end adds the two halves, twice. */
const foldSysv: Fold = (start, bytes) => {
  let sum = start;
  for (let at = 0; at < bytes.length; at++) sum = (sum + bytes[at]) | 0;
  return sum;
};

const addHalves = (sum: number): number => (sum & 0xffff) + (sum >>> 16);

/** The job for `bsd` or `sysv`, as GNU cksum names them. */
export function findUnixSum(name: string): Job | undefined {
  if (name === 'bsd') return sumJob(name, foldBsd);
  if (name === 'sysv') return sumJob(name, foldSysv, (sum) => addHalves(addHalves(sum)));
  return undefined;
}

const blocks = (size: number, block: number): string => `${Math.ceil(size / block)}`;

/** The start of a line, for each algorithm that has one of its own. */
export const SUM_LINES: Record<string, ((value: string, size: number) => string) | undefined> = {
  posixCksum: (value, size) => `${value} ${size}`,
  crc32b: (value, size) => `${value} ${size}`,
  bsd: (value, size) => `${value.padStart(5, '0')} ${blocks(size, 1024).padStart(5)}`,
  sysv: (value, size) => `${value} ${blocks(size, 512)}`,
};
