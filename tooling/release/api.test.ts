// The public API as users' compilers see it. When a change is meant, run `pnpm test:release api -u`
// and add a changeset.
import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { ROOT } from '../build/root.ts';
import { LIBRARIES, scratch } from './packages.ts';

const printer = ts.createPrinter({ removeComments: true });

/** Each entry's exports, and then every declaration that they reach, by name. */
function report({ name, entries }) {
  const dist = scratch('site/node_modules', name, 'dist');
  const typed = entries.filter((entry) => !entry.endsWith('/portable'));
  const roots = typed.map((entry) => join(dist, `${entry.split('/')[2] ?? 'index'}.d.ts`));
  const program = ts.createProgram(roots, { module: ts.ModuleKind.Node16, noLib: true, types: [] });
  const checker = program.getTypeChecker();
  const lists = roots.map((root, index) => {
    const names = checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(root)))
      .map((symbol) => symbol.name);
    return `${typed[index]}\n${names
      .sort()
      .map((each) => `  ${each}\n`)
      .join('')}`;
  });
  const declarations = program
    .getSourceFiles()
    .filter((file) => file.fileName.startsWith(dist))
    .flatMap((file) =>
      file.statements
        .filter(
          (statement) => !ts.isImportDeclaration(statement) && !ts.isExportDeclaration(statement),
        )
        .map((statement) =>
          printer
            .printNode(ts.EmitHint.Unspecified, statement, file)
            .replace(/^declare |^ +private .*\n/gm, ''),
        ),
    );
  return `${[...lists, ...declarations.sort()].join('\n')}\n`;
}

test.each(LIBRARIES)('the API of $name is as reported', async (library) => {
  await expect(report(library)).toMatchFileSnapshot(
    join(ROOT, 'docs/api', `${library.shortName}.txt`),
  );
});
