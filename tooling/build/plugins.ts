import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Plugin as EsbuildPlugin } from 'esbuild';
import type { Plugin as VitePlugin } from 'vite';
import { compileKernel } from './compile-kernel.ts';
import { ROOT } from './root.ts';

const KERNEL = /\.as\.ts\?wasm$/;

/** Hex gzips better than base64 here: unrolled code repeats, and hex keeps the repeats aligned. */
async function kernelModule(id: string): Promise<string> {
  const binary = await compileKernel(id.replace('?wasm', ''));
  return `export default "${binary.toString('hex')}";`;
}

/** Serves `import binary from './x.as.ts?wasm'` to esbuild. */
export const esbuildKernels: EsbuildPlugin = {
  name: 'kernels',
  setup(build) {
    build.onResolve({ filter: KERNEL }, ({ path, resolveDir }) => ({
      path: resolve(resolveDir, path.replace('?wasm', '')),
      suffix: '?wasm',
      sideEffects: false,
    }));
    build.onLoad({ filter: /\.as\.ts$/ }, async ({ path }) => ({
      contents: await kernelModule(path),
    }));
  },
};

function sourceAliases(): { find: RegExp; replacement: string }[] {
  const config = JSON.parse(readFileSync(join(ROOT, 'tsconfig.base.json'), 'utf8'));
  return Object.entries<string[]>(config.compilerOptions.paths)
    .reverse()
    .map(([name, [target]]) => ({
      find: new RegExp(`^${name.replace('*', '([^/]+)')}$`),
      replacement: join(ROOT, target.replace('*', '$1')),
    }));
}

/** Lets Vite and vitest use the packages from source: their aliases, kernels and tier switch. */
export function viteWorkspace(accelerated = true): VitePlugin {
  return {
    name: 'workspace',
    enforce: 'pre',
    config: () => ({
      define: { ACCELERATED: String(accelerated) },
      resolve: { alias: sourceAliases() },
    }),
    load: (id) => (KERNEL.test(id) ? kernelModule(id) : undefined),
  };
}
