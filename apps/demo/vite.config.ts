import { defineConfig, type Plugin } from 'vite';
import { viteWorkspace } from '../../tooling/build/plugins.ts';
import { policy } from './policy.ts';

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

export default defineConfig({
  base: './',
  plugins: [viteWorkspace(), policyTag],
  esbuild: { jsx: 'automatic', jsxImportSource: 'preact' },
  build: { target: 'es2022', modulePreload: { polyfill: false } },
  worker: { format: 'es', plugins: () => [viteWorkspace()] },
  preview: { headers: { 'Content-Security-Policy': policy(true) } },
});
