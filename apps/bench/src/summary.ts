// Writes the tables and the chart of docs/benchmarks.md.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { drawChart } from './chart.ts';
import { HOSTS, type HostName, MAIN_HOSTS } from './hosts.ts';
import { FOLDER } from './pages.ts';
import { rivalTable } from './rivals.ts';
import { geometricMean, median } from './statistics.ts';
import { BEHIND, markdownRow, markdownTable, times } from './table.ts';

interface Results {
  host: HostName;
  title: string;
  page: string;
  /** Each row's lead over the best library, by family. */
  families: Map<string, number[]>;
  ratios: number[];
}

/** Read back from a runtime's page, so that measuring one runtime keeps the others in the summary. */
function readResults(host: HostName): Results {
  const page = readFileSync(join(FOLDER, `${host}.md`), 'utf8');
  const [head, ...sections] = page.split('\n### ');
  const families = new Map(
    sections.map((section) => [
      section.slice(0, section.indexOf('\n')),
      Array.from(section.matchAll(/^(?:\|[^|]+){3}\| \**([\d.]+)x/gm), ([, ratio]) =>
        Number(ratio),
      ),
    ]),
  );
  return {
    host,
    title: head.slice(2, head.indexOf('\n')),
    page,
    families,
    ratios: [...families.values()].flat(),
  };
}

function headlineTable(all: Results[]): string {
  return markdownTable(
    ['Runtime', 'Rows', 'Median row', `Rows below ${BEHIND}x`, 'Worst row'],
    all.map(({ host, title, ratios }) =>
      markdownRow([
        `[${title}](benchmarks/${host}.md)`,
        ratios.length,
        times(median(ratios)),
        ratios.filter((ratio) => ratio < BEHIND).length,
        times(Math.min(...ratios)),
      ]),
    ),
  );
}

function familyTable(main: Results[]): string {
  function cell(ratios: number[] = []): string {
    const behind = ratios.filter((ratio) => ratio < BEHIND).length;
    return `${times(geometricMean(ratios))} (${behind} of ${ratios.length})`;
  }
  return markdownTable(
    ['Family', ...main.map(({ title }) => title)],
    [...(main[0]?.families.keys() ?? [])].map((family) =>
      markdownRow([family, ...main.map(({ families }) => cell(families.get(family)))]),
    ),
  );
}

export function writeSummary(): void {
  const all = HOSTS.filter((host) => existsSync(join(FOLDER, `${host}.md`))).map(readResults);
  const main = all.filter(({ host }) => MAIN_HOSTS.some((each) => each === host));
  writeFileSync(join(FOLDER, 'chart.svg'), drawChart(main));
  const path = `${FOLDER}.md`;
  let page = readFileSync(path, 'utf8');
  for (const [name, table] of Object.entries({
    summary: headlineTable(all),
    families: familyTable(main),
    rivals: rivalTable(main),
  })) {
    page = page.replace(new RegExp(`(<!-- ${name} -->\\n)[^<]*`), `$1${table}\n`);
  }
  writeFileSync(path, page);
}
