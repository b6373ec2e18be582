import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../build/root.ts';

export interface Library {
  name: string;
  folder: string;
  /** Each import specifier, such as `@x/hex/dump`. */
  entries: string[];
  /** The libraries that it depends on. */
  siblings: string[];
}

export const LIBRARIES: Library[] = readdirSync(join(ROOT, 'packages')).flatMap((each) => {
  const folder = join(ROOT, 'packages', each);
  const {
    name,
    exports,
    dependencies = {},
    private: isPrivate,
  } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  if (isPrivate) return [];
  const entries = Object.keys(exports)
    .filter((path) => !path.endsWith('.json'))
    .map((path) => name + path.slice(1));
  return {
    name,
    folder,
    entries,
    siblings: Object.keys(dependencies).filter((other) => other.startsWith('@x/')),
  };
});

/** A path in the run's folder. `site` has every package installed. */
export function scratch(...parts: string[]): string {
  return join(process.env.XB_SCRATCH as string, ...parts);
}

export function tarball(name: string): string {
  return scratch(`${name.slice(3)}.tgz`);
}

/** Runs a program and returns its output. A failure throws with all that it printed. */
export function execute(program: string, words: string[], cwd: string): string {
  // A user's shell has none of the settings that pnpm gives its scripts.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(npm_(?!config_(registry|cache|userconfig))|pnpm_|NODE_PATH)/.test(name),
    ),
  );
  const { status, stdout, stderr, error } = spawnSync(program, words, {
    cwd,
    env,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  if (status !== 0)
    throw new Error(`${program} ${words.join(' ')} failed\n${stdout}${stderr}`, { cause: error });
  return stdout;
}

/** Installs into a new, empty project, and returns its folder. */
export function installInto(name: string, specifiers: string[]): string {
  const folder = scratch(name);
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{ "private": true }');
  execute('npm', ['install', '--no-audit', '--no-fund', '--prefer-offline', ...specifiers], folder);
  return folder;
}

export function trackedFiles(pattern: string): string[] {
  return execFileSync('git', ['ls-files', pattern], { cwd: ROOT, encoding: 'utf8' })
    .trim()
    .split('\n');
}
