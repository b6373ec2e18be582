// Times the built command beside the programs that it stands in for.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ROOT } from '../../../tooling/build/root.ts';
import { sampleUtf8 } from './inputs.ts';
import { MIB } from './operation.ts';
import { median } from './statistics.ts';
import { markdownRow, times } from './table.ts';

export const COMMAND_HEADINGS = [
  'Command',
  'Input',
  'Time',
  'Rival',
  'Its time',
  'Speed against it',
  'Goal',
  'Peak memory',
];

const XB = [process.execPath, join(ROOT, 'apps/cli/dist/xb.cjs')];

/** Node's settings are left out: one that slows every start would flatter ours. */
const ENV = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^NODE_/.test(name)),
);

/** How each input file is made, from those before it. */
const FILES: Record<string, string> = {
  '512MiB.bin': 'head -c 512M /dev/urandom',
  '256MiB.bin': 'head -c 256M 512MiB.bin',
  '512MiB.base64': 'head -c 379M 512MiB.bin | base64',
  '256MiB.utf8': 'for _ in $(seq 256); do cat words; done',
  '256MiB.cp1251': 'cat 256MiB.utf8 256MiB.utf8 | iconv -f UTF-8 -t CP1251 | head -c 256M',
  '256MiB.utf16': 'iconv -f CP1251 -t UTF-16LE 256MiB.cp1251 | head -c 256M',
};

/** Our arguments, the input file, the rival, the goal, and a filter that makes the outputs alike. */
const RACES: [ours: string, file: string, rival: string, goal: number, tidy?: string][] = [
  ['hash', '512MiB.bin', 'sha256sum', 1.5],
  ['hex', '512MiB.bin', 'xxd -p', 3, 'tr -d "\\n"'],
  ['base64', '512MiB.bin', 'base64', 1],
  ['base64 -d', '512MiB.base64', 'base64 -d', 1.5],
  ['dump', '256MiB.bin', 'xxd', 3],
  ['text -f cp1251 -t utf-8', '256MiB.cp1251', 'iconv -f CP1251 -t UTF-8', 1],
  ['text -f utf-8 -t cp1251', '256MiB.utf8', 'iconv -f UTF-8 -t CP1251', 1],
  ['text -f utf-16le -t utf-8', '256MiB.utf16', 'iconv -f UTF-16LE -t UTF-8', 1],
  ['--version', '', 'node -e 0', 1 / 1.5],
  ['hex --text a', '', 'node -e 0', 1 / 1.5],
  ['explain 00112233445566778899aabbccddeeff --text no-match', '', 'node -e 0', 1 / 3],
  ['explain 961f50f6282239d09e48f812c1ca7276 --text café', '', 'node -e 0', 1 / 3],
];

/** 5 GiB through a pipe, to show that memory does not grow with the input. */
const PIPES: [ours: string, source: string][] = [
  ['hash', 'head -c 5G /dev/zero'],
  ['hex', 'head -c 5G /dev/zero'],
  ['base64 -d', `yes ${'A'.repeat(76)} | head -n 69724000`],
];

function milliseconds([program, ...words]: string[], cwd: string): number {
  const start = performance.now();
  const { status } = spawnSync(program, words, { cwd, env: ENV, stdio: 'ignore' });
  if (status !== Number(words.includes('no-match')))
    throw new Error(`${program} ${words.join(' ')} exited with ${status}`);
  return performance.now() - start;
}

/** Yields a table row for each race that the filter matches. Needs GNU time and about 2.5 GB of disk. */
export function* raceCommands(filter: RegExp): Generator<string> {
  const cwd = mkdtempSync(join(tmpdir(), 'xb-bench-'));
  const shell = (script: string): string =>
    execFileSync('bash', ['-c', script, 'bash', ...XB], { cwd, env: ENV, encoding: 'utf8' });
  function peakMemory(ours: string, source = 'true'): string {
    shell(`${source} | command time -q -f %M -o memory "$@" ${ours} &> /dev/null || (($? == 1))`);
    return `${Math.round(Number(readFileSync(join(cwd, 'memory'), 'utf8')) * 1.024e-3)} MB`;
  }
  try {
    const races = RACES.filter(([ours]) => filter.test(`xb ${ours}`));
    writeFileSync(join(cwd, 'words'), sampleUtf8('Cyrillic', MIB));
    if (races.some(([, file]) => file))
      for (const [name, script] of Object.entries(FILES)) shell(`${script} > ${name}`);
    shell('sync');

    for (const [ours, file, rival, goal, tidy = 'cat'] of races) {
      const checksum = (line: string): string => shell(`${line} ${file} | ${tidy} | cksum`);
      if (file && checksum(`"$@" ${ours}`) !== checksum(rival))
        throw new Error(`xb ${ours} and ${rival} disagree`);
      const lines = [
        [...XB, ...ours.split(' ')],
        rival.split(' ').map((word) => (word === 'node' ? XB[0] : word)),
      ];
      const rounds = Array.from({ length: file ? 5 : 41 }, () =>
        lines.map((line) => milliseconds(file ? [...line, file] : line, cwd)),
      );
      const [mine, theirs] = [0, 1].map((lane) => median(rounds.map((round) => round[lane])));
      const ratio =
        theirs / mine < goal ? `**${times(theirs / mine)}, missed**` : times(theirs / mine);
      yield markdownRow([
        `\`xb ${ours}\``,
        file,
        `${mine.toFixed(0)} ms`,
        `\`${rival}\``,
        `${theirs.toFixed(0)} ms`,
        ratio,
        times(goal),
        peakMemory(`${ours} ${file}`),
      ]);
    }
    for (const [ours, source] of PIPES.filter(([each]) => filter.test(`xb ${each}`))) {
      yield markdownRow([
        `\`xb ${ours}\``,
        '5 GiB through a pipe',
        '',
        '',
        '',
        '',
        '',
        peakMemory(ours, source),
      ]);
    }
  } finally {
    rmSync(cwd, { recursive: true });
  }
}
