import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../build/root.ts';
import { trackedFiles } from '../release/packages.ts';
import { anchorsIn, linksIn } from '../testing/links.ts';

const read = (file) => readFileSync(join(ROOT, file), 'utf8');
const PAGES = trackedFiles('*.md').filter((file) => !/^\.changeset|CHANGELOG/.test(file));

const linksOf = (file) =>
  linksIn(read(file)).map(({ path, anchor }) => ({
    target: path ? join(dirname(file), path) : file,
    anchor,
  }));

test('links and headings are read, and code is not', () => {
  const page =
    '# What `xb` does?\n[`a`](a.md#b) [c](#d) [e](https://e) `[f](f)`\n```\n# [g](g)\n```';
  expect(anchorsIn(page)).toEqual(['what-xb-does']);
  expect(linksIn(page)).toEqual([
    { path: 'a.md', anchor: 'b' },
    { path: '', anchor: 'd' },
  ]);
});

test('each link leads to a file and a heading that exist', () => {
  const isDead = ({ target, anchor }) =>
    !existsSync(join(ROOT, target)) || (anchor && !anchorsIn(read(target)).includes(anchor));
  const dead = PAGES.flatMap((file) =>
    linksOf(file)
      .filter(isDead)
      .map(({ target, anchor = '' }) => `${file}: ${target}#${anchor}`),
  );
  expect(dead).toEqual([]);
});

test('each page can be reached from the README', () => {
  const reached = new Set(['README.md']);
  for (const file of reached) {
    if (PAGES.includes(file)) for (const { target } of linksOf(file)) reached.add(target);
  }
  expect(PAGES.filter((file) => !reached.has(file))).toEqual([]);
});

test("the README's speeds are those of the benchmarks", () => {
  const rows = read('docs/benchmarks.md')
    .split('\n')
    .map((line) => line.split(' | '));
  const cells = (column, ...runtimes) =>
    ['@noble/hashes', '@scure/base', 'hash-wasm']
      .map((name) => rows.filter(([first]) => first === `| \`${name}\``))
      .map((own) => runtimes.map((runtime) => own.find(([, on]) => on.startsWith(runtime))[column]))
      .map((figures) => figures.join(', '))
      .join(' | ');
  const median = (runtime) => rows.find(([first]) => first.startsWith(`| [${runtime}`))[2];
  const readme = read('README.md').replaceAll('\n', ' ').replaceAll('**', '');
  expect(readme).toContain(`Node 20, Node 26 | | ${cells(2, 'Node 20', 'Node 26')} |`);
  expect(readme).toContain(`in Chromium | | ${cells(2, 'Chromium')} |`);
  expect(readme).toContain(`10% slower | | ${cells(3, 'Chromium')} |`);
  expect(readme).toContain(
    `${median('Node 20')} on Node 20, ${median('Chromium')} in Chromium, ${median('Bun')} in Bun and ${median('Hermes')} on Hermes`,
  );
});
