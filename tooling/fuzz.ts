// `pnpm fuzz [seconds]`: runs the fuzz suites with one fresh seed after another. A round that passes
// the cap on time or memory fails, as a wrong result does.
import { spawnSync } from 'node:child_process';
import { randomInt } from 'node:crypto';
import { join } from 'node:path';
import { ROOT } from './build/root.ts';

const ROUND_MS = 300_000;
const HEAP_MIB = 512;
const OPTIONS = ['--config', join(ROOT, 'tooling/testing/vitest.slow.ts'), '--reporter=dot'];

const seconds = Number(process.argv[2] ?? 300);
if (!(seconds > 0)) throw new Error('Usage: pnpm fuzz [seconds]');

const deadline = Date.now() + seconds * 1000;
do {
  const seed = randomInt(2 ** 31);
  console.log(`XB_SEED=${seed} pnpm test:slow fuzz`);
  const { status } = spawnSync(
    process.execPath,
    [join(ROOT, 'node_modules/vitest/vitest.mjs'), 'run', 'fuzz', ...OPTIONS],
    {
      stdio: 'inherit',
      timeout: ROUND_MS,
      env: { ...process.env, XB_SEED: `${seed}`, NODE_OPTIONS: `--max-old-space-size=${HEAP_MIB}` },
    },
  );
  if (status !== 0) process.exit(1);
} while (Date.now() < deadline);
