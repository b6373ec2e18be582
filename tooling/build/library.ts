// The tsup config of every library. Its entries follow from the `exports` of the package being built:
// "." is src/index.ts, "./name" is src/name/index.ts, and "./portable" is src/index.ts again with
// the fast tiers compiled out.
import { readFileSync, rmSync } from 'node:fs';
import type { Options } from 'tsup';
import { preset } from './preset.ts';
import { ROOT } from './root.ts';

const manifest: { exports: Record<string, unknown> } = JSON.parse(
  readFileSync('package.json', 'utf8'),
);

const entry: Record<string, string> = { index: 'src/index.ts' };
for (const name of Object.keys(manifest.exports).map((path) => path.slice(2))) {
  if (!['', 'portable', 'package.json'].includes(name)) entry[name] = `src/${name}/index.ts`;
}

// From the root, the workspace's paths resolve, and so the types of @x/internal are inlined.
const dts = { compilerOptions: { baseUrl: ROOT } };

const variants: Options[] = [{ entry, dts }];
if ('./portable' in manifest.exports) {
  variants.push({ entry: { portable: entry.index }, define: { ACCELERATED: 'false' } });
}

/** Dependencies that ship as ES modules only, which `require` cannot load everywhere. */
const ESM_ONLY = [/^@noble\/hashes/, /^@exodus\/bytes/];

rmSync('dist', { recursive: true, force: true });

export default variants.flatMap((variant) => [
  preset({ ...variant, format: 'esm' }),
  preset({ ...variant, format: 'cjs', noExternal: ESM_ONLY }),
]);
