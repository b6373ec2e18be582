import { Comment, type CommentDisplayPart, type ProjectReflection, type Reflection } from 'typedoc';
import type { Library } from './libraries.ts';
import { SHARED } from './shared.ts';

const text = (words: string): CommentDisplayPart => ({ kind: 'text', text: words });

/** Writes the landing page, and the first lines of each module, from the manifests. */
export function addIntroductions(project: ProjectReflection, libraries: Library[]): void {
  const moduleOf = (name: string) => project.getChildByName([name]) as Reflection;
  const link = (name: string): CommentDisplayPart => ({
    kind: 'inline-tag',
    tag: '@link',
    text: name,
    target: moduleOf(name),
  });

  for (const { name, description, entries, hasPortable } of libraries) {
    const subpaths = entries.slice(1).map((entry) => entry.name);
    const summary = [text(`${description}.`)];
    if (hasPortable) {
      summary.push(text(`\n\n\`${name}/portable\` has the same exports, in plain JavaScript.`));
    }
    for (const [at, subpath] of subpaths.toSorted().entries()) {
      summary.push(text(at === 0 ? '\n\nOther entries: ' : ', '), link(subpath));
      moduleOf(subpath).comment ??= new Comment([text('An entry of '), link(name), text('.')]);
    }
    moduleOf(name).comment = new Comment(summary);
  }

  project.readme = [
    text('xb is an exact, fast toolkit for bytes. Each package installs alone.'),
    text('\n\n| Package | Purpose |\n| --- | --- |\n'),
    ...libraries
      .toSorted((one, other) => one.name.localeCompare(other.name))
      .flatMap(({ name, description }) => [text('| '), link(name), text(` | ${description} |\n`)]),
    text('\nThe error type, and other types that the packages have in common, are under '),
    link(SHARED),
    text(
      '.\n\nA function that needs only one argument can be passed to `map`, as in ' +
        '`list.map(encodeHex)`. The overloads that allow this are left out of these pages.',
    ),
  ];
}
