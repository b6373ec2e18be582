import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'esbuild';
import { ROOT } from './root.ts';

function notice(directory: string): string {
  const { name, license } = JSON.parse(readFileSync(join(directory, 'package.json'), 'utf8'));
  const file = readdirSync(directory).find((entry) => /^licen[cs]e/i.test(entry));
  return `${name} (${license})\n\n${file ? readFileSync(join(directory, file), 'utf8') : ''}`;
}

/** Where a build inlines other people's code, ships their notices after ours in dist/NOTICES. */
export const writeLicence: Plugin = {
  name: 'licence',
  setup(build) {
    build.initialOptions.metafile = true;
    build.onEnd(({ metafile }) => {
      const inlined = new Set<string>();
      for (const input of Object.keys(metafile?.inputs ?? {})) {
        const directory = /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input)?.[0];
        if (directory) inlined.add(directory);
      }
      if (inlined.size === 0) return;
      const texts = [
        readFileSync(join(ROOT, 'LICENSE'), 'utf8'),
        ...[...inlined].sort().map(notice),
      ];
      mkdirSync('dist', { recursive: true });
      writeFileSync('dist/NOTICES', texts.join(`\n${'-'.repeat(80)}\n\n`));
    });
  },
};
