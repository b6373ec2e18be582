import { readFileSync } from 'node:fs';
import type { Plugin } from 'esbuild';
import { preset } from '../../tooling/build/preset.ts';

/**
 * Commander loads `node:child_process`, and with it streams and sockets, for subcommands that are
 * programs of their own. Ours are not. This can go when Commander loads it on use.
 */
const withoutChildProcess: Plugin = {
  name: 'without-child-process',
  setup(build) {
    build.onLoad({ filter: /commander[\\/]lib[\\/]command\.js$/ }, ({ path }) => ({
      contents: readFileSync(path, 'utf8').replace("require('node:child_process')", 'undefined'),
    }));
  },
};

// Everything is inlined, so the package installs alone. It is CommonJS, which Node starts faster,
// in a chunk for each command, so a run loads only what it uses.
export default preset({
  entry: { xb: 'src/xb.ts' },
  format: 'cjs',
  platform: 'node',
  noExternal: [/./],
  minifyWhitespace: true,
  esbuildPlugins: [withoutChildProcess],
  plugins: [
    {
      // `import()` would start the loader of ES modules, which nothing else here needs.
      name: 'require-chunks',
      renderChunk: (code) => ({
        code: code.replace(/\bimport\(("\.\/[^"]+")\)/g, 'Promise.resolve().then(()=>require($1))'),
      }),
    },
  ],
  clean: true,
});
