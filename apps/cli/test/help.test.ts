// docs/flags.md is every command's help. When a change is meant, run `pnpm test help -u` and add a changeset.
import { expect, test } from 'vitest';
import { xb } from './run.ts';

function helpPages(words) {
  const { stdout, status } = xb([...words, '--help']);
  expect(status).toBe(0);
  expect(stdout, `xb ${words.join(' ')}`).toMatch(/\nExamples:\n/);
  const commands =
    /\nCommands:\n([\s\S]*?)\n\n/.exec(stdout)?.[1].match(/(?<=^ {2})[\w-]+/gm) ?? [];
  const page = `## ${['xb', ...words].join(' ')}\n\n\`\`\`text\n${stdout}\`\`\`\n`;
  return [
    page,
    ...commands.filter((name) => name !== 'help').flatMap((name) => helpPages([...words, name])),
  ];
}

test('every command has examples, and its flags are as reported', async () => {
  const head =
    '# Every flag\n\nThe output of `--help` for each command. A test fails when the two differ.\n';
  await expect([head, ...helpPages([])].join('\n')).toMatchFileSnapshot('../../../docs/flags.md');
});
