import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { buildSync, transformSync } from 'esbuild';
import { beforeAll, expect, test } from 'vitest';
import { ROOT } from '../build/root.ts';
import { installRuntime } from '../runtimes.ts';
import { launchChromium } from '../testing/chromium.ts';
import { openScriptPage } from '../testing/page.ts';
import { hasVectors } from '../testing/vectors.ts';
import { againstNode, damagedInput, knownAnswers, publicVectors } from './cases.ts';
import { execute, LIBRARIES, scratch } from './packages.ts';

const ENTRIES = LIBRARIES.flatMap(({ entries }) => entries);
const site = (file = '') => scratch('site', file);
const REPORT =
  "console.log(JSON.stringify(conform(modules, JSON.parse(readFileSync('cases.json', 'utf8')))));";
let cases;

beforeAll(async () => {
  const source = readFileSync(join(ROOT, 'tooling/release/conformance.ts'), 'utf8');
  const imports = ENTRIES.map((entry, index) => `import * as m${index} from '${entry}';`).join(
    '\n',
  );
  const modules = `export const modules = { ${ENTRIES.map((entry, index) => `'${entry}': m${index}`)} };`;
  writeFileSync(
    site('suite.mjs'),
    `${imports}\n${modules}\n${transformSync(source, { loader: 'ts' }).code}`,
  );
  writeFileSync(
    site('run.mjs'),
    `import { readFileSync } from 'node:fs'; import { conform, modules } from './suite.mjs'; ${REPORT}`,
  );
  writeFileSync(
    site('run.cjs'),
    `const { readFileSync } = require('node:fs'); const modules = { ${ENTRIES.map((entry) => `'${entry}': require('${entry}')`)} };
    import('./suite.mjs').then(({ conform }) => { ${REPORT} });`,
  );

  const installed = await import(pathToFileURL(site('suite.mjs')).href);
  const expected = [...againstNode(), ...knownAnswers(), ...(hasVectors ? publicVectors() : [])];
  const portably = expected
    .map((each) => ({ ...each, entry: `${each.entry}/portable` }))
    .filter(({ entry }) => ENTRIES.includes(entry));
  cases = [...expected, ...portably, ...damagedInput(installed.modules)];
  writeFileSync(site('cases.json'), JSON.stringify(cases));
}, 120_000);

const expectAllPass = (report) => expect(report).toEqual({ passed: cases.length, failures: [] });
const forBrowser = (format) =>
  buildSync({
    entryPoints: [site('suite.mjs')],
    bundle: true,
    platform: 'browser',
    format,
    globalName: 'suite',
    write: false,
  }).outputFiles[0].text;

test.skipIf(!hasVectors)('the cases include the public vectors', () => {
  expect(cases.filter(({ entry }) => entry === '@x/digest/crcs')).toHaveLength(113);
});

test.each([
  ['node@20', ['run.mjs']],
  ['node@20', ['--no-experimental-require-module', 'run.cjs']],
  ['node@22', ['run.mjs']],
  ['node@24', ['run.mjs']],
  ['node@26', ['run.mjs']],
  ['bun', ['run.mjs']],
  ['deno', ['run', '--allow-read', '--no-lock', 'run.mjs']],
])('%s %j', (runtime, words) => {
  expectAllPass(JSON.parse(execute(installRuntime(runtime), words, site())));
});

test('Chromium', async () => {
  const browser = await launchChromium();
  try {
    const page = await openScriptPage(
      browser,
      `${forBrowser('esm')}\nexport const cases = JSON.parse(${JSON.stringify(JSON.stringify(cases))});`,
    );
    expectAllPass(
      await page.evaluate(
        "import('/script.js').then(({ conform, modules, cases }) => conform(modules, cases))",
      ),
    );
  } finally {
    await browser.close();
  }
});

// As test runners set it up: a realm of its own, which is lent Node's codecs. Their arrays are foreign there.
test('jsdom', () => {
  writeFileSync(site('bundle.js'), forBrowser('iife'));
  writeFileSync(
    site('jsdom.cjs'),
    `const { readFileSync } = require('node:fs');
    const { window } = new (require('jsdom').JSDOM)('', { runScripts: 'outside-only' });
    Object.assign(window, { Buffer, process, TextDecoder, TextEncoder });
    const { conform, modules } = window.eval(readFileSync('bundle.js', 'utf8') + ';suite');
    ${REPORT}`,
  );
  expectAllPass(JSON.parse(execute(process.execPath, ['jsdom.cjs'], site())));
});
