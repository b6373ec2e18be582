/** Lines up rows of cells. The last cell of a row is left unpadded, and sets no width. */
export function formatColumns(rows: readonly string[][]): string {
  const widths: number[] = [];
  for (const row of rows) {
    for (let at = 0; at < row.length - 1; at++)
      widths[at] = Math.max(widths[at] ?? 0, row[at].length);
  }
  const pad = (cell: string, at: number, row: string[]): string =>
    at < row.length - 1 ? cell.padEnd(widths[at]) : cell;
  return rows.map((row) => `${row.map(pad).join('  ')}\n`).join('');
}
