import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  type Application,
  DefaultTheme,
  type DefaultThemeRenderContext,
  JSX,
  KindRouter,
  type PageEvent,
  type ProjectReflection,
  type ReferenceReflection,
  type Reflection,
  ReflectionKind,
  Renderer,
} from 'typedoc';
import { policy } from '../../policy.ts';
import { SHARED } from './shared.ts';

const h = JSX.createElement;

const INLINE_SCRIPT = /<script>(.*?)<\/script>/s;
const START_SCRIPT = 'assets/start.js';
const NEW_STYLE = 'document.createElement("style")';
const ATTACHED_STYLE = `document.head.appendChild(${NEW_STYLE})`;

/** The `@` of a scope would start a file's name with `_`, and GitHub Pages hides such files. */
export class PlainRouter extends KindRouter {
  protected override getIdealBaseName(reflection: Reflection): string {
    return super.getIdealBaseName(reflection).replace('/_', '/');
  }
}

/**
 * Holds the reference to the page's policy, less WebAssembly, so that one header suits the whole
 * site. The policy forbids inline scripts, so the one that TypeDoc writes is moved to a file. It
 * also forbids the style element of TypeDoc's member filters, which are off, so that stays detached.
 */
export function applyPolicy({ renderer }: Application): void {
  let script = '';
  renderer.hooks.on('head.begin', () =>
    h('meta', { 'http-equiv': 'Content-Security-Policy', content: policy(false) }),
  );
  renderer.on(Renderer.EVENT_END_PAGE, (page) => {
    const root = '../'.repeat(page.url.split('/').length - 1);
    page.contents = page.contents?.replace(INLINE_SCRIPT, (_, code) => {
      script = code;
      return `<script src="${root}${START_SCRIPT}"></script>`;
    });
  });
  renderer.on(Renderer.EVENT_END, ({ outputDirectory }) => {
    writeFileSync(join(outputDirectory, START_SCRIPT), script);
    const main = join(outputDirectory, 'assets/main.js');
    writeFileSync(main, readFileSync(main, 'utf8').replace(ATTACHED_STYLE, NEW_STYLE));
  });
}

/** The names of the entries that export a declaration. */
function exportersOf(model: Reflection, project: ProjectReflection): string[] {
  const references = project.getReflectionsByKind(
    ReflectionKind.Reference,
  ) as ReferenceReflection[];
  return [model, ...references.filter((each) => each.getTargetReflectionDeep() === model)]
    .map(({ parent }) => parent?.name as string)
    .filter((name) => name !== SHARED);
}

function importLine({ model, project }: PageEvent<Reflection>): JSX.Element | undefined {
  if (!model.parent?.kindOf(ReflectionKind.Module)) return undefined;
  const names = exportersOf(model, project).map((name) => h('code', null, name));
  const list = names.flatMap((name, at) => [at === 0 ? 'Import from ' : ', ', name]);
  return h('p', { class: 'xb-import' }, names.length > 0 ? list : 'This type is not exported.');
}

/** TypeDoc's own theme, with the entries to import from under the title of each export. */
export class ImportsTheme extends DefaultTheme {
  override getRenderContext(page: PageEvent<Reflection>): DefaultThemeRenderContext {
    const context = super.getRenderContext(page);
    const { header } = context;
    context.header = (props) => h(JSX.Fragment, null, header(props), importLine(page));
    return context;
  }
}

export function linkToWorkbench({ renderer }: Application): void {
  renderer.hooks.on('sidebar.begin', (context) =>
    h(
      'nav',
      { class: 'tsd-navigation', 'aria-label': 'Site' },
      h('a', { href: `${context.relativeURL('./')}../` }, 'Open the byte workbench'),
    ),
  );
}

/** Keeps copies out of the search: repeated exports, and the same methods of every algorithm. */
export function trimSearch({ renderer }: Application): void {
  renderer.on(Renderer.EVENT_PREPARE_INDEX, (index) => {
    for (let at = index.searchResults.length - 1; at >= 0; at--) {
      const result = index.searchResults[at];
      if (result.isReference() || result.parent?.kindOf(ReflectionKind.Function)) {
        index.removeResult(at);
      }
    }
  });
}
