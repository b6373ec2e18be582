import { useEffect, useState } from 'preact/hooks';
import { EXAMPLES } from './examples.ts';
import { BLANK, isViewName, type ViewName } from './fields.ts';
import { readLink } from './link.ts';

/** What one view holds. */
export interface Sheet {
  fields: Record<string, string>;
  file?: File;
  /** Whether it is the user's work rather than an example. */
  isOwn?: boolean;
  /** The user's work that an example, a link or Clear displaced. */
  displaced?: Sheet;
}

interface State {
  view: ViewName;
  sheets: Partial<Record<ViewName, Sheet>>;
  linkFault?: string;
}

export interface Bench extends Omit<State, 'sheets'> {
  sheet: Sheet;
  edit(changes: Partial<Sheet['fields']>): void;
  setFile(file: File | undefined): void;
  load(fields: Partial<Sheet['fields']>): void;
  clear(): void;
  restore(): void;
}

function filled(view: ViewName, fields: object, old?: Sheet): Sheet {
  return { fields: { ...BLANK[view], ...fields }, displaced: old?.isOwn ? old : old?.displaced };
}

function sheetOf({ view, sheets }: State): Sheet {
  return sheets[view] ?? filled(view, EXAMPLES[view][0][1]);
}

function follow({ view: current, sheets }: State, fragment: string): State {
  if (fragment === '') return { view: 'convert', sheets };
  if (isViewName(fragment)) return { view: fragment, sheets };
  try {
    const { view, fields } = readLink(fragment);
    return {
      view,
      sheets: { ...sheets, [view]: { ...filled(view, fields, sheets[view]), isOwn: true } },
    };
  } catch (error) {
    return { view: current, sheets, linkFault: (error as Error).message };
  }
}

/** The state of the page. The address chooses the view, and is never given what the user types. */
export function useBench(): Bench {
  const [state, setState] = useState(() =>
    follow({ view: 'convert', sheets: {} }, location.hash.slice(1)),
  );
  useEffect(() => {
    const onChange = (): void => setState((old) => follow(old, location.hash.slice(1)));
    addEventListener('hashchange', onChange);
    return () => removeEventListener('hashchange', onChange);
  }, []);

  const { view, linkFault } = state;
  function change(update: (sheet: Sheet) => Sheet): void {
    // A share link in the address would no longer describe the page.
    if (location.hash !== '' && location.hash !== `#${view}`) {
      history.replaceState(null, '', `#${view}`);
    }
    setState((old) => ({ view, sheets: { ...old.sheets, [view]: update(sheetOf(old)) } }));
  }
  return {
    view,
    linkFault,
    sheet: sheetOf(state),
    edit: (changes) =>
      change((old) => ({
        ...old,
        fields: { ...old.fields, ...changes } as Sheet['fields'],
        isOwn: true,
      })),
    setFile: (file) =>
      change((old) => {
        // The settings of an example say nothing about a file.
        const fields = old.isOwn ? old.fields : { ...BLANK[view], input: old.fields.input };
        const reset = file && view === 'convert' ? { notation: 'auto' } : undefined;
        return { ...old, fields: { ...fields, ...reset }, file, isOwn: true };
      }),
    clear: () => change((old) => filled(view, {}, old)),
    load: (fields) => change((old) => filled(view, fields, old)),
    restore: () =>
      change((old) => ({ ...(old.displaced ?? old), displaced: old.isOwn ? old : undefined })),
  };
}
