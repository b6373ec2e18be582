import { type Command, InvalidArgumentError, Option } from 'commander';
import { addExamples } from '../../examples.ts';
import { UsageError } from '../../failure.ts';
import { collect, wholeNumber } from '../../flags.ts';
import { addInputFlags, resolveInputs } from '../../io/input.ts';
import { addOutputFlag, withOutput } from '../../io/output.ts';
import type { HashFlags } from './flags.ts';
import { FORMATS } from './formats.ts';
import { createJobs } from './job.ts';
import { printDigests } from './print.ts';

const CHECK_ONLY = {
  quiet: '--quiet',
  status: '--status',
  strict: '--strict',
  warn: '--warn',
  ignoreMissing: '--ignore-missing',
} as const;

function readSeed(text: string): bigint {
  if (/^(\d+|0x[\da-f]+)$/i.test(text)) return BigInt(text);
  throw new InvalidArgumentError('Give an unsigned whole number, in decimal or with 0x.');
}

async function run(files: string[], flags: HashFlags): Promise<void> {
  for (const [key, flag] of Object.entries(CHECK_ONLY)) {
    if (key in flags && !flags.check && flags.expect === undefined)
      throw new UsageError(`${flag} has a meaning only with -c`);
  }
  const inputs = await resolveInputs(files, flags);
  const jobs = await createJobs(flags);
  await withOutput(flags.output, async (write) => {
    if (flags.list) (await import('./list.ts')).listAll(flags, write);
    else if (flags.check) await (await import('./check.ts')).checkFiles(inputs, jobs, flags, write);
    else if (flags.expect !== undefined)
      await (await import('./expect.ts')).checkExpected(inputs, flags.expect, jobs, flags, write);
    else await printDigests(inputs, jobs, flags, write);
    // A mismatch is the report's result, but a list that lacks a file must not replace a whole one.
    if (flags.output && process.exitCode && !flags.check && flags.expect === undefined) {
      throw new Error(`${flags.output}: Left as it was`);
    }
  });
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
    .option('--expect <value>', 'compare with this digest, in any of the formats')
    .addOption(new Option('--format <name>', 'how to write a digest').choices(Object.keys(FORMATS)))
    .option('--seed <number>', 'for Murmur and xxHash', readSeed)
    .option('--length <bytes>', 'of the output, for SHAKE and BLAKE', wholeNumber(1))
    .option('--hmac-key-file <file>', "compute an HMAC, keyed with this file's exact bytes")
    .option('--tag', 'write BSD-style lines')
    .option('-b, --binary', 'mark each name with "*"')
    .option('-t, --text-mode', 'do not mark it (the default); the bytes hashed are the same')
    .option('-z, --zero', 'end lines with NUL, and do not escape names')
    .option('--quiet', 'with -c: print nothing for a file that is OK')
    .option('--status', 'with -c: answer by the exit status alone')
    .option('--strict', 'with -c: fail on a malformed line')
    .option('-w, --warn', 'with -c: name each malformed line')
    .option('--ignore-missing', 'with -c: pass over files that do not exist')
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
    .action(run);
  addOutputFlag(addInputFlags(command));
  addExamples(command, [
    ['xb hash *.iso -o SHA256SUMS', 'as sha256sum does'],
    ['xb hash -c SHA256SUMS', 'check a GNU, BSD or SFV file'],
    ['xb hash -a md5,sha1,crc32 disk.img', 'three digests in one pass'],
    ["xb hash -a crc-16/modbus --hex '01 03 00 00 00 0A'", "a device's CRC"],
    ['xb hash -a md5 --format signed-bytes --text abc', 'as Java prints it'],
  ]);
}
