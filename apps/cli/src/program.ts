import { Command } from 'commander';
import { version } from '../package.json';
import { COMMANDS } from './commands/index.ts';
import { addExamples } from './examples.ts';
import { print } from './io/output.ts';
import { visibleLines } from './io/terminal.ts';

/** The command line's grammar, in full for the commands that `wanted` names and no others. */
export async function createProgram(wanted: readonly string[]): Promise<Command> {
  const program = new Command('xb')
    .description('Encode, hash, dump and explain bytes, exactly.')
    .version(version)
    .enablePositionalOptions()
    .exitOverride()
    .configureOutput({
      writeOut: print,
      outputError: (text, write) => write(visibleLines(text.replace(/^error:/, 'xb:'))),
    });
  addExamples(program, [
    ['xb hash photo.jpg', 'SHA-256 of a file'],
    ['xb base64 -d key.pem -o key.der', 'decode into a file'],
    ['xb explain 961f50f6282239d09e48f812c1ca7276 --text café', 'why does my hash differ?'],
    ['xb help hash', "a command's flags and examples"],
  ]);
  for (const [name, { summary, load }] of Object.entries(COMMANDS)) {
    const command = program.command(name).summary(summary).description(summary);
    if (wanted.includes(name)) (await load()).define(command);
  }
  return program;
}
