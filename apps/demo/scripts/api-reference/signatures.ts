import {
  Comment,
  CommentTag,
  Context,
  type ProjectReflection,
  ReflectionKind,
  type SignatureReflection,
} from 'typedoc';
import ts from 'typescript';

/** TypeDoc asks for a constant's comment as a variable's, and then again as a function's. */
const CONSTANT_KINDS = ReflectionKind.Variable | ReflectionKind.Function;

/**
 * Documents a constant that can be called, such as `sha256`, as a function with its methods. TypeDoc
 * does that for a comment with the tag `@function`, and has no option for it. The tag is added here,
 * since in the source it would be shipped with every package's types.
 */
export function treatCallablesAsFunctions(): void {
  const { getComment } = Context.prototype;
  Context.prototype.getComment = function (symbol, kind) {
    const comment = getComment.call(this, symbol, kind);
    if (!(symbol.flags & ts.SymbolFlags.Variable) || !(kind & CONSTANT_KINDS)) return comment;
    const type = this.checker.getTypeOfSymbol(symbol);
    if (type.getCallSignatures().length === 0) return comment;
    const tagged = comment?.clone() ?? new Comment();
    tagged.modifierTags.add('@function');
    // The function's page would not name the interface, whose comment says what the calls throw.
    const shape = type.getSymbol();
    if (shape && shape.flags & ts.SymbolFlags.Interface) {
      const target = this.createSymbolId(shape);
      tagged.blockTags.push(
        new CommentTag('@see', [{ kind: 'inline-tag', tag: '@link', text: shape.name, target }]),
      );
    }
    return tagged;
  };
}

function isForMap({ parameters = [] }: SignatureReflection): boolean {
  return parameters.at(-2)?.name === 'index' && parameters.at(-1)?.name === 'list';
}

/** Removes the overloads that serve only `list.map(call)`. The next overload takes the comment. */
export function removeMapOverloads(project: ProjectReflection): void {
  const all = project.getReflectionsByKind(ReflectionKind.CallSignature) as SignatureReflection[];
  for (const signature of all.filter(isForMap)) {
    const next = signature.parent.signatures?.find((other) => !isForMap(other));
    if (!next) continue;
    next.comment ??= signature.comment;
    project.removeReflection(signature);
  }
}

/** Removes `options?: undefined`, which is how a generic algorithm says that it takes none. */
export function removeAbsentOptions(project: ProjectReflection): void {
  for (const parameter of project.getReflectionsByKind(ReflectionKind.Parameter)) {
    const isAbsent = parameter.isParameter() && parameter.type?.toString() === 'undefined';
    if (isAbsent && parameter.name === 'options') project.removeReflection(parameter);
  }
}
