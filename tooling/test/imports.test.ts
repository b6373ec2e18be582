import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../build/root.ts';
import { SCOPE } from '../publish/packages.ts';

/** The libraries that may build on others. */
const TOP_FLOOR = ['notation', 'explain', 'inspect', 'checksums'];

/** The specifiers of a file's imports. Types count too: a reader meets the cycle all the same. */
function specifiersIn(source) {
  const code = source.replace(/\/\*[\s\S]*?\*\//g, '');
  const imports = /^(?:import|export) (?:[^;'`]*? from )?'([^']+)';|\bimport\('([^']+)'\)/gm;
  return Array.from(code.matchAll(imports), ([, fixed, lazy]) => fixed ?? lazy);
}

function fileFor(specifier, importer) {
  if (specifier.startsWith('.')) return relative(ROOT, resolve(ROOT, dirname(importer), specifier));
  const [scope, name, ...subpath] = specifier.split('/');
  return scope === SCOPE ? join('packages', name, 'src', ...subpath, 'index.ts') : specifier;
}

/** What each source file imports, by path from the root. */
const graph = new Map(
  ['apps', 'packages']
    .flatMap((group) => readdirSync(join(ROOT, group)).map((name) => join(group, name, 'src')))
    .filter((folder) => existsSync(join(ROOT, folder)))
    .flatMap((folder) =>
      readdirSync(join(ROOT, folder), { recursive: true }).map((file) => join(folder, file)),
    )
    .filter((file) => /\.tsx?$/.test(file))
    .map((file) => [
      file,
      specifiersIn(readFileSync(join(ROOT, file), 'utf8')).map((each) => fileFor(each, file)),
    ]),
);

function findCycles(imports) {
  const cycles = [];
  const finished = new Set();
  const visit = (file, path) => {
    if (path.includes(file)) cycles.push([...path.slice(path.indexOf(file)), file].join(' > '));
    else if (!finished.has(file)) {
      for (const next of new Set(imports.get(file))) visit(next, [...path, file]);
      finished.add(file);
    }
  };
  for (const file of imports.keys()) visit(file, []);
  return cycles;
}

test('imports are read in every form, and a cycle is found', () => {
  const source = "import {\n  a,\n} from './a.ts';\nexport * from '@x/b';\nawait import('./c.ts');";
  expect(specifiersIn(source)).toEqual(['./a.ts', '@x/b', './c.ts']);
  expect(graph.get('packages/inspect/src/notation/index.ts')).toContain(
    'packages/notation/src/index.ts',
  );
  const imports = new Map(Object.entries({ a: ['b', 'd'], b: ['c', 'd'], c: ['b'] }));
  expect(findCycles(imports)).toEqual(['b > c > b']);
});

test('no file imports itself through others', () => {
  expect(findCycles(graph)).toEqual([]);
});

test('a library imports no sibling', () => {
  const libraryOf = (file) => /^packages\/([^/]+)/.exec(file)?.[1];
  const crossings = [...graph]
    .filter(([file]) => libraryOf(file) && !TOP_FLOOR.includes(libraryOf(file)))
    .flatMap(([file, imported]) =>
      imported
        .filter((other) => ![undefined, 'internal', libraryOf(file)].includes(libraryOf(other)))
        .map((other) => `${file} > ${other}`),
    );
  expect(crossings).toEqual([]);
});

test('the reader of checksum lists takes nothing from Node, since the page runs it', () => {
  const own = [...graph].filter(([file]) => file.startsWith('packages/checksums/'));
  expect(own.length).toBeGreaterThan(0);
  for (const [file, imported] of own) {
    expect(
      imported.filter((other) => !other.startsWith('packages/')),
      file,
    ).toEqual([]);
    expect(readFileSync(join(ROOT, file), 'utf8'), file).not.toMatch(/\bBuffer\b|\bprocess\./);
  }
});
