// Writes the results into docs/benchmarks.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { ROOT } from '../../../tooling/build/root.ts';
import { drawChart, type Series } from './chart.ts';
import { HOSTS, type HostName } from './hosts.ts';
import type { Row } from './operation.ts';
import { geometricMean } from './statistics.ts';
import { formatRow, HEADINGS, markdownRow, markdownTable, times } from './table.ts';
import { targetTable } from './targets.ts';

const FOLDER = join(ROOT, 'docs/benchmarks');

export function writePage(
  name: string,
  title: string,
  command: string,
  sections: (string | undefined)[],
): void {
  const origin = `Written by \`pnpm bench ${command}\` on ${cpus().length} cores of ${cpus()[0].model.trim()}. See [the method](../benchmarks.md).`;
  mkdirSync(FOLDER, { recursive: true });
  writeFileSync(
    join(FOLDER, `${name}.md`),
    `${[`# ${title}`, origin, ...sections].filter(Boolean).join('\n\n')}\n`,
  );
}

export function writeHostPage(host: HostName, title: string, rows: Row[]): void {
  const targets = targetTable(host, rows);
  writePage(host, title, `--on ${host}`, [
    targets && `## Goals\n\n${targets}`,
    '## Every row',
    'Bold is below 0.95x. † takes bad input without an error, so it does not count as the best library.',
    markdownTable(HEADINGS, rows.map(formatRow)),
  ]);
}

/** Read back from a runtime's page, so that measuring one runtime keeps the others in the summary. */
function readSeries(host: HostName): Series {
  const page = readFileSync(join(FOLDER, `${host}.md`), 'utf8');
  const cells = page
    .slice(page.indexOf('## Every row'))
    .matchAll(/^(?:\|[^|]+){3}\| \**([\d.]+)x/gm);
  return {
    title: page.slice(2, page.indexOf('\n')),
    ratios: Array.from(cells, ([, ratio]) => Number(ratio)),
  };
}

export function writeSummary(): void {
  const series = HOSTS.filter((host) => existsSync(join(FOLDER, `${host}.md`))).map((host) => {
    const { title, ratios } = readSeries(host);
    return { host, title, ratios, mean: geometricMean(ratios) };
  });
  writeFileSync(join(FOLDER, 'chart.svg'), drawChart(series));
  const table = markdownTable(
    ['Runtime', 'Rows', 'Geometric mean', 'Rows below 0.95x', 'Worst row'],
    series.map(({ host, title, ratios, mean }) =>
      markdownRow([
        `[${title}](benchmarks/${host}.md)`,
        ratios.length,
        times(mean),
        ratios.filter((ratio) => ratio < 0.95).length,
        times(Math.min(...ratios)),
      ]),
    ),
  );
  const path = `${FOLDER}.md`;
  writeFileSync(
    path,
    readFileSync(path, 'utf8').replace(
      /(<!-- summary -->\n)[\s\S]*?(<!-- end -->)/,
      `$1${table}\n$2`,
    ),
  );
}
