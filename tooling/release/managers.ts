// The package managers that users have, each in a new project outside the checkout.
import { mkdtempSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { SCOPE } from '../publish/packages.ts';
import { installPackages, installRuntime } from '../runtimes.ts';
import { CALLS } from './calls.ts';
import { execute, scratch, writeFiles } from './packages.ts';
import type { Registry } from './registry.ts';

export interface Manager {
  name: string;
  program(): string;
  /** The words before a script's name, if the manager has to run it. */
  node?: string[];
  /** The words before the name of an installed command. */
  exec: string[];
  /** The words that install from the lockfile, and fail if it would change. */
  frozen: string[];
}

const yarn = (specifier: string) => (): string =>
  join(installPackages(specifier), 'node_modules/.bin/yarn');

const FROZEN = ['install', '--frozen-lockfile'];

export const MANAGERS: Manager[] = [
  { name: 'npm', program: () => 'npm', exec: ['exec', '--no', '--'], frozen: ['ci'] },
  { name: 'pnpm', program: () => 'pnpm', exec: ['exec'], frozen: FROZEN },
  { name: 'Yarn 1', program: yarn('yarn@1'), exec: ['--silent', 'run'], frozen: FROZEN },
  {
    name: 'Yarn 4',
    program: yarn('@yarnpkg/cli-dist@4'),
    node: ['node'],
    exec: ['run'],
    frozen: ['install', '--immutable'],
  },
  {
    name: 'Bun',
    program: () => installRuntime('bun'),
    node: ['run'],
    exec: ['--silent', 'run'],
    frozen: FROZEN,
  },
];

export interface Project {
  folder: string;
  add(...specifiers: string[]): void;
  /** Installs again from the lockfile alone, as a fresh clone of the project does. */
  reinstall(): void;
  /** What the call of each library in calls.ts gives, by `import` and by `require`. */
  answers(names: string[]): string[][];
  xb(...words: string[]): string;
}

/** An empty project that asks `registry` for our scope, and the usual registry for the rest. */
export function createProject(
  { program, node, exec, frozen }: Manager,
  registry: Registry,
): Project {
  const folder = mkdtempSync(scratch('project-'));
  const usual = execute('npm', ['config', 'get', 'registry'], folder).trim();
  const yarnrc = {
    npmRegistryServer: usual,
    npmScopes: { [SCOPE.slice(1)]: { npmRegistryServer: registry.url } },
    unsafeHttpWhitelist: ['127.0.0.1', new URL(usual).hostname],
    // Yarn 4 holds back a version that has only just been published.
    npmPreapprovedPackages: [`${SCOPE}/*`],
    enableTelemetry: false,
    globalFolder: `${folder}-cache`,
  };
  writeFiles(folder, {
    'package.json': '{ "name": "project", "private": true }',
    '.npmrc': `registry=${usual}\n${registry.npmrc}`,
    '.yarnrc': `registry "${usual}"\ndisable-self-update-check true\n`,
    '.yarnrc.yml': JSON.stringify(yarnrc),
  });
  // These caches know a package by its name and version, and each run publishes the same versions.
  const caches = { YARN_CACHE_FOLDER: `${folder}-cache`, BUN_INSTALL_CACHE_DIR: `${folder}-cache` };
  const run = (...words: string[]): string => execute(program(), words, folder, caches);
  const runScript = (file: string): string =>
    node ? run(...node, file) : execute(process.execPath, [file], folder);

  return {
    folder,
    add: (...specifiers) => void run('add', ...specifiers),
    reinstall() {
      for (const made of ['node_modules', '.pnp.cjs', '.yarn', `${folder}-cache`]) {
        rmSync(resolve(folder, made), { recursive: true, force: true });
      }
      run(...frozen);
    },
    xb: (...words) => run(...exec, 'xb', ...words),
    answers(names) {
      const script = (load: string): string => {
        const calls = names.map((name) => `((x) => ${CALLS[name][0]})(${load}('${name}'))`);
        return `Promise.all([${calls}]).then((all) => console.log(JSON.stringify(all.map(String))));`;
      };
      writeFiles(folder, { 'use.mjs': script('await import'), 'use.cjs': script('require') });
      return ['use.mjs', 'use.cjs'].map((file) => JSON.parse(runScript(file)));
    },
  };
}
