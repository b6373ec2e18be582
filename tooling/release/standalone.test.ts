// Each package is whole in itself, as a registry would serve it.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { join, relative } from 'node:path';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { readManifest } from '../build/manifests.ts';
import { PACKAGES } from '../publish/packages.ts';
import { linksIn } from '../testing/links.ts';
import { installed } from './packages.ts';

/** The packages that the scripts and types in a folder import. */
function importedBy(folder) {
  const specifiers = readdirSync(folder, { recursive: true })
    .filter((file) => /\.c?[jt]s$/.test(file))
    .map((file) => readFileSync(join(folder, file), 'utf8'))
    .flatMap((code) => ts.preProcessFile(code, true, true).importedFiles)
    .map(({ fileName }) => fileName)
    // Node has a `punycode` too, but not a `punycode/punycode.js`.
    .filter((specifier) => !specifier.startsWith('.') && !isBuiltin(specifier));
  return new Set(specifiers.map((specifier) => /^(@[^/]+\/)?[^/]+/.exec(specifier)[0]));
}

describe.each(PACKAGES)('$name', ({ name }) => {
  const folder = installed(name);
  const manifest = readManifest(folder);

  test('has a description, keywords and a licence', () => {
    expect(manifest.description).toMatch(/\w/);
    expect(manifest.keywords.length).toBeGreaterThanOrEqual(5);
    expect(readFileSync(join(folder, 'LICENSE'), 'utf8')).toContain(manifest.license);
  });

  test('depends on just what it imports', () => {
    const declared = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies });
    expect([...importedBy(join(folder, 'dist'))].sort()).toEqual(declared.sort());
  });

  test('has no link in its README that leaves the tarball', () => {
    const leaving = linksIn(readFileSync(join(folder, 'README.md'), 'utf8'))
      .map(({ path }) => join(folder, path))
      .filter((target) => relative(folder, target).startsWith('..') || !existsSync(target));
    expect(leaving).toEqual([]);
  });
});
