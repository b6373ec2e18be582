// The table of xb beside each of the libraries that people most often weigh it against.
import { median } from './statistics.ts';
import { BEHIND, markdownRow, markdownTable, times } from './table.ts';

const RIVALS = ['@noble/hashes', '@scure/base', 'hash-wasm'];

/** Higher is faster. A row gives all its figures as times, or all as throughputs. */
function speedOf(figure: string): number {
  return Number.parseFloat(figure) ** (figure.endsWith('ns') ? -1 : 1);
}

/** Each row of a runtime's page in which the rival runs, with xb's speed as a multiple of its. */
function leadsOver(rival: string, page: string): { row: string; ratio: number }[] {
  return page.split('\n').flatMap((line) => {
    const [, operation, size, ours, , , others = ''] = line.split('|').map((cell) => cell.trim());
    const theirs = new RegExp(`(?:^|, )${rival}†? ([\\d.]+ (?:ns|MB/s))`).exec(others)?.[1];
    return theirs ? [{ row: `${operation}, ${size}`, ratio: speedOf(ours) / speedOf(theirs) }] : [];
  });
}

export function rivalTable(runtimes: { title: string; page: string }[]): string {
  const rows = RIVALS.flatMap((rival) =>
    runtimes.map(({ title, page }) => {
      const leads = leadsOver(rival, page).sort((left, right) => left.ratio - right.ratio);
      const ratios = leads.map(({ ratio }) => ratio);
      return markdownRow([
        `\`${rival}\``,
        title,
        times(median(ratios)),
        `${ratios.filter((ratio) => ratio < BEHIND).length} of ${ratios.length}`,
        `${times(ratios[0])} (${leads[0].row})`,
      ]);
    }),
  );
  return markdownTable(
    ['Library', 'Runtime', 'Median row', `Rows below ${BEHIND}x`, 'Worst row'],
    rows,
  );
}
