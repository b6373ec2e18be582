import { defineConfig, type Plugin } from 'vite';
import { viteLicence } from '../../tooling/build/licence.ts';
import { viteWorkspace } from '../../tooling/build/plugins.ts';
import { policy } from './policy.ts';
import { serving } from './serving.ts';

/** Puts the policy in the page itself, for hosts that cannot set a header. */
const policyTag: Plugin = {
  name: 'policy',
  apply: 'build',
  transformIndexHtml: (html) =>
    html.replace(
      '<title>',
      `<meta http-equiv="Content-Security-Policy" content="${policy(true)}" />\n    <title>`,
    ),
};

const licence = viteLicence();
const { appType, plugins, preview } = serving(true);

export default defineConfig({
  base: './',
  appType,
  plugins: [viteWorkspace('browser'), policyTag, licence.page, ...plugins],
  esbuild: { jsx: 'automatic', jsxImportSource: 'preact' },
  build: { target: 'es2022', modulePreload: { polyfill: false } },
  worker: { format: 'es', plugins: () => [viteWorkspace('browser'), licence.worker] },
  preview,
});
