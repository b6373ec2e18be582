import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { hasProgram } from '@x/testing';
import { describe, expect, test } from 'vitest';
import { folder, run, XB } from './run.ts';

/** For each shell, a script that prints what it offers at the end of the line in $LINE. */
const DRIVERS = {
  bash: 'source <(xb completion bash); read -ra COMP_WORDS <<< "$LINE"; COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); _xb; echo "${COMPREPLY[@]}"',
  fish: 'xb completion fish | source; complete -C "$LINE"',
  // zsh completes only in an interactive shell on a terminal.
  zsh: `zmodload zsh/zpty; zpty shell zsh -fi
    zpty -w shell 'autoload compinit; compinit -uD; source <(xb completion zsh); xb() { [[ $1 == completion ]] && command xb "$@" || print -r -- "<$*>" }'
    zpty -w shell "$LINE"$'\\t'; zpty -w shell exit
    zpty -r shell output '*<[a-z]*[a-zA-Z0-9]>*'; print -r -- \${output##*<}`,
};

describe.each(Object.keys(DRIVERS))('%s', (shell) => {
  test.skipIf(!hasProgram(shell)).each([
    ['xb fin', 'find-crc'],
    ['xb hash --ignore', '--ignore-missing'],
    ['xb hash -a ripe', 'ripemd160'],
    ['xb hash --format sig', 'signed-bytes'],
    ['xb bits rot', 'rotate'],
    ['xb text -f koi8-u', 'koi8-u'],
    ['xb convert --to base5', 'base58'],
    // bash itself falls back to files, outside our function.
    ...(shell === 'bash' ? [] : [['xb hash som', 'some-file']]),
  ])('completes %s', (line, word) => {
    const cwd = folder({
      xb: `#!/bin/sh\nexec "${process.execPath}" "${XB}" "$@"\n`,
      'some-file': '',
    });
    chmodSync(join(cwd, 'xb'), 0o755);
    const env = { ...process.env, LINE: line, PATH: `${cwd}:${process.env.PATH}`, TERM: 'vt100' };
    expect(run(shell, ['-c', DRIVERS[shell]], { cwd, env, timeout: 60_000 }).stdout).toContain(
      word,
    );
  });
});
