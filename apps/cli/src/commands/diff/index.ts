import type { Command } from 'commander';
import { addExamples } from '../../examples.ts';
import { failQuietly, InputError, UsageError } from '../../failure.ts';
import { wholeNumber } from '../../flags.ts';
import { fileInput } from '../../io/input.ts';
import { addOutputFlag, type OutputFlags, withOutput } from '../../io/output.ts';
import { wantsColour } from '../../io/terminal.ts';
import { compareInputs } from './compare.ts';
import { createJsonReport, createTextReport } from './report.ts';

interface DiffFlags extends OutputFlags {
  columns: number;
  maxRows?: number;
  silent?: boolean;
  json?: boolean;
}

async function compare(first: string, second: string, flags: DiffFlags): Promise<void> {
  const { columns, maxRows = Number.POSITIVE_INFINITY } = flags;
  const inputs = [fileInput(first), fileInput(second)] as const;
  if (flags.silent) {
    const { firstOffset } = await compareInputs(inputs, columns, () => false);
    return failQuietly(firstOffset === null ? 0 : 1);
  }
  await withOutput(flags.output, async (write) => {
    const isColoured = (flags.output ?? '-') === '-' && wantsColour();
    const report = flags.json
      ? createJsonReport(write)
      : createTextReport(write, [first, second], columns, isColoured);
    let shown = 0;
    const summary = await compareInputs(inputs, columns, (row) => {
      // The status is set first, since the reader may leave before the report ends.
      failQuietly(1);
      if (shown++ < maxRows) report.row(row);
      return true;
    });
    report.end(summary);
  });
}

async function run(first: string, second: string, flags: DiffFlags): Promise<void> {
  if (first === '-' && second === '-') throw new UsageError('Only one side can be standard input');
  try {
    await compare(first, second, flags);
  } catch (error) {
    // As in cmp, 1 says that the files differ, so all trouble exits 2.
    throw error instanceof InputError ? new UsageError(error.message, { cause: error }) : error;
  }
}

export function define(command: Command): void {
  command
    .argument('<a>', 'a file, or - for standard input')
    .argument('<b>', 'the file to compare it with')
    .option('-c, --columns <bytes>', 'bytes in a row', wholeNumber(1, 256), 8)
    .option(
      '--max-rows <rows>',
      'show no more rows than this; all are still counted',
      wholeNumber(),
    )
    .addOption(
      command
        .createOption('-s, --silent', 'only set the exit status')
        .conflicts(['json', 'output']),
    )
    .option('--json', 'report as JSON');
  addOutputFlag(command).action(run);
  addExamples(command, [
    ['xb diff old.bin new.bin', 'the rows that differ, side by side'],
    ['xb diff --max-rows 10 a.img b.img', 'the first ten, and a count of all'],
    ['xb diff -s a.bin b.bin && echo same', 'exit 0 if alike, 1 if not, 2 on trouble'],
  ]);
}
