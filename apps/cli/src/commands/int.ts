import {
  bytesToBigInt,
  formatInteger,
  type IntegerOptions,
  intToBytes,
  parseInteger,
} from '@x/bits';
import { encodeHex } from '@x/hex';
import { type Command, Option } from 'commander';
import { addAdvice } from '../advice.ts';
import { addExamples } from '../examples.ts';
import { UsageError } from '../failure.ts';
import { wholeNumber } from '../flags.ts';
import { formatColumns } from '../io/columns.ts';
import { addInputFlags, type InputFlags, readWhole, resolveInput } from '../io/input.ts';
import { assertFits } from '../io/memory.ts';
import { addOutputFlag, type OutputFlags, withOutput } from '../io/output.ts';
import { toJson } from '../io/terminal.ts';

interface IntFlags extends InputFlags, OutputFlags, Pick<IntegerOptions, 'endian'> {
  bits?: number;
  radix?: number;
  file?: string;
  json?: boolean;
}

interface Integer {
  value: bigint;
  /** The width to use if none is chosen. */
  bits: number;
}

type Form = 'unsigned' | 'signed' | 'hex' | 'octal' | 'binary' | 'bigEndian' | 'littleEndian';
type IntForms = { bits: number } & Record<Form, string>;

/** 1 MiB, beyond which writing a value in decimal takes too long. */
const MAX_BITS = 2 ** 23;

/** The heap that the report needs for each byte of the integer. */
const EXPANSION = 100;

function readText(text: string, { radix, endian }: IntFlags): Integer {
  if (endian) throw new UsageError('--endian is for bytes: give them with --hex, --text or --file');
  const value = parseInteger(text, { radix });
  const { length } = intToBytes(value, { signed: value < 0n });
  return { value, bits: ([1, 2, 4, 8].find((usual) => usual >= length) ?? length) * 8 };
}

async function readBytes(flags: IntFlags): Promise<Integer> {
  if (flags.radix) throw new UsageError('--radix is for a value, not for bytes');
  const bytes = await readWhole(await resolveInput(flags.file, flags));
  if (bytes.length === 0) throw new RangeError('The input is empty: give at least one byte');
  if (bytes.length * 8 > MAX_BITS) {
    throw new RangeError('Too large: an integer may take up to 1 MiB');
  }
  return { value: bytesToBigInt(bytes, { endian: flags.endian }), bits: bytes.length * 8 };
}

function describe(value: bigint, bits: number): IntForms {
  const hex = formatInteger(value, { radix: 16, bits });
  const unsigned = BigInt.asUintN(bits, value);
  const bytes = intToBytes(unsigned, { length: Math.ceil(bits / 8) });
  return {
    bits,
    unsigned: `${unsigned}`,
    signed: `${BigInt.asIntN(bits, value)}`,
    hex,
    octal: formatInteger(value, { radix: 8, bits }),
    binary: formatInteger(value, { radix: 2, bits }),
    bigEndian: encodeHex(bytes),
    littleEndian: encodeHex(bytes.reverse()),
  };
}

/** Groups are counted from the right. */
function spaced(digits: string, size: number): string {
  const groups: string[] = [];
  for (let end = digits.length; end > 0; end -= size) {
    groups.push(digits.substring(end - size, end));
  }
  return groups.reverse().join(' ');
}

function render(report: IntForms): string {
  return formatColumns([
    ['bits', `${report.bits}`],
    ['unsigned', report.unsigned],
    ['signed', report.signed],
    ['hex', report.hex],
    ['octal', report.octal],
    ['binary', spaced(report.binary, 8)],
    ['big-endian', spaced(report.bigEndian, 2)],
    ['little-endian', spaced(report.littleEndian, 2)],
  ]);
}

/** Commander reads -15 as an operand, but mistakes -0x80 and -1_000 for flags. */
function allowNegativeOperand(command: Command): void {
  const parse = command.parseOptions.bind(command);
  command.parseOptions = (words) => {
    const parsed = parse(words);
    const [first = '', ...others] = parsed.unknown;
    if (!/^-\d/.test(first)) return parsed;
    const { operands, unknown } = parse(others);
    return { operands: [...parsed.operands, first, ...operands], unknown };
  };
}

async function run(text: string | undefined, flags: IntFlags): Promise<void> {
  const inputs = [text, flags.hex, flags.text, flags.file].filter((given) => given !== undefined);
  if (inputs.length !== 1) {
    throw new UsageError('Give one value, or bytes with one of --hex, --text and --file');
  }
  const { value, bits } = text === undefined ? await readBytes(flags) : readText(text, flags);
  const width = flags.bits ?? bits;
  assertFits(Math.ceil(width / 8), EXPANSION);
  const report = describe(value, width);
  await withOutput(flags.output, (write) => write(flags.json ? toJson(report) : render(report)));
}

export function define(command: Command): void {
  addAdvice(command, { 'does-not-fit': ({ needed }) => `use --bits ${needed} or more` });
  command
    .argument('[value]', 'a whole number of any size: decimal, or with 0x, 0o or 0b')
    .option(
      '-b, --bits <count>',
      'the width; by default the first of 8, 16, 32 and 64 that fits',
      wholeNumber(1, MAX_BITS),
    )
    .option('--radix <base>', 'the radix of a value without a prefix', wholeNumber(2, 36));
  addInputFlags(command)
    .option('--file <path>', 'read the bytes of this file as the number; - is standard input')
    .addOption(
      new Option('--endian <order>', 'the order of input bytes; big by default').choices([
        'big',
        'little',
      ]),
    )
    .option('--json', 'report as JSON');
  allowNegativeOperand(addOutputFlag(command).action(run));
  addExamples(command, [
    ['xb int -15', "a negative number in two's complement"],
    ['xb int 0xF0BDC0 --bits 24', 'what a 24-bit register means as a signed number'],
    ["xb int --hex '04 42' --endian little", 'read two bytes as a number'],
  ]);
}
