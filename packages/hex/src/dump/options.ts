import { assertInteger, assertString, readChoice, readFlag } from '@x/internal';

/** The output of `xxd`, `hexdump -C`, `xxd -b`, `xxd -p` and `xxd -i`. */
export type DumpStyle = 'xxd' | 'hexdump' | 'bits' | 'plain' | 'include';

export interface FormatDumpOptions {
  style?: DumpStyle;
  /** Bytes in a row, up to 256. `plain` and `include` have no limit, and `plain` takes 0 for one line. */
  columns?: number;
  /** For `xxd` and `bits`: bytes between spaces, or 0 for no spaces. */
  group?: number;
  upper?: boolean;
  /** The offset to show for the first byte. */
  offset?: number;
  /** For `hexdump`: whether repeated rows become `*`, as they do by default. */
  squeeze?: boolean;
  /** For `include`: declares an array named after this. Without it, only the values are written. */
  name?: string;
  /** In the styles with a text column: wraps each byte's digits, and its character, as for colour. */
  paint?(text: string, byte: number, offset: number): string;
}

export type Settings = Required<Omit<FormatDumpOptions, 'name' | 'paint'>> &
  Pick<FormatDumpOptions, 'name' | 'paint'>;

const DEFAULT_COLUMNS = { xxd: 16, hexdump: 16, bits: 6, plain: 30, include: 12 };

/** As in xxd. */
const MAX_COLUMNS = 256;

export function readSettings(options: FormatDumpOptions | undefined): Settings {
  const style = readChoice(options, 'style', ['xxd', 'hexdump', 'bits', 'plain', 'include']);
  const {
    columns = DEFAULT_COLUMNS[style],
    group = style === 'bits' ? 1 : 2,
    offset = 0,
    name,
    paint,
  } = options ?? {};
  const isBare = style === 'plain' || style === 'include';
  assertInteger(columns, 'columns', style === 'plain' ? 0 : 1, isBare ? undefined : MAX_COLUMNS);
  assertInteger(group, 'group');
  assertInteger(offset, 'offset');
  if (name !== undefined) assertString(name);
  if (paint !== undefined && typeof paint !== 'function') {
    throw new TypeError('paint must be a function');
  }
  const upper = readFlag(options, 'upper');
  const squeeze = readFlag(options, 'squeeze', true) && style === 'hexdump';
  return { style, columns, group, upper, offset, squeeze, name, paint };
}
