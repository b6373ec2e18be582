import { type DumpStyle, type FormatDumpOptions, formatDump } from '@x/hex/dump';
import { page, table } from '../markdown.ts';

const STYLES: Record<DumpStyle, [program: string, flag: string]> = {
  xxd: ['`xxd`', 'None'],
  hexdump: ['`hexdump -C`', '`-C`'],
  bits: ['`xxd -b`', '`-b`'],
  plain: ['`xxd -p`', '`-p`'],
  include: ['`xxd -i`', '`-i`'],
};

const OPTIONS: Record<keyof FormatDumpOptions, string> = {
  style: 'One of the styles above. The default is `xxd`.',
  columns:
    'The bytes in a row, up to 256 in the styles with a text column. For `plain`, 0 writes one line.',
  group: 'For `xxd` and `bits`: the bytes between spaces, or 0 for no spaces.',
  endian: "For `xxd`: `'little'` writes each group as a little-endian number, as `xxd -e` does.",
  upper: 'Writes the bytes in upper case. Offsets stay in lower case.',
  offset: 'The offset shown for the first byte.',
  radix: '`10` writes decimal offsets, as `xxd -d` does.',
  characters: "`'ebcdic'` writes the text column as `xxd -E` does.",
  skipZeros: 'For `xxd` and `bits`: writes `*` in place of rows of zeros, as `xxd -a` does.',
  squeeze: 'For `hexdump`: `false` writes repeated rows in full, in place of `*`.',
  name: 'For `include`: declares an array of this name, and its length. Without it, only the values are written.',
  capitalize: 'For `include`: writes those names in upper case.',
  paint:
    "A function `(text, byte, offset)` that returns what to write for a byte's digits, and again for its character. `text` is not escaped for HTML.",
};

/** The value of `columns` that changes nothing. */
function defaultColumns(style: DumpStyle): number {
  const bytes = Uint8Array.from({ length: 256 }, (_, index) => index);
  const usual = formatDump(bytes, { style });
  return 1 + bytes.findIndex((index) => formatDump(bytes, { style, columns: index + 1 }) === usual);
}

export default function write(): string {
  const styles = Object.keys(STYLES) as DumpStyle[];
  const sample = new TextEncoder().encode('Hello\n');
  return page(
    'Dump styles that xb writes',
    'Each style matches the output of its program byte for byte. [Hex dumps](../dumps.md) is the guide.',
    table(
      ['`style`', 'Same as', 'Flag of `xb dump`', 'Default `columns`'],
      styles.map((style) => [`\`${style}\``, ...STYLES[style], String(defaultColumns(style))]),
    ),
    'This is `Hello` and a line feed in each style, in the same order:',
    `\`\`\`text\n${styles.map((style) => formatDump(sample, { style })).join('\n')}\`\`\``,
    '## Options of formatDump and createDumpFormatter',
    table(
      ['Option', 'Meaning'],
      Object.entries(OPTIONS).map(([name, meaning]) => [`\`${name}\``, meaning]),
    ),
    "To choose a colour in `paint`, call `byteClass(byte)`. It returns `'null'`, `'space'`, `'control'`, `'printable'` or `'high'`. On a terminal, `xb dump` shows these in grey, green, magenta, cyan and yellow.",
  );
}
