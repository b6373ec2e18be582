import { type BitOrderOptions, BitReader, formatInteger } from '@x/bits';
import { type Command, Option } from 'commander';
import { addExamples } from '../../examples.ts';
import { UsageError } from '../../failure.ts';
import { formatColumns } from '../../io/columns.ts';
import { withInput } from '../../io/input.ts';
import { withOutput } from '../../io/output.ts';
import { toJson, visible } from '../../io/terminal.ts';
import { addSourceFlags, resolveSource, type Source, type SourceFlags } from './source.ts';

interface FieldsFlags extends SourceFlags, BitOrderOptions {
  json?: boolean;
}

interface BitField {
  name: string;
  offset: number;
  bits: number;
  signed: boolean;
}

interface UnpackedFields {
  fields: (BitField & { value: bigint; hex: string; binary: string })[];
  unreadBits: number;
}

/** 1 MiB, beyond which writing a value in decimal takes too long. */
const MAX_BITS = 2 ** 23;

function parseLayout(layout: string): BitField[] {
  let offset = 0;
  return layout.split(',').map((item, index) => {
    const colon = item.lastIndexOf(':');
    const width = /^([su]?)([1-9]\d*)$/i.exec(item.slice(colon + 1).trim());
    if (!width) {
      throw new UsageError(`"${item}" is not a field: write NAME:BITS, as in version:4,delta:s12`);
    }
    const name = item.substring(0, colon).trim() || `${index + 1}`;
    const field = { name, offset, bits: Number(width[2]), signed: /s/i.test(width[1]) };
    offset += field.bits;
    if (offset > MAX_BITS) throw new UsageError('Too large: the fields may take up to 1 MiB');
    return field;
  });
}

/** At least `length` bytes from the start, if there are that many, and the size of the whole. */
async function readStart(
  source: Source,
  length: number,
): Promise<[start: Uint8Array, size: number]> {
  const parts: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of source.chunks()) {
    if (size < length) parts.push(new Uint8Array(chunk));
    size += chunk.length;
    if (size >= length && source.size && source.size >= size) {
      return [Buffer.concat(parts), source.size];
    }
  }
  return [Buffer.concat(parts), size];
}

async function cut(
  source: Source,
  layout: BitField[],
  { order }: FieldsFlags,
): Promise<UnpackedFields> {
  const needed = layout.reduce((sum, field) => sum + field.bits, 0);
  const [bytes, size] = await readStart(source, Math.ceil(needed / 8));
  const available = size * 8 - source.spareBits;
  if (needed > available) {
    throw new RangeError(`The fields take ${needed} bits, but the input has ${available}`);
  }
  const reader = new BitReader(bytes, { order });
  const fields = layout.map((field) => {
    const { bits, signed } = field;
    const value = reader.readBigInt(bits, { signed });
    const [hex, binary] = [16, 2].map((radix) => formatInteger(value, { radix, bits }));
    return { ...field, value, hex, binary };
  });
  return { fields, unreadBits: available - needed };
}

function render({ fields, unreadBits }: UnpackedFields): string {
  const rows = fields.map(({ name, offset, bits, value, hex, binary }) => [
    visible(name),
    `${offset}`,
    `${bits}`,
    `${value}`,
    hex,
    binary,
  ]);
  const rest =
    unreadBits > 0 ? `${unreadBits} more ${unreadBits > 1 ? 'bits' : 'bit'} not read\n` : '';
  return formatColumns([['field', 'offset', 'bits', 'value', 'hex', 'binary'], ...rows]) + rest;
}

export function defineFields(parent: Command): void {
  const command = parent
    .command('fields')
    .description('Cut the start of the input into named fields')
    .argument('<layout>', 'NAME:BITS, separated by commas; NAME:sBITS for a signed field')
    .addOption(
      new Option('--order <end>', 'which bit of each byte comes first: the highest or the lowest')
        .choices(['msb', 'lsb'])
        .default('msb'),
    )
    .option('--json', 'report as JSON');
  addSourceFlags(command).action(
    async (text: string, file: string | undefined, flags: FieldsFlags) => {
      const layout = parseLayout(text);
      const source = await resolveSource(file, flags);
      if (source.spareBits > 0 && flags.order === 'lsb') {
        throw new UsageError(`--order lsb needs whole bytes: add ${source.spareBits} bits`);
      }
      const report = await withInput(source, () => cut(source, layout, flags));
      await withOutput(flags.output, (write) =>
        write(flags.json ? toJson(report) : render(report)),
      );
    },
  );
  addExamples(command, [
    [
      'xb bits fields kind:4,id:32,flags:4 --hex 8775099110',
      'fields may start and end inside a byte',
    ],
    ['xb bits fields final:1,type:2 --order lsb block.deflate', 'lowest bit first, as in DEFLATE'],
  ]);
}
