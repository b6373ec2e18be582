import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { ROOT } from '../build/root.ts';
import { LIBRARIES, scratch } from './packages.ts';

function bundle(contents, resolveDir = scratch('site')) {
  const options = {
    bundle: true,
    minify: true,
    format: 'esm',
    platform: 'browser',
    write: false,
    logLevel: 'error',
  };
  return buildSync({ ...options, stdin: { contents, resolveDir } }).outputFiles[0].text;
}

const imported = (names, entry) => bundle(`export { ${names} } from '${entry}';`);
const gzipped = (code) => gzipSync(code, { level: 9 }).length;

const HEX = ['encodeHex, decodeHex', '@x/hex'];
const BASE64 = ['encodeBase64, decodeBase64', '@x/base64'];
const UTF8 = ['encodeUtf8, decodeUtf8', '@x/utf8'];
const FIVE = [
  HEX,
  BASE64,
  UTF8,
  ['concatBytes, equalBytes', '@x/bits'],
  ['sha256, hmac', '@x/digest'],
];

const together = (imports, suffix = '', from = undefined) =>
  bundle(
    imports.map(([names, entry]) => `export { ${names} } from '${entry}${suffix}';`).join('\n'),
    from,
  );

/** Bytes, bundled for a browser, minified and gzipped. These are firm: remove a layer, not a check. */
const BUDGETS = [
  ['`encodeHex` and `decodeHex`', 1600, () => together([HEX])],
  ['`encodeBase64` and `decodeBase64`', 2100, () => together([BASE64])],
  ['`encodeUtf8` and `decodeUtf8`', 2000, () => together([UTF8])],
  ['`crc32`', 3000, () => imported('crc32', '@x/digest')],
  ['`sha256`', 6500, () => imported('sha256', '@x/digest')],
  ['`intToBytes`', 2355, () => imported('intToBytes', '@x/bits')],
  ['All five', 9500, () => together(FIVE)],
  ['All five, from `/portable`', 6500, () => together(FIVE, '/portable')],
];

test.each(BUDGETS)('%s is within %i bytes, as the docs say', (title, budget, make) => {
  const size = gzipped(make());
  expect(size).toBeLessThanOrEqual(budget);
  const [bytes, most] = [size, budget].map((each) => each.toLocaleString('en'));
  const rows = readFileSync(join(ROOT, 'docs/benchmarks.md'), 'utf8').split('\n');
  const row = rows.find((each) => each.startsWith(`| ${title} |`));
  expect(row).toBe(`| ${title} | ${bytes} | ${most} |`);
});

test('the README and the benchmarks show the sizes of noble, scure and hash-wasm', () => {
  const size = (code) => gzipped(code).toLocaleString('en');
  const rival = (...imports) => size(together(imports, '', join(ROOT, 'apps/bench')));
  const noble = rival(['sha256', '@noble/hashes/sha2.js']);
  const wasm = rival(['sha256', 'hash-wasm']);
  const five = rival(
    ['hex, base64, utf8', '@scure/base'],
    ['concatBytes', '@noble/hashes/utils.js'],
    ['sha256', '@noble/hashes/sha2.js'],
    ['hmac', '@noble/hashes/hmac.js'],
  );
  const readme = readFileSync(join(ROOT, 'README.md'), 'utf8');
  expect(readme).toContain(
    `| ${size(imported('sha256', '@x/digest'))} | **${noble}** | | ${wasm} |`,
  );
  expect(readme).toContain(`| ${size(together(FIVE))} | **${five}**`);
  expect(readme).toContain(`down to ${size(together(FIVE, '/portable'))} bytes`);
  expect(readFileSync(join(ROOT, 'docs/benchmarks.md'), 'utf8')).toMatch(
    new RegExp(`is ${five} bytes\\..*${noble} bytes from .*${wasm} from`, 's'),
  );
});

test('a browser gets nothing of a server, and no kernel for a job that it does itself', () => {
  expect(together(FIVE)).not.toMatch(/\bBuffer\b|\bBun\b|\bprocess\b|node:/);
  expect(together([HEX, BASE64, UTF8, ['crc32', '@x/digest']])).not.toMatch(/WebAssembly/);
  expect(together(FIVE, '/portable')).not.toMatch(/WebAssembly|TextDecoder|TextEncoder|toHex/);
  expect(together(FIVE)).toMatch(/WebAssembly/);
});

test.each([
  ['@x/hex', 400_000],
  ['@x/digest', 2_000_000],
])('%s unpacks to at most %i bytes', (name, budget) => {
  const files = readdirSync(scratch('site/node_modules', name), {
    recursive: true,
    withFileTypes: true,
  }).filter((file) => file.isFile() && !file.parentPath.includes(`${name}/node_modules`));
  const size = files.reduce(
    (sum, file) => sum + statSync(join(file.parentPath, file.name)).size,
    0,
  );
  console.log(`${name}: ${size} bytes`);
  expect(size).toBeGreaterThan(100_000);
  expect(size).toBeLessThanOrEqual(budget);
});

test('crc32 brings no other algorithm and no catalogue', () => {
  // Constants of SHA-2, Murmur3, xxHash, CRC-32C and CRC-16.
  const others = /3238371032|3432918353|2654435761|2197175160|0x1021n/g;
  expect(imported('crc32', '@x/digest').match(others)).toBeNull();
  expect(new Set(imported('getAlgorithm', '@x/digest/registry').match(others)).size).toBe(5);
});

test('sha256 brings nothing of the batches', () => {
  const kernels = (names) => imported(names, '@x/digest').match(/0061736d01/g).length;
  expect([kernels('sha256'), kernels('sha256, digestEach')]).toEqual([1, 4]);
});

test('one CRC of the catalogue brings no other', () => {
  expect(imported('crc16Modbus', '@x/digest/crcs').match(/poly:(0x|\d)/g)).toHaveLength(1);
});

test('one charset brings no other', () => {
  const names = (code) => [...new Set(code.match(/koi8-[ru]|windows-\d+|iso-8859-\d+/gi))];
  expect(names(imported('koi8r, decodeText', '@x/charset'))).toEqual(['koi8-r']);
  expect(imported('koi8r, windows1251', '@x/charset').length).toBeGreaterThan(
    imported('koi8r', '@x/charset').length + 64,
  );
});

test.each(LIBRARIES.filter(({ siblings }) => siblings.length === 0))(
  '$name does nothing on import',
  ({ name }) => {
    // A path, unlike the package's name, is judged by its code and not by its `sideEffects` flag.
    const options = {
      bundle: true,
      minify: true,
      format: 'esm',
      write: false,
      packages: 'external',
      treeShaking: true,
    };
    const contents = readFileSync(
      scratch('site/node_modules', name, 'dist/index.js'),
      'utf8',
    ).replace(/^export \{[^}]*\}.*/gm, '');
    const { outputFiles } = buildSync({ ...options, external: ['./*'], stdin: { contents } });
    expect(outputFiles[0].text.replace(/import[^;]*;/g, '').trim()).toBe('');
  },
);
