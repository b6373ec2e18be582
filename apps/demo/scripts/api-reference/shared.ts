// A type that no library owns gets its page in one extra module. Otherwise TypeDoc would put
// `XbError` under the first library that exports it, and give an unexported type no page.
import {
  Comment,
  type Context,
  type DocumentationEntryPoint,
  makeRecursiveVisitor,
  type ReferenceType,
  type Reflection,
  ReflectionKind,
} from 'typedoc';
import ts from 'typescript';
import { libraryFolders } from '../../../../tooling/build/manifests.ts';

export const SHARED = 'Shared declarations';

const INTRODUCTION =
  'This is not a module that you can import. It holds what several packages export, such as ' +
  '`XbError`, and the types that appear in signatures but are not exported.';

/** Creates the module, with the exports that the libraries take from private packages. */
export function createShared(context: Context, entries: DocumentationEntryPoint[]): Context {
  const { checker, converter } = context;
  const module = context.createDeclarationReflection(
    ReflectionKind.Module,
    undefined,
    undefined,
    SHARED,
  );
  module.comment = new Comment([{ kind: 'text', text: INTRODUCTION }]);
  context.finalizeDeclarationReflection(module);
  const shared = context.withScope(module);

  const folders = libraryFolders().map((folder) => `${folder.replaceAll('\\', '/')}/`);
  const exported = entries
    .flatMap(({ sourceFile }) =>
      checker.getExportsOfModule(context.expectSymbolAtLocation(sourceFile)),
    )
    .map((symbol) => context.resolveAliasedSymbol(symbol));
  for (const symbol of new Set(exported)) {
    const file = symbol.declarations?.[0].getSourceFile().fileName;
    if (!folders.some((folder) => file?.startsWith(folder)))
      converter.convertSymbol(shared, symbol);
  }
  return shared;
}

function referencesIn(reflection: Reflection): ReferenceType[] {
  const found: ReferenceType[] = [];
  const visitor = makeRecursiveVisitor({ reference: (type) => void found.push(type) });
  if (reflection.isDeclaration()) {
    for (const type of reflection.extendedTypes ?? []) type.visit(visitor);
  }
  if (reflection.isTypeParameter()) reflection.default?.visit(visitor);
  if ('type' in reflection) (reflection.type as ReferenceType | undefined)?.visit(visitor);
  return found;
}

/** The symbol behind a reference, if it is declared in this repository and has no page. */
function missingSymbol({ program, checker }: Context, type: ReferenceType): ts.Symbol | undefined {
  if (type.reflection || type.refersToTypeParameter || !type.symbolId?.fileName) return undefined;
  const file = program.getSourceFile(type.symbolId.fileName);
  if (!file || file.fileName.includes('/node_modules/')) return undefined;
  const meaning = type.preferValues ? ts.SymbolFlags.Value : ts.SymbolFlags.Type;
  const symbol = checker.resolveName(type.symbolId.qualifiedName, file, meaning, true);
  return symbol && checker.getExportSymbolOfSymbol(symbol);
}

/** Adds each unexported type that a signature names, and then each that those name. */
export function addUnexportedTypes(shared: Context): void {
  const added = new Set<ts.Symbol>();
  for (let before = -1; added.size > before; ) {
    before = added.size;
    for (const type of Object.values(shared.project.reflections).flatMap(referencesIn)) {
      // The second argument lists the keys that a call refuses, and would read as keys that it takes.
      if (type.name === 'Options') type.typeArguments?.splice(1);
      const symbol = missingSymbol(shared, type);
      if (!symbol || added.has(symbol)) continue;
      added.add(symbol);
      shared.converter.convertSymbol(shared, symbol);
    }
  }
}
