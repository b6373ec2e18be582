import { listAlgorithms } from '@x/digest/registry';
import type { Write } from '../../io/output.ts';
import { toJson } from '../../io/terminal.ts';
import type { HashFlags } from './flags.ts';

export function listAll(flags: HashFlags, write: Write): void {
  const algorithms = listAlgorithms().map(({ name, bits, kind, aliases }) => ({
    name,
    bits,
    kind,
    aliases,
  }));
  const rows = algorithms.map(({ name, bits, kind, aliases }) =>
    `${name.padEnd(26)}${String(bits).padStart(3)} bits  ${kind.padEnd(15)}${aliases.join(', ')}`.trimEnd(),
  );
  write(flags.json ? toJson({ algorithms }) : `${rows.join('\n')}\n`);
}
