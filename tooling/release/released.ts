// What was released, read from the history of the repository. No change to the working tree, such as
// an updated snapshot, can alter it.
import { ROOT } from '../build/root.ts';
import { renameScope, SCOPE } from '../publish/packages.ts';
import { execute } from './packages.ts';

/** The commit of each release. Add the next one here once it is published. */
export const RELEASES = [
  '9ece4d8a3930df540e8973d13f8e8f334fa6a63c',
  'c922e921be19522e99614b0aab383102241afa75',
];

export function releasedFiles(commit: string, pattern: RegExp): string[] {
  const paths = execute('git', ['ls-tree', '-r', '--name-only', commit], ROOT).split('\n');
  return paths.filter((path) => pattern.test(path));
}

/** The scope that the releases above were made in. */
const RELEASED_SCOPE = '@x';

/** A file of a release, with its packages in today's scope. */
export function readReleased(commit: string, path: string): string {
  return renameScope(execute('git', ['show', `${commit}:${path}`], ROOT), RELEASED_SCOPE, SCOPE);
}

export interface ReleasedLibrary {
  /** A module that exports every declaration of the library, public or not. */
  declarations: string;
  /** The names that each entry exports. */
  entries: Map<string, string[]>;
}

/** Reads one of the API reports in docs/api. */
export function parseApiReport(report: string): ReleasedLibrary {
  const list = /^(@x\/.*)\n((?: {2}\w+\n)*)/gm;
  return {
    declarations: report
      .replace(list, '')
      .replace(/^(?=const|function|class|interface|type)/gm, 'export declare '),
    entries: new Map(
      Array.from(report.matchAll(list), ([, entry, names]) => [entry, names.trim().split(/\s+/)]),
    ),
  };
}

function declares({ declarations }: ReleasedLibrary, name: string): boolean {
  return new RegExp(`^export declare \\w+ ${name}\\b`, 'm').test(declarations);
}

function exportedBy({ entries }: ReleasedLibrary): string[] {
  return [...entries.values()].flat();
}

/**
 * A report leaves out its imports. This gives each name that a library uses or exports and does not
 * declare, with the library that does.
 */
export function borrowedBy<Library extends ReleasedLibrary>(
  library: Library,
  all: Library[],
): Map<string, Library> {
  const types = library.declarations.match(/\b[A-Z]\w+/g) ?? [];
  return new Map(
    [...new Set([...exportedBy(library), ...types])]
      .filter((name) => !declares(library, name))
      .flatMap((name) => {
        const owner = all.find(
          (other) => exportedBy(other).includes(name) && declares(other, name),
        );
        return owner ? [[name, owner] as const] : [];
      }),
  );
}

export interface ReleasedFlag {
  /** The words after `xb`, such as `['bits', 'xor']`. */
  command: string[];
  flag: string;
  takesValue: boolean;
  choices: string[];
}

/** Reads docs/flags.md, with an item for each spelling of each flag. */
export function parseFlagReport(report: string): ReleasedFlag[] {
  return report
    .split(/^## xb/m)
    .slice(1)
    .flatMap((page) => {
      const command = page.split('\n')[0].split(' ').filter(Boolean);
      const [options = ''] = /(?<=\nOptions:\n).*?(?=\n\n|\n```)/s.exec(page) ?? [];
      return options.split(/\n(?= {2}-)/).flatMap((option) => {
        const [usage] = option.trim().split(/\s{2,}/);
        const choices = /\(choices:([^)]*)/.exec(option)?.[1].match(/(?<=")[^",\s]+(?=")/g) ?? [];
        return (usage.match(/(?<=^| )-[\w-]+/g) ?? []).map((flag) => ({
          command,
          flag,
          takesValue: usage.includes('<'),
          choices: [...new Set(choices)],
        }));
      });
    });
}
