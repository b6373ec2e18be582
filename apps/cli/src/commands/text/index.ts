import { type Command, Option } from 'commander';
import { addExamples } from '../../examples.ts';
import { addInputFlags, type InputFlags, resolveInputs } from '../../io/input.ts';
import { addOutputFlag, type OutputFlags, withOutput } from '../../io/output.ts';
import { listCharsets, resolveCharset } from './charsets.ts';
import { type Plan, transcodeInput } from './transcode.ts';

interface TextFlags extends InputFlags, OutputFlags {
  from?: string;
  to: string;
  skip?: boolean;
  replace?: boolean;
  bom?: Plan['bom'];
  list?: boolean;
}

/** iconv's other spelling of -c. */
const IGNORE = /\/\/(ignore)?$/i;

async function run(files: string[], flags: TextFlags): Promise<void> {
  if (flags.list) return withOutput(flags.output, async (write) => write(await listCharsets()));
  const skips = flags.skip || IGNORE.exec(flags.to)?.[1];
  const plan: Plan = {
    from:
      flags.from === undefined ? undefined : await resolveCharset(flags.from.replace(/\/\/$/, '')),
    to: await resolveCharset(flags.to.replace(IGNORE, '')),
    invalid: skips ? 'skip' : flags.replace ? 'replace' : 'error',
    bom: flags.bom,
  };
  const inputs = await resolveInputs(files, flags);
  await withOutput(flags.output, async (write) => {
    for (const input of inputs) await transcodeInput(input, plan, input === inputs[0], write);
  });
}

export function define(command: Command): void {
  command
    .argument('[files...]', 'inputs, joined in order; standard input by default')
    .option('-f, --from <charset>', "the input's charset; by default that of its mark, or UTF-8")
    .option('-t, --to <charset>', "the output's charset", 'utf-8')
    .addOption(new Option('-c, --skip', 'leave out what cannot be converted').conflicts('replace'))
    .option('--replace', 'write ? or U+FFFD for what cannot be converted')
    .addOption(
      new Option('--bom <rule>', 'what becomes of a byte-order mark').choices([
        'keep',
        'strip',
        'add',
      ]),
    )
    .option('-l, --list', 'list the charsets and their labels');
  addOutputFlag(addInputFlags(command)).action(run);
  addExamples(command, [
    ['xb text -f windows-1251 old.txt -o new.txt', 'a legacy file to UTF-8'],
    ['xb text export.csv', 'a UTF-16 file with a mark to UTF-8'],
    ['xb text --bom add table.csv -o excel.csv', 'UTF-8 with the mark that Excel looks for'],
    ['xb text -t shift_jis -c notes.txt', 'leave out what Shift_JIS lacks'],
  ]);
}
