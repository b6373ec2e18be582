// Writes the API reference into dist/api. Run it after the page's build, which empties dist.
import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Application, type Context, Converter } from 'typedoc';
import ts from 'typescript';
import { ROOT } from '../../../../tooling/build/root.ts';
import { addIntroductions } from './introductions.ts';
import { readLibraries } from './libraries.ts';
import { applyPolicy, ImportsTheme, linkToWorkbench, PlainRouter, trimSearch } from './pages.ts';
import { addUnexportedTypes, createShared } from './shared.ts';
import {
  removeAbsentOptions,
  removeMapOverloads,
  treatCallablesAsFunctions,
} from './signatures.ts';

const pathOf = (file: string): string => fileURLToPath(new URL(file, import.meta.url));

function compile(sources: string[]): ts.Program {
  const { config } = ts.readConfigFile(join(ROOT, 'tsconfig.base.json'), ts.sys.readFile);
  const { options, fileNames } = ts.parseJsonConfigFileContent(config, ts.sys, ROOT);
  return ts.createProgram([...fileNames, ...sources], options);
}

const libraries = readLibraries();
const entries = libraries.flatMap((library) => library.entries);
const program = compile(entries.map(({ source }) => source));
const entryPoints = entries.map(({ name, source }) => ({
  displayName: name,
  program,
  sourceFile: program.getSourceFile(source) as ts.SourceFile,
}));

const app = await Application.bootstrap(
  {
    name: 'xb API reference',
    readme: 'none',
    disableSources: true,
    hideGenerator: true,
    includeHierarchySummary: false,
    excludeExternals: true,
    favicon: pathOf('../../public/icon.svg'),
    customCss: pathOf('style.css'),
    highlightLanguages: ['typescript', 'javascript'],
    visibilityFilters: {},
    githubPages: false,
    router: 'plain',
    theme: 'imports',
    navigation: { includeFolders: false, excludeReferences: true },
    useFirstParagraphOfCommentAsSummary: true,
    groupOrder: ['Functions', 'Classes', 'Variables', '*'],
    logLevel: 'Warn',
  },
  [],
);

let shared: Context;
treatCallablesAsFunctions();
app.converter.on(Converter.EVENT_BEGIN, (context) => {
  context.setActiveProgram(program);
  shared = createShared(context, entryPoints);
});
// The priority puts this before TypeDoc's own plugins, which resolve comments and links.
app.converter.on(
  Converter.EVENT_RESOLVE_BEGIN,
  ({ project }) => {
    removeMapOverloads(project);
    removeAbsentOptions(project);
    addUnexportedTypes(shared);
  },
  1000,
);
app.renderer.defineRouter('plain', PlainRouter);
app.renderer.defineTheme('imports', ImportsTheme);
applyPolicy(app);
linkToWorkbench(app);
trimSearch(app);

const project = app.converter.convert(entryPoints);
addIntroductions(project, libraries);
app.validate(project);
await app.generateDocs(project, pathOf('../../dist/api'));
// The reference ships TypeDoc's script and styles.
copyFileSync(pathOf('../../node_modules/typedoc/LICENSE'), pathOf('../../dist/api/NOTICES'));
if (app.logger.hasErrors() || app.logger.hasWarnings()) {
  console.error('The API reference has faults. Fix the comments or types that are named above.');
  process.exitCode = 1;
}
