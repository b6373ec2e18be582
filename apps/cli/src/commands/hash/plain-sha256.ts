// The default job. It calls Node's SHA-256 itself: the library would end up there too, but a run over
// small files is short enough for the time to load and warm up the library to show.
import type { Job, Settings } from '@x/checksums';

// Rollup takes an `import` to be free, and would put this one in a chunk that other commands load.
const { createHash, hash } = process.getBuiltinModule('node:crypto');

export const PLAIN_SHA256: Job = {
  name: 'sha256',
  tag: 'SHA256',
  size: 32,
  streams: true,
  hex: (bytes) => hash('sha256', bytes, 'hex'),
  create() {
    const state = createHash('sha256');
    return { update: (bytes) => state.update(bytes), hex: () => state.copy().digest('hex') };
  },
};

export function isPlainSha256(name: string, length: number | undefined, given: Settings): boolean {
  return name === 'sha256' && (length ?? given.key ?? given.seed) === undefined;
}
