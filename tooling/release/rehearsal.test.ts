// The whole release, by the lines of docs/releasing.md, into a registry of our own.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { readManifest } from '../build/manifests.ts';
import { ROOT } from '../build/root.ts';
import { PACKAGES, SCOPE } from '../publish/packages.ts';
import { CALLS } from './calls.ts';
import { shellBlock } from './examples.ts';
import { createProject, MANAGERS } from './managers.ts';
import { cloneInto, execute, LIBRARIES, scratch, writeFiles } from './packages.ts';
import { checkPublishesOnlyTo, startRegistry } from './registry.ts';

const STEPS = shellBlock(readFileSync(join(ROOT, 'docs/releasing.md'), 'utf8'), 'pnpm publish');
const NAMES = LIBRARIES.map(({ name }) => name);

let registry;
let clone;

/** Stands in for the user's .npmrc, so that the release has no token for any other registry. */
function settings(npmrc) {
  writeFileSync(scratch('rehearsal.npmrc'), npmrc);
  return { npm_config_userconfig: scratch('rehearsal.npmrc') };
}

function release() {
  const variables = settings(registry.npmrc);
  checkPublishesOnlyTo(registry.url, clone, variables);
  execute('bash', ['-ec', STEPS], clone, variables);
}

const versionOf = ({ folder }) => readManifest(join(clone, relative(ROOT, folder))).version;

beforeAll(async () => {
  registry = await startRegistry();
  clone = cloneInto('rehearsal');
  execute('git', ['config', 'user.name', 'Rehearsal'], clone);
  execute('git', ['config', 'user.email', 'rehearsal@example.invalid'], clone);
  execute('pnpm', ['install', '--frozen-lockfile', '--prefer-offline'], clone);
});

afterAll(() => registry.stop());

describe('the rehearsal refuses to publish', () => {
  // If the guard failed, even these would reach nothing but our own registry.
  const elsewhere = () => `${registry.url}elsewhere/`;
  const withManifest = (change) => () => {
    const manifest = { ...readManifest(join(clone, 'packages/hex')), ...change() };
    writeFiles(clone, { 'packages/hex/package.json': JSON.stringify(manifest) });
    return {};
  };
  const withNpmrc = (file) => () => {
    writeFiles(clone, { [file]: `${SCOPE}:registry=${elsewhere()}` });
    return {};
  };

  test.each([
    ['with no registry for the scope', /would go to undefined/, () => ({ npmrc: '' })],
    ['off the loopback address', /not on the loopback/, () => ({ url: 'http://other.invalid/' })],
    ["by the root's .npmrc", /elsewhere/, withNpmrc('.npmrc')],
    ["by a package's .npmrc", /elsewhere/, withNpmrc('packages/hex/.npmrc')],
    [
      'by a manifest',
      /elsewhere/,
      withManifest(() => ({ publishConfig: { registry: elsewhere() } })),
    ],
    ['a package of another scope', /is not in/, withManifest(() => ({ name: 'hex' }))],
  ])('%s', (_, why, change) => {
    const { npmrc = registry.npmrc, url = registry.url } = change();
    try {
      expect(() => checkPublishesOnlyTo(url, clone, settings(npmrc))).toThrow(why);
    } finally {
      execute('bash', ['-ec', 'git checkout --quiet . && git clean --quiet --force'], clone);
    }
  });
});

describe('a release', () => {
  beforeAll(() => {
    // There is always something to release: every package, and a major version of one.
    const bumps = PACKAGES.map(({ name }) => `'${name}': ${name === '@x/hex' ? 'major' : 'patch'}`);
    writeFiles(clone, { '.changeset/trial.md': `---\n${bumps.join('\n')}\n---\n\nA trial.\n` });
    release();
  });

  test('turns the changesets into versions and changelogs', () => {
    expect(readdirSync(join(clone, '.changeset'))).toEqual(['config.json']);
    const hex = PACKAGES.find(({ name }) => name === '@x/hex');
    expect(versionOf(hex)).toBe(`${Number.parseInt(hex.version, 10) + 1}.0.0`);
    expect(readFileSync(join(clone, 'packages/hex/CHANGELOG.md'), 'utf8')).toContain('A trial.');
    expect(execute('git', ['status', '--porcelain'], clone)).toBe('');
  });

  test('publishes each public package at its new version, and no private one', async () => {
    const latest = async (name) =>
      (await (await fetch(registry.url + name)).json())['dist-tags']?.latest;
    for (const each of PACKAGES) {
      expect(versionOf(each)).not.toBe(each.version);
      expect(await latest(each.name), each.name).toBe(versionOf(each));
    }
    for (const name of ['@x/internal', '@x/checksums', '@x/demo']) {
      expect(await latest(name), name).toBeUndefined();
    }
  });

  describe.each(MANAGERS)('with $name', (manager) => {
    test('the library with the most siblings installs alone', () => {
      const project = createProject(manager, registry);
      project.add('@x/inspect');
      expect(project.answers(['@x/inspect'])).toEqual([['true'], ['true']]);
    });

    test('every library and the command work', () => {
      const project = createProject(manager, registry);
      project.add(...PACKAGES.map(({ name }) => name));
      const answers = NAMES.map((name) => CALLS[name][1]);
      expect(project.answers(NAMES)).toEqual([answers, answers]);
      expect(project.xb('hash', '-a', 'md5', '--text', 'abc')).toBe(`${CALLS['@x/digest'][1]}\n`);
      expect(project.xb('--version')).toContain(versionOf(PACKAGES.at(-1)));
    });
  });
});
