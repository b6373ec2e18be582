// Runs the contest in a runtime, against the built packages.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { type BuildOptions, buildSync } from 'esbuild';
import { ROOT } from '../../../tooling/build/root.ts';
import { installRuntime } from '../../../tooling/runtimes.ts';
import { launchChromium } from '../../../tooling/testing/chromium.ts';
import { openScriptPage } from '../../../tooling/testing/page.ts';

export interface Host {
  /** Such as `Node 20.20.2`. */
  title: string;
  /** As `contest`. */
  run<Result>(operation?: string): Promise<Result>;
  close(): Promise<void>;
}

export const HOSTS = ['node', 'node-newest', 'bun', 'chromium'] as const;
export type HostName = (typeof HOSTS)[number];

const BUNDLE: BuildOptions = {
  entryPoints: [join(ROOT, 'apps/bench/src/contest.ts')],
  bundle: true,
  format: 'esm',
  // Without the workspace's paths, each package resolves to what it ships.
  tsconfigRaw: {},
};

function processHost(name: string, program: string): Host {
  const outfile = join(ROOT, 'apps/bench/dist/contest.js');
  buildSync({ ...BUNDLE, packages: 'external', outfile });
  const output = (...words: string[]): string =>
    execFileSync(program, words, { encoding: 'utf8', stdio: ['ignore', 'pipe', 2] });
  const script = (operation?: string): string =>
    `import('${pathToFileURL(outfile)}').then((module) => module.contest(${JSON.stringify(operation)})).then((result) => console.log(JSON.stringify(result)))`;
  return {
    title: `${name} ${output('--version').trim().replace('v', '')}`,
    run: async (operation) => JSON.parse(output('-e', script(operation))),
    close: async () => {},
  };
}

async function chromiumHost(): Promise<Host> {
  const { outputFiles } = buildSync({
    ...BUNDLE,
    platform: 'browser',
    external: ['iconv-lite'],
    write: false,
  });
  const browser = await launchChromium();
  return {
    title: `Chromium ${browser.version().split('.')[0]}`,
    async run(operation) {
      const page = await openScriptPage(browser, outputFiles[0].text);
      const result = await page.evaluate(
        `import('/script.js').then((module) => module.contest(${JSON.stringify(operation)}))`,
      );
      await page.close();
      return result as never;
    },
    close: () => browser.close(),
  };
}

export async function openHost(name: HostName): Promise<Host> {
  if (name === 'chromium') return chromiumHost();
  if (name === 'bun') return processHost('Bun', installRuntime('bun'));
  return processHost('Node', name === 'node' ? process.execPath : installRuntime('node@26'));
}
