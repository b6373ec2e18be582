import type { Job } from '@x/checksums';
import { readWhole, resolveInputs, resolveNames } from '../../io/input.ts';
import { digestBytes, type Outcome } from './digest-file.ts';
import { digestFiles } from './digest-files.ts';
import type { HashFlags } from './flags.ts';
import type { HashReport } from './report.ts';
import type { Setup } from './setup.ts';

/** What the command line asks to hash. Files are only names, since an `Input` costs a stat. */
export interface Sources {
  names: readonly string[];
  /** Whether the user gave the names. */
  areNamed: boolean;
  /** The value of --text or --hex, which is then the only name. */
  bytes?: Uint8Array;
}

/** Windows takes `/` too, which needs no escape in a list, and which other systems can check. */
function namesToList(files: string[]): readonly string[] {
  const names = resolveNames(files);
  if (process.platform !== 'win32') return names;
  // A path that starts with `\\?\` or `\\.\` has to keep its form.
  return names.map((name) => (/^\\\\[?.]\\/.test(name) ? name : name.replaceAll('\\', '/')));
}

export async function resolveSources(files: string[], flags: HashFlags): Promise<Sources> {
  if (flags.text !== undefined || flags.hex !== undefined) {
    const [input] = await resolveInputs(files, flags);
    return { names: [input.name], areNamed: false, bytes: await readWhole(input) };
  }
  if (!flags.recursive) return { names: namesToList(files), areNamed: files.length > 0 };
  const { walkFolders } = await import('./walk.ts');
  const roots = files.length > 0 ? namesToList(files) : ['.'];
  return { names: walkFolders(roots, flags.output), areNamed: true };
}

/** Hashes each source, and reports them in order. */
export async function digestSources(
  { names, bytes }: Sources,
  jobs: readonly Job[],
  setup: Setup,
  report: HashReport,
  onOutcome: (name: string, outcome: Outcome) => void,
): Promise<void> {
  if (bytes) return onOutcome(names[0], digestBytes(bytes, jobs));
  const tasks = names.map((name) => ({ name, jobs }));
  await digestFiles(tasks, setup, report, (outcome, index) => {
    onOutcome(names[index], outcome);
    return true;
  });
}
