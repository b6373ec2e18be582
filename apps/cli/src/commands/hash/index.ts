import { FORMATS } from '@x/checksums';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { addExamples } from '../../examples.ts';
import { asVerdict, UsageError } from '../../failure.ts';
import { collect, wholeNumber } from '../../flags.ts';
import { addInputFlags, resolveInputs } from '../../io/input.ts';
import { addOutputFlag, withOutput } from '../../io/output.ts';
import { writesToTerminal } from '../../io/terminal.ts';
import type { HashFlags } from './flags.ts';
import { printDigests } from './print.ts';
import { createReport, type HashReport } from './report.ts';
import { readSetup } from './setup.ts';
import { resolveSources } from './sources.ts';

const CHECK_ONLY = {
  quiet: '--quiet',
  status: '--status',
  strict: '--strict',
  warn: '--warn',
  ignoreMissing: '--ignore-missing',
} as const;

const VERBOSITY = ['quiet', 'status', 'warn'];

function readSeed(text: string): bigint {
  if (/^(\d+|0x[\da-f]+)$/i.test(text)) return BigInt(text);
  throw new InvalidArgumentError('Give an unsigned whole number, in decimal or with 0x.');
}

function readBits(text: string): number {
  const bits = wholeNumber()(text);
  if (bits % 8 === 0) return bits;
  throw new InvalidArgumentError('Give a multiple of 8.');
}

async function perform(files: string[], flags: HashFlags, report: HashReport): Promise<void> {
  if (flags.list) return (await import('./list.ts')).listAll(flags, report.write);
  const setup = await readSetup(flags);
  if (flags.check) {
    const { checkLists } = await import('./check.ts');
    return checkLists(await resolveInputs(files, flags), setup, flags, report);
  }
  const sources = await resolveSources(files, flags);
  if (flags.expect !== undefined) {
    const { checkExpected } = await import('./expect.ts');
    return checkExpected(sources, flags.expect, setup, flags, report);
  }
  if (flags.raw && sources.names.length > 1) throw new UsageError('--raw takes only one input');
  await printDigests(sources, setup, flags, report);
}

async function run(files: string[], flags: HashFlags): Promise<void> {
  const isCheck = flags.check || flags.expect !== undefined;
  for (const [key, flag] of Object.entries(CHECK_ONLY)) {
    if (flags[key as keyof HashFlags] && !isCheck)
      throw new UsageError(`${flag} has a meaning only with -c`);
  }
  const writeReport = (): Promise<void> =>
    withOutput(flags.output, async (write, isDraft) => {
      const report = createReport(write, writesToTerminal(flags.output));
      try {
        await perform(files, flags, report);
      } finally {
        report.flush();
      }
      // A mismatch is the report's result, but a list that lacks a file must not replace a whole one.
      if (process.exitCode && !isCheck && isDraft)
        throw new Error(`${flags.output}: Left as it was`);
    });
  await (isCheck ? asVerdict(writeReport) : writeReport());
}

export function define(command: Command): void {
  command
    .argument('[files...]', 'inputs; standard input by default')
    .option(
      '-a, --algorithm <names>',
      'sha256 by default; repeat it or use commas for several in one pass',
      collect,
    )
    .addOption(
      new Option('-c, --check', 'read checksum files and check what they list').conflicts([
        'tag',
        'zero',
        'binary',
        'textMode',
        'expect',
      ]),
    )
    .option(
      '--expect <value>',
      'compare with this digest or checksum line, as it was published',
      collect,
    )
    .addOption(
      new Option('-r, --recursive', 'hash the files in each folder and below it').conflicts([
        'check',
        'text',
        'hex',
      ]),
    )
    .option(
      '-j, --jobs <threads>',
      'hash in this many threads; by default one for each core, if there is enough work',
      wholeNumber(1, 256),
    )
    .addOption(new Option('--format <name>', 'how to write a digest').choices(Object.keys(FORMATS)))
    .option('--base64', 'the same as --format base64')
    .addOption(
      new Option('--raw', 'write only the bytes of the digest').conflicts([
        'check',
        'expect',
        'format',
        'base64',
        'json',
      ]),
    )
    .option('--seed <number>', 'for Murmur and xxHash, or the CRC so far', readSeed)
    .option('--length <bytes>', 'bytes of digest, for SHAKE and BLAKE', wholeNumber(1))
    .addOption(
      new Option('-l, --bits <bits>', 'the same length in bits, as b2sum and cksum take it')
        .argParser(readBits)
        .conflicts('length'),
    )
    .option('--hmac-key-file <file>', "compute an HMAC, keyed with this file's exact bytes")
    .option('--tag', 'write BSD-style lines')
    .option('--untagged', 'write GNU-style lines, even for several algorithms')
    .option('-b, --binary', 'mark each name with "*"')
    .option('-t, --text-mode', 'do not mark it (the default); the bytes hashed are the same')
    .option('-z, --zero', 'end lines with NUL, and do not escape names')
    .option('--quiet', 'with -c: print nothing for a file that is OK')
    .option('--status', 'with -c: answer by the exit status alone')
    .option('--strict', 'with -c: fail on a malformed line')
    .option('-w, --warn', 'with -c: name each malformed line')
    .option('--ignore-missing', 'with -c: skip files that do not exist')
    .option('--list', 'list the algorithms')
    .addOption(
      new Option('--json', 'write the digests or the list as JSON').conflicts([
        'check',
        'expect',
        'tag',
        'zero',
      ]),
    )
    .on('option:text-mode', () => command.setOptionValue('binary', undefined))
    .on('option:base64', () => command.setOptionValueWithSource('format', 'base64', 'cli'))
    .on('option:untagged', () => command.setOptionValue('tag', false))
    .action(run);
  // As in sha256sum, the last of these three decides.
  for (const last of VERBOSITY) {
    command.on(`option:${last}`, () => {
      for (const each of VERBOSITY) command.setOptionValue(each, each === last || undefined);
    });
  }
  addOutputFlag(addInputFlags(command));
  addExamples(command, [
    ['xb hash *.iso -o SHA256SUMS', 'as sha256sum does'],
    ['xb hash -r photos -o SHA256SUMS', 'every file in a folder'],
    ['xb hash -c SHA256SUMS', 'check a list from sha256sum, openssl, certutil or Get-FileHash'],
    ['xb hash --expect md5:900150983cd24fb0d6963f7d28e17f72 a.txt', 'check one download'],
    ['xb hash -a md5,sha1,crc32 disk.img', 'three digests in one pass'],
    ["xb hash -a crc-16/modbus --hex '01 03 00 00 00 0A'", "a device's CRC"],
    ['xb hash -a md5 --format signed-bytes --text abc', 'as Java prints it'],
  ]);
}
