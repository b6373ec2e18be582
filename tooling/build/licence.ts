import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'esbuild';
import type { Plugin as VitePlugin } from 'vite';
import { ROOT } from './root.ts';

function notice(directory: string): string {
  const { name, license } = JSON.parse(readFileSync(join(directory, 'package.json'), 'utf8'));
  const file = readdirSync(directory).find((entry) => /^licen[cs]e/i.test(entry));
  return `${name} (${license})\n\n${file ? readFileSync(join(directory, file), 'utf8') : ''}`;
}

/** Our licence, and then that of each package among the files. Undefined if there is none. */
function noticesFor(files: Iterable<string>): string | undefined {
  const inlined = new Set<string>();
  for (const file of files) {
    const directory = /[^\0]*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file)?.[0];
    if (directory) inlined.add(directory);
  }
  if (inlined.size === 0) return undefined;
  const texts = [readFileSync(join(ROOT, 'LICENSE'), 'utf8'), ...[...inlined].sort().map(notice)];
  return texts.join(`\n${'-'.repeat(80)}\n\n`);
}

/** Where a build inlines other people's code, ships their notices in dist/NOTICES. */
export const writeLicence: Plugin = {
  name: 'licence',
  setup(build) {
    build.initialOptions.metafile = true;
    build.onEnd(({ metafile }) => {
      const notices = noticesFor(Object.keys(metafile?.inputs ?? {}));
      if (!notices) return;
      mkdirSync('dist', { recursive: true });
      writeFileSync('dist/NOTICES', notices);
    });
  },
};

/** The same for Vite. A worker's build ends first, and adds its files to the page's. */
export function viteLicence(): { page: VitePlugin; worker: VitePlugin } {
  const files = new Set<string>();
  const worker: VitePlugin = { name: 'licence', moduleParsed: ({ id }) => void files.add(id) };
  const page: VitePlugin = {
    ...worker,
    generateBundle() {
      this.emitFile({ type: 'asset', fileName: 'NOTICES', source: noticesFor(files) });
    },
  };
  return { page, worker };
}
