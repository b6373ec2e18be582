import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readManifest } from '../build/manifests.ts';
import { ROOT } from '../build/root.ts';
import { PACKAGES, siblingsOf, withoutScope } from '../publish/packages.ts';

export interface Library {
  name: string;
  shortName: string;
  folder: string;
  /** Each import specifier, such as `@x/hex/dump`. */
  entries: string[];
  /** The libraries that it depends on, directly or not. */
  siblings: string[];
}

export const LIBRARIES: Library[] = PACKAGES.filter(({ exports }) => exports).map((library) => ({
  name: library.name,
  shortName: library.shortName,
  folder: library.folder,
  entries: Object.keys(library.exports)
    .filter((path) => !path.endsWith('.json'))
    .map((path) => library.name + path.slice(1)),
  siblings: siblingsOf(library).map(({ name }) => name),
}));

/** Whether a library has faster tiers, and so a build without them. */
export function hasTiers({ name, entries }: Library): boolean {
  return entries.includes(`${name}/portable`);
}

/** The most used polyfills of TextEncoder and TextDecoder. */
export const TEXT_POLYFILLS = [
  'fastestsmallesttextencoderdecoder',
  'fast-text-encoding',
  'text-encoding',
];

/** A path in the run's folder. `site` has every package installed. */
export function scratch(...parts: string[]): string {
  return join(process.env.XB_SCRATCH as string, ...parts);
}

/** A path among the packages that `site` has installed. */
export function installed(...parts: string[]): string {
  return scratch('site/node_modules', ...parts);
}

type Format = 'import' | 'require';

/** The conditions of an entry such as `@x/hex/dump`, from its installed manifest. */
export function exportsOf(entry: string): Record<Format, Record<string, string>> {
  const [scope, name, ...rest] = entry.split('/');
  const { exports } = readManifest(installed(scope, name));
  return exports[['.', ...rest].join('/')] as Record<Format, Record<string, string>>;
}

/** The installed file of an entry, for a tool that knows one condition. */
export function exportedFile(entry: string, format: Format, condition: string): string {
  const files = exportsOf(entry)[format];
  return installed(...entry.split('/').slice(0, 2), files[condition] ?? files.default);
}

/** Whether a script uses the global, or has a binary's first bytes in hex or base64. */
export function holdsWebAssembly(file: string): boolean {
  return /\bWebAssembly\??\.\w|\.WebAssembly\b|0061736d01|AGFzbQE/.test(readFileSync(file, 'utf8'));
}

export function writeFiles(folder: string, files: Record<string, string>): void {
  for (const [file, text] of Object.entries(files)) writeFileSync(join(folder, file), text);
}

/** Makes a project that can import every package, and returns its folder. */
export function project(name: string, files: Record<string, string>): string {
  const folder = scratch('site', name);
  mkdirSync(folder);
  writeFiles(folder, { 'package.json': '{}', ...files });
  return folder;
}

export function tarball(name: string): string {
  return scratch(`${withoutScope(name)}.tgz`);
}

/** Runs a program and returns its output. A failure throws with all that it printed. */
export function execute(
  program: string,
  words: string[],
  cwd: string,
  variables: Record<string, string> = {},
): string {
  // A user's shell has none of the settings that pnpm gives its scripts.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(npm_(?!config_(registry|cache|userconfig))|pnpm_|NODE_PATH)/.test(name),
    ),
  );
  const { status, stdout, stderr, error } = spawnSync(program, words, {
    cwd,
    env: { ...env, ...variables },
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

/** Clones the last commit into a new folder, as its main branch. */
export function cloneInto(name: string): string {
  const folder = scratch(name);
  execute('git', ['clone', '--quiet', ROOT, folder], ROOT);
  execute('git', ['checkout', '--quiet', '--no-track', '-B', 'main'], folder);
  execute('git', ['remote', 'remove', 'origin'], folder);
  return folder;
}

export function trackedFiles(pattern: string): string[] {
  return execFileSync('git', ['ls-files', pattern], { cwd: ROOT, encoding: 'utf8' })
    .trim()
    .split('\n');
}
