import { listNotations, type Notation } from '@x/notation';
import { codeList, page, table } from '../markdown.ts';

const HI = Uint8Array.of(0x48, 0x69, 0x0a);

/** What the rows of the table do not say about themselves. */
const NOTES: [names: string[], note: string][] = [
  [['text'], 'No space, line end or byte-order mark is added or dropped.'],
  [['hex', 'hex-spaced'], 'Both read prefixes and separators.'],
  [['base64', 'base64url'], 'Both read either alphabet, PEM and `data:` URLs.'],
  [['base36', 'base58', 'base58check', 'base62', 'integer'], 'They take up to 1 MiB.'],
  [['base58check'], 'It adds four bytes of checksum. A version byte is part of the bytes.'],
  [['ascii85'], 'It also reads `<~` and `~>` around the text.'],
  [
    ['bech32', 'bech32m'],
    'The prefix is not part of the bytes. After `bc`, `tb` or `bcrt`, neither is the version of the Bitcoin address, which `bech32` writes as 0 and `bech32m` as 1.',
  ],
  [['uuid-microsoft'], 'The first three fields are little-endian, as in a GUID in memory.'],
  [
    ['bits'],
    'It reads whole bytes only. A group that lost a zero, such as `1100001`, is an error.',
  ],
  [['integer'], 'It also reads `0x`, `0o` and `0b`.'],
  [['unsigned', 'signed'], 'Both read -128 to 255, with or without brackets and commas.'],
  [
    ['c-escapes', 'python-escapes', 'javascript-escapes', 'control'],
    "The text has no quotes. Spaces on the text's own line are data, and blank lines around it are skipped.",
  ],
  [['control'], 'The charset is ASCII or another single-byte charset.'],
  [['percent'], 'Spaces and blank lines around the text are skipped. `+` is a plus sign.'],
  [
    listNotations().flatMap(({ name, group }) => (group === 'source' ? name : [])),
    'Each reads every form that [`parseLiteral`](../../packages/literal/README.md) reads.',
  ],
  [
    ['dump'],
    'It writes as xxd does, and reads [the dumps of many programs](../dumps.md). By default, a gap or a start after offset 0 is an error.',
  ],
  [
    ['intel-hex', 's-records'],
    'They are also named `ihex` and `srec`. Every checksum is checked, and gaps are filled.',
  ],
];

function example({ name, lengths, format }: Notation): string {
  if (lengths && !lengths.accepts(HI.length)) return `Needs ${lengths.description}`;
  if (name === 'text') return '`Hi` and a line feed';
  const lines = format(HI).split('\n');
  return lines.map((line) => `\`${line.replace(/ {3,}/, '  ')}\``).join('<br>');
}

export default function notations(): string {
  return page(
    'Table of notations',
    'The example shows how each [notation](../notations.md) writes the bytes `48 69 0a`.',
    table(
      ['Name', 'Example', 'Options'],
      listNotations().map((notation) => [
        codeList([notation.name]),
        example(notation),
        codeList(notation.options),
      ]),
    ),
    'Every notation reads back the bytes that it wrote, with two conditions. `integer` needs `length` to restore leading zeros or empty input, and `text` needs a charset in which the bytes are valid.',
    '## Notes',
    table(
      ['Notations', 'Note'],
      NOTES.map(([names, note]) => [codeList(names), note]),
    ),
  );
}
