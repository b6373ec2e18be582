import type { Command } from 'commander';

/** Ends a command's help with examples. */
export function addExamples(
  command: Command,
  examples: [line: string, meaning: string][],
): Command {
  const rows = examples.map(([line, meaning]) => `  # ${meaning}\n  ${line}`);
  return command.addHelpText('after', `\nExamples:\n${rows.join('\n')}`);
}
