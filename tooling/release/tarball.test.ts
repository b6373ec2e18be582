// Installing before anything is published, by the very lines of the READMEs, from a fresh clone.
import { copyFileSync, mkdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { ROOT } from '../build/root.ts';
import { PACKAGES } from '../publish/packages.ts';
import { CALLS } from './calls.ts';
import { examplesIn, runScript, shellBlock } from './examples.ts';
import { createProject, MANAGERS } from './managers.ts';
import { cloneInto, execute, LIBRARIES, scratch } from './packages.ts';
import { startRegistry } from './registry.ts';

const readmeOf = (folder) => readFileSync(join(folder, 'README.md'), 'utf8');
const [NPM] = MANAGERS;
const MY_PROJECT = scratch('newcomer/my-project');

// It stays empty, so an install that asks a registry for a sibling fails.
let registry;
let clone;

beforeAll(async () => {
  registry = await startRegistry();
  mkdirSync(scratch('newcomer'));
  clone = cloneInto('newcomer/xb');
});

afterAll(() => registry.stop());

/** Runs a README's lines in the clone, beside an empty `my-project`, and returns that project. */
function follow(lines, variables = {}) {
  const project = createProject(NPM, registry);
  renameSync(project.folder, MY_PROJECT);
  try {
    execute('bash', ['-ec', lines], clone, variables);
  } finally {
    renameSync(MY_PROJECT, project.folder);
  }
  return project;
}

test("the README's lines make a project in which its first example runs", () => {
  const readme = readmeOf(ROOT);
  onTestFinished(() => rmSync(MY_PROJECT, { recursive: true, force: true }));
  execute('bash', ['-ec', shellBlock(readme, 'tarball digest')], clone);
  const { code } = examplesIn(readme).find(({ language }) => language === 'js');
  expect(code).toContain('// =>');
  runScript(code, undefined, MY_PROJECT);
});

test.each(LIBRARIES)('$name installs by the lines of its README', ({ name, folder }) => {
  const project = follow(shellBlock(readmeOf(folder), 'tarball'));
  expect(project.answers([name])).toEqual([[CALLS[name][1]], [CALLS[name][1]]]);
});

test.each([
  ['README.md', ROOT],
  ['its own README', PACKAGES.at(-1).folder],
])('xb gets onto the PATH by the lines of %s', (_, folder) => {
  const prefix = scratch('global');
  follow(shellBlock(readmeOf(folder), 'tarball cli'), { npm_config_prefix: prefix });
  expect(execute(join(prefix, 'bin/xb'), ['hex', '--text', 'hi'], prefix)).toBe('6869\n');
  rmSync(prefix, { recursive: true });
});

describe('with each package manager', () => {
  beforeAll(() => {
    for (const name of ['digest', '@x/inspect']) execute('pnpm', ['tarball', name, '..'], clone);
  });

  function projectWith(manager, name) {
    const project = createProject(manager, registry);
    const file = `xb-${name}.tgz`;
    copyFileSync(scratch('newcomer', file), join(project.folder, file));
    // With another major version on top, the one that xb needs has to go inside its package.
    project.add('@noble/hashes@1');
    project.add(`./${file}`);
    return project;
  }

  const YARN_4 = MANAGERS.find(({ name }) => name === 'Yarn 4');

  test.each(MANAGERS)('$name installs a tarball, and again from its lockfile', (manager) => {
    const name = manager === YARN_4 ? 'digest' : 'inspect';
    const [, answer] = CALLS[`@x/${name}`];
    const project = projectWith(manager, name);
    expect(project.answers([`@x/${name}`])).toEqual([[answer], [answer]]);
    project.reinstall();
    expect(project.answers([`@x/${name}`])).toEqual([[answer], [answer]]);
    if (manager === NPM) execute('npm', ['ls', '--all'], project.folder);
  });

  test('Yarn 4 misses the siblings in a tarball, as the README warns', () => {
    const project = projectWith(YARN_4, 'inspect');
    expect(() => project.answers(['@x/inspect'])).toThrow(/isn't declared in its dependencies/);
  });
});

test.each([
  [[], /Name one package: base32, .* cli\./],
  [['internal'], /Name one package/],
  [['hex', 'base64', '.'], /Name one package/],
  [['hex', 'README.md'], /README.md is not a folder/],
])('tarball %j is refused', (words, why) => {
  expect(() => execute('pnpm', ['tarball', ...words], clone)).toThrow(why);
});
