/** A Markdown table. A `|` in a cell stays text. */
export function table(head: string[], rows: string[][]): string {
  const line = (cells: string[]): string =>
    `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  return [head, head.map(() => '---'), ...rows].map(line).join('\n');
}

/** Each of the words as code, with commas between them. */
export function codeList(words: Iterable<string>): string {
  return Array.from(words, (word) => `\`${word}\``).join(', ');
}

/** A page of docs/reference. Each block is a heading, a paragraph or a table. */
export function page(title: string, ...blocks: string[]): string {
  const origin = 'This page is generated from the code, and a test fails when the two differ.';
  return `${[`# ${title}`, origin, ...blocks].join('\n\n')}\n`;
}
