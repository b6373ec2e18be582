import { join } from 'node:path';
import { entrySources, libraryFolders, readManifest } from '../../../../tooling/build/manifests.ts';

export interface Entry {
  /** The specifier that users import. */
  name: string;
  source: string;
}

export interface Library {
  name: string;
  description: string;
  /** The main entry comes first. */
  entries: Entry[];
  hasPortable: boolean;
  dependencies: string[];
}

function readLibrary(folder: string): Library {
  const manifest = readManifest(folder);
  const { name, description, exports, dependencies = {} } = manifest;
  return {
    name,
    description,
    entries: Object.entries(entrySources(manifest)).map(([entry, source]) => ({
      name: entry === 'index' ? name : `${name}/${entry}`,
      source: join(folder, source),
    })),
    hasPortable: './portable' in exports,
    dependencies: Object.keys(dependencies),
  };
}

/**
 * The published libraries, each after those that it depends on. TypeDoc documents an export under
 * the first entry that has it, so a library comes before one that exports its functions again.
 */
export function readLibraries(): Library[] {
  const all = libraryFolders().map(readLibrary);
  const withDependencies = (library: Library): Library[] => [
    ...all.filter(({ name }) => library.dependencies.includes(name)).flatMap(withDependencies),
    library,
  ];
  return [...new Set(all.flatMap(withDependencies))];
}
