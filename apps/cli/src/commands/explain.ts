import { fstatSync } from 'node:fs';
import { splitField } from '@x/checksums';
import {
  type ExplainOptions,
  type ExplainReport,
  explainStream,
  type ReproduceOptions,
  reproduceStream,
} from '@x/explain';
import { parseHex } from '@x/hex';
import { isXbError } from '@x/internal';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { addAdvice } from '../advice.ts';
import { addExamples } from '../examples.ts';
import { asVerdict, describeError, failQuietly, UsageError, warn } from '../failure.ts';
import { collect } from '../flags.ts';
import { argumentBytes, readArguments } from '../io/argument.ts';
import {
  bytesInput,
  fileInput,
  type Input,
  isStandardInput,
  readWhole,
  resolveInput,
  tryStat,
  withInput,
} from '../io/input.ts';
import { addOutputFlag, type OutputFlags, withOutput } from '../io/output.ts';
import { startProgress } from '../io/progress.ts';
import { toJson, visible } from '../io/terminal.ts';
import { renderExplanations } from '../reports/explain.ts';
import { showSearch } from '../reports/search-progress.ts';

type Field = [name: string, value: Uint8Array];

/** Faults that the library finds in the flags, and not in the input. */
const USAGE_REASONS = ['too-many-fields', 'field-too-large', 'missing-field'];

interface ExplainFlags extends OutputFlags {
  text?: string[];
  hex?: string[];
  key?: string;
  keyHex?: Uint8Array;
  keyFile?: string;
  salt?: string;
  saltHex?: Uint8Array;
  field?: Field[];
  fieldHex?: Field[];
  mine?: string;
  seed?: bigint;
  showKey?: boolean;
  recipe?: string;
  json?: boolean;
}

function readSeed(text: string): bigint {
  if (/^(\d+|0x[\da-f]+)$/i.test(text) && BigInt(text) >> 64n === 0n) return BigInt(text);
  throw new InvalidArgumentError('Give a whole number of up to 64 bits.');
}

function readMine(value: string, earlier: string | undefined): string {
  if (earlier === undefined) return value;
  throw new InvalidArgumentError('Give it once, for the first input.');
}

function readHex(text: string): Uint8Array {
  try {
    return parseHex(text);
  } catch (error) {
    throw isXbError(error) ? new InvalidArgumentError(describeError(error)) : error;
  }
}

/** Collects NAME=VALUE, or a header's "Name: value". */
function collectField(read: (value: string) => Uint8Array) {
  return (text: string, earlier: Field[] = []): Field[] => {
    const field = splitField(text);
    if (!field) throw new InvalidArgumentError('Give it as NAME=VALUE.');
    const [name, value] = field;
    return [...earlier, [name, read(value)]];
  };
}

/** The parts of the message besides the input. */
async function readParts(flags: ExplainFlags): Promise<ReproduceOptions> {
  const fields = [...(flags.field ?? []), ...(flags.fieldHex ?? [])];
  const repeated = fields.find(([name], at) => fields.findIndex(([other]) => other === name) < at);
  if (repeated) throw new UsageError(`The field "${repeated[0]}" is given twice`);
  const [key, salt] = [flags.key, flags.salt].map((text) =>
    text === undefined ? text : argumentBytes(text),
  );
  const fromFile =
    flags.keyFile === undefined ? undefined : await readWhole(fileInput(flags.keyFile));
  return {
    key: key ?? flags.keyHex ?? fromFile,
    salt: salt ?? flags.saltHex,
    fields: Object.fromEntries(fields),
  };
}

/** Standard input. But with fields the input is optional, so nobody is asked to type one. */
function defaultInput({ field, fieldHex }: ExplainFlags): Input {
  return (field ?? fieldHex) && fstatSync(0).isCharacterDevice()
    ? bytesInput('--text', new Uint8Array())
    : fileInput('-');
}

/** The inputs that `--text` or `--hex` give, in order. */
function flagInputs({ text = [], hex = [] }: ExplainFlags): Promise<Input[]> {
  return Promise.all([
    ...text.map((each) => resolveInput(undefined, { text: each })),
    ...hex.map((each) => resolveInput(undefined, { hex: each })),
  ]);
}

/** A path that a command can read again. A pipe's content is spelt out instead. */
function pathOf(input: Input): string | undefined {
  const isPassing =
    isStandardInput(input.name) || /^(--text$|--hex$|\/dev\/fd|\/proc\/self\/)/.test(input.name);
  return input.size === undefined || isPassing ? undefined : input.name;
}

async function pairUp(words: string[], flags: ExplainFlags): Promise<[expected: string, Input][]> {
  const given = await flagInputs(flags);
  if (words.length === 0) throw new UsageError('Give the value that the other program printed');
  if (given.length === words.length) return words.map((word, at) => [word, given[at]]);
  if (given.length === 0 && words.length === 1) return [[words[0], defaultInput(flags)]];
  if (given.length > 0 || words.length % 2 === 1) {
    throw new UsageError(
      'Give one file, --text or --hex for each expected value, and quote a value that has spaces',
    );
  }
  return words.flatMap((word, at) => (at % 2 === 0 ? [[word, fileInput(words[at + 1])]] : []));
}

/** Runs work on an input. Faults that are not in reading it lie in the arguments. */
async function withArguments<Result>(input: Input, work: () => Promise<Result>): Promise<Result> {
  return withInput(input, () =>
    work().catch((error) => {
      const isUsage =
        isXbError(error) && (error instanceof SyntaxError || USAGE_REASONS.includes(error.reason));
      throw isUsage ? new UsageError(describeError(error)) : error;
    }),
  );
}

/** Told by what each shell puts in the environment. Every program on Windows has `PSModulePath`. */
function shellAtHand({ env, platform } = process): ExplainOptions['shell'] {
  if (platform !== 'win32') return env.PSModulePath ? 'powershell' : 'sh';
  if (env.MSYSTEM ?? env.SHELL) return 'sh';
  // PowerShell adds the user's own modules to the machine's two folders.
  return (env.PSModulePath ?? '').split(';').length > 2 ? 'powershell' : 'cmd';
}

async function search(words: string[], flags: ExplainFlags): Promise<ExplainReport> {
  const [[expected, input], ...rest] = await pairUp(words, flags);
  if (tryStat(expected)?.isFile()) {
    warn(`"${expected}" is taken as the value; for that file's content, give "$(cat FILE)"`);
  }
  const samples = [];
  for (const [value, other] of rest)
    samples.push({ expected: value, input: await readWhole(other) });
  const keyFile = flags.keyFile === undefined ? undefined : pathOf(fileInput(flags.keyFile));
  const options = {
    ...(await readParts(flags)),
    samples,
    mine: flags.mine,
    seed: flags.seed,
    shell: shellAtHand(),
    file: pathOf(input),
    keyFile,
  };
  const { callbacks, finish } = showSearch(input);
  return withArguments(input, () =>
    explainStream(input, expected, { ...options, ...callbacks }),
  ).finally(finish);
}

async function follow(recipe: string, files: string[], flags: ExplainFlags): Promise<string> {
  const [input = defaultInput(flags), extra] = [
    ...files.map(fileInput),
    ...(await flagInputs(flags)),
  ];
  if (extra) throw new UsageError('With --recipe give one input, and no expected value');
  const parts = { ...(await readParts(flags)), file: pathOf(input) };
  const bar = startProgress(input.name, input.size);
  async function* chunks(): AsyncGenerator<Uint8Array> {
    for await (const chunk of input.chunks()) {
      yield chunk;
      bar.advance(chunk.length);
    }
  }
  return withArguments(input, () =>
    reproduceStream({ size: input.size, chunks }, recipe, parts),
  ).finally(bar.finish);
}

async function run(given: string[], flags: ExplainFlags): Promise<void> {
  const all = readArguments();
  const quoted = all.includes('--') ? all.slice(all.indexOf('--') + 1) : [];
  // Commander keeps the `--` if a word before it looked like an option.
  const words = given.filter((word, at) => word !== '--' || at >= given.length - quoted.length);
  // Unknown options are let through, since an expected value may begin with a minus sign.
  const stray = words.find(
    (word) => /^(--[a-z][a-z-]{0,14}(=.+)?|-[a-z])$/.test(word) && !quoted.includes(word),
  );
  if (stray) throw new UsageError(`Unknown option '${stray.split('=')[0]}'`);
  if (flags.recipe !== undefined) {
    const value = await follow(flags.recipe, words, flags);
    return withOutput(flags.output, (write) =>
      write(flags.json ? toJson({ value }) : `${visible(value)}\n`),
    );
  }
  const report = await search(words, flags);
  if (report.matches.length === 0) failQuietly();
  await withOutput(flags.output, (write) =>
    write(
      flags.json
        ? toJson(report)
        : renderExplanations(report, flags.mine !== undefined, flags.showKey === true),
    ),
  );
}

export function define(command: Command): void {
  addOutputFlag(command)
    .usage('[options] <expected> [file] [<expected> <file>]...')
    .argument(
      '[words...]',
      "the other program's value and the file that it is for; more pairs settle a short value",
    )
    .allowUnknownOption()
    .option(
      '--text <string>',
      'take this text, as UTF-8, for the input; one for each value',
      collect,
    )
    .addOption(
      new Option('--hex <string>', 'take these bytes for the input; one for each value')
        .argParser(collect)
        .conflicts('text'),
    )
    .addOption(
      new Option(
        '--mine <value>',
        "explain your own program's value too, and show where the two part",
      )
        .argParser(readMine)
        .conflicts('recipe'),
    )
    .addOption(
      new Option('--key <string>', 'try HMAC with this key').conflicts(['keyHex', 'keyFile']),
    )
    .addOption(
      new Option('--key-hex <string>', 'the same with these bytes')
        .argParser(readHex)
        .conflicts('keyFile'),
    )
    .option('--key-file <file>', "the same with this file's bytes")
    .addOption(
      new Option('--salt <string>', 'try this as a part of the message').conflicts('saltHex'),
    )
    .option('--salt-hex <string>', 'the same with these bytes', readHex)
    .option(
      '--field <name=value>',
      'try this too as a part of the message, such as a timestamp',
      collectField(argumentBytes),
    )
    .option('--field-hex <name=hex>', 'the same with these bytes', collectField(readHex))
    .addOption(
      new Option('--seed <number>', 'try this seed besides the well-known ones')
        .argParser(readSeed)
        .conflicts('recipe'),
    )
    .option('--recipe <words>', 'do not search: print the value that this explanation gives')
    .option('--show-key', 'write the key and the salt into the reproducing command')
    .option('--json', 'report as JSON; its "command" holds the key, and "safeCommand" does not')
    .action((words: string[], flags: ExplainFlags) => asVerdict(() => run(words, flags)));
  addAdvice(command, {
    'missing-field': ({ field }) => `add --field ${field}=VALUE`,
    'missing-secret': 'add --key or --salt',
  });
  addExamples(command, [
    ['xb explain 961f50f6282239d09e48f812c1ca7276 --text café', 'why is this not my MD5?'],
    ['xb explain "$THEIRS" --mine "$MINE" body.json --key "$KEY"', 'where do the two part?'],
    ['xb explain "$(cat release.sha256)" release.tar', 'why does the file not check?'],
    ['xb explain "$SIGNATURE" body.json --key-file secret', 'why does the HMAC differ?'],
    ['xb explain "$SIGNATURE" body.json --key "$KEY" --field t=1700000000', 'with a timestamp'],
    [
      'xb explain c5cd 840a --hex 01030000000a --hex 010300000001',
      'two samples settle a short value',
    ],
    ["xb explain --recipe 'utf-16le md5 base64' --text abc", 'compute it their way'],
  ]);
}
