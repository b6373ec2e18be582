import { join } from 'node:path';
import type { Options } from 'tsup';
import { writeLicence } from './licence.ts';
import { esbuildKernels } from './plugins.ts';
import { ROOT } from './root.ts';

/** The build policy of everything that is published. */
export function preset(options: Options): Options {
  return {
    target: 'es2022',
    platform: 'neutral',
    tsconfig: join(ROOT, 'tsconfig.base.json'),
    splitting: true,
    treeshake: { moduleSideEffects: 'no-external' },
    minifySyntax: true,
    removeNodeProtocol: false,

    ...options,
    define: { ACCELERATED: 'true', ...options.define },
    esbuildPlugins: [esbuildKernels, writeLicence, ...(options.esbuildPlugins ?? [])],
  };
}
