import { type Command, InvalidArgumentError, Option } from 'commander';
import { addExamples } from '../../examples.ts';
import { UsageError } from '../../failure.ts';
import { wholeNumber } from '../../flags.ts';
import { addInputFlags, resolveInput } from '../../io/input.ts';
import { addOutputFlag, withOutput } from '../../io/output.ts';
import type { DumpFlags } from './flags.ts';
import { acceptXxdSpellings } from './spellings.ts';
import { writeDump } from './write.ts';

/** A number as xxd reads it: decimal, hex after `0x`, or octal after `0`. */
function count(text: string): number {
  if (!/^0\d+$/.test(text)) return wholeNumber()(text);
  if (/^[0-7]{1,17}$/.test(text)) return Number.parseInt(text, 8);
  throw new InvalidArgumentError('A leading 0 means octal, as in xxd. Write 0x before hex.');
}

function signedCount(text: string): number {
  return count(text.replace(/^[+-]/, '')) * (text.startsWith('-') ? -1 : 1);
}

async function run(file: string | undefined, flags: DumpFlags): Promise<void> {
  if (flags.name !== undefined && !flags.include) {
    throw new UsageError("-n names the array of -i; for hexdump's -n, use -l");
  }
  const input = await resolveInput(file, flags);
  const work = flags.reverse ? (await import('./restore.ts')).restoreDump : writeDump;
  await withOutput(flags.output, (write) => work(input, flags, write));
}

export function define(command: Command): void {
  const options = [
    new Option('-c, --columns <bytes>', 'bytes in a row').argParser(count),
    new Option('-g, --group <bytes>', 'bytes between spaces; 0 for no spaces').argParser(count),
    new Option(
      '-s, --seek <offset>',
      'start here, or this far from the end if negative; with -r, add this to each offset',
    ).argParser(signedCount),
    new Option('-l, --length <bytes>', 'stop after this many bytes')
      .argParser(count)
      .conflicts('reverse'),
    new Option('-u, --upper', 'write upper-case digits'),
    new Option('-b, --bits', 'write bits').conflicts(['plain', 'include', 'canonical']),
    new Option('-p, --plain', 'write only hex').conflicts(['include', 'canonical']),
    new Option('-i, --include', 'write a C array').conflicts(['canonical', 'reverse']),
    new Option('-n, --name <name>', "with -i: the array's name"),
    new Option('-C, --canonical', 'write what hexdump -C writes').conflicts('group'),
    new Option('-v, --no-squeeze', 'with -C: write repeated rows, not *'),
    new Option('-r, --reverse', 'turn a dump back into bytes'),
    new Option('--max-fill <bytes>', 'with -r: the most that gaps and * lines may add')
      .argParser(count)
      .default(2 ** 32, '4 GiB'),
  ];
  command.argument('[file]', 'standard input by default');
  for (const option of options) command.addOption(option);
  addOutputFlag(addInputFlags(command)).action(run);
  acceptXxdSpellings(command);
  addExamples(command, [
    ['xb dump -l 64 photo.jpg', 'the first 64 bytes'],
    ['xb dump -C -s -32 archive.zip', 'the last 32, in the form of hexdump -C'],
    ['xb dump -i logo.png -o logo.h', 'a C array'],
    [
      'xb dump -r edited.txt -o patched.bin',
      'a dump from xxd, hexdump -C, od or Wireshark to bytes',
    ],
  ]);
}
