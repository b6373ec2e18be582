// `pnpm bench [filter] [--on node,chromium]`. Only a run without a filter rewrites the docs.
import { parseArgs } from 'node:util';
import { COMMAND_HEADINGS, raceCommands } from './commands.ts';
import { HOSTS, type HostName, openHost } from './hosts.ts';
import type { Row } from './operation.ts';
import { writeHostPage, writePage, writeSummary } from './pages.ts';
import { measureScaling, SCALING_HEADINGS } from './scaling.ts';
import { formatRow, HEADINGS, markdownTable } from './table.ts';

const PLACES = [...HOSTS, 'commands', 'scaling'] as const;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { on: { type: 'string', default: 'node,chromium' } },
});
const filter = new RegExp(positionals.join('|'), 'i');
const isWhole = positionals.length === 0;

async function runHost(name: HostName): Promise<void> {
  const host = await openHost(name);
  try {
    console.log(`\n${host.title}\n\n${markdownTable(HEADINGS, [])}`);
    const rows: Row[] = [];
    for (const operation of (await host.run<string[]>()).filter((each) => filter.test(each))) {
      const measured = await host.run<Row[]>(operation);
      console.log(measured.map(formatRow).join('\n'));
      rows.push(...measured);
    }
    if (rows.length === 0) throw new Error(`No operation matches ${filter}`);
    if (!isWhole) return;
    writeHostPage(name, host.title, rows);
    writeSummary();
  } finally {
    await host.close();
  }
}

function runCommands(): void {
  console.log(`\n${markdownTable(COMMAND_HEADINGS, [])}`);
  const rows: string[] = [];
  for (const row of raceCommands(filter)) {
    console.log(row);
    rows.push(row);
  }
  if (isWhole)
    writePage('commands', `The command, on Node ${process.versions.node}`, '--on commands', [
      markdownTable(COMMAND_HEADINGS, rows),
    ]);
}

function runScaling(): void {
  const table = markdownTable(SCALING_HEADINGS, measureScaling(filter));
  console.log(`\n${table}`);
  if (isWhole)
    writePage('scaling', `Ten times the input, on Node ${process.versions.node}`, '--on scaling', [
      table,
    ]);
}

for (const given of values.on === 'all' ? PLACES : values.on.split(',')) {
  const place = PLACES.find((each) => each === given);
  if (!place) throw new Error(`--on takes all, or some of ${PLACES.join(',')}`);
  if (place === 'commands') runCommands();
  else if (place === 'scaling') runScaling();
  else await runHost(place);
}
