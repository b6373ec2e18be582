import { getAlgorithm, listAlgorithms, type NamedAlgorithm } from '@x/digest/registry';
import manifest from '../../../packages/digest/package.json' with { type: 'json' };
import { codeList, page, table } from '../markdown.ts';

/** The entry of its own that has each export. */
async function findEntries(): Promise<Map<string, string>> {
  const entries = new Map<string, string>();
  for (const path of Object.keys(manifest.exports)) {
    if (['.', './portable', './package.json'].includes(path)) continue;
    const family = path.slice('./'.length);
    const exported: object = await import(`../../../packages/digest/src/${family}/index.ts`);
    for (const name of Object.keys(exported)) entries.set(name, `@x/digest/${family}`);
  }
  return entries;
}

function typeOfValue(algorithm: NamedAlgorithm): string {
  const value = algorithm('');
  return value instanceof Uint8Array ? 'bytes' : typeof value;
}

export default async function write(): Promise<string> {
  const entries = await findEntries();
  const algorithms = listAlgorithms();

  function row(algorithm: NamedAlgorithm, exported: string): string[] {
    const entry = entries.get(exported);
    if (!entry) throw new Error(`No entry of @x/digest exports ${exported}`);
    return [
      codeList([algorithm.name]),
      codeList(algorithm.aliases),
      codeList([exported]),
      codeList([entry]),
      `${algorithm.size}`,
      typeOfValue(algorithm),
      codeList(algorithm.options),
    ];
  }

  const head = ['Name', 'Aliases', 'Export', 'Entry', 'Bytes', 'Returns', 'Options'];
  const tableOf = (kind: NamedAlgorithm['kind']): string =>
    table(
      head,
      algorithms.filter((each) => each.kind === kind).map((each) => row(each, each.name)),
    );
  const crcCount = algorithms.filter(({ kind }) => kind === 'crc').length;

  return page(
    'Algorithms',
    'Pass a name or an alias to `xb hash -a`, or to `getAlgorithm` from `@x/digest/registry`. Case and ' +
      'punctuation do not matter. Import an export from `@x/digest`, or from its own entry if your bundler ' +
      'keeps unused code, as Metro does. The size in bytes is the default where there is a `length` option.',
    '[The README of `@x/digest`](../../packages/digest/README.md#which-algorithm) helps you to choose, and ' +
      '[SECURITY.md](../../SECURITY.md) says what each kind is unfit for.',
    '## Cryptographic hashes',
    'Each of these also works with `hmac`. MD4, MD5 and SHA-1 are broken for security.',
    tableOf('cryptographic'),
    '## Hashes for tables and sharding',
    tableOf('fast'),
    '## Checksums',
    tableOf('checksum'),
    '## CRCs',
    `The registry also has the ${crcCount} models of [the CRC catalogue](crc-models.md), which \`@x/digest/crcs\` exports. ` +
      'The two commonest have exports of their own:',
    table(
      head,
      ['crc32', 'crc32c'].map((name) => row(getAlgorithm(name), name)),
    ),
    '## Other entries',
    table(
      ['Export', 'Entry'],
      [...entries]
        .filter(([, entry]) => !/\/crc(s|32)$/.test(entry))
        .filter(([exported]) => !algorithms.some(({ name }) => name === exported))
        .map((cells) => cells.map((cell) => codeList([cell]))),
    ),
  );
}
