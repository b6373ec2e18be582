import { useLayoutEffect, useState } from 'preact/hooks';
import { NOT_LOADED } from '../jobs/protocol.ts';
import { isViewName, type ViewName, type ViewProps } from './fields.ts';
import type { Shared } from './link.ts';
import * as change from './sheet.ts';
import { loadSheets } from './storage.ts';
import { useKept } from './use-kept.ts';

interface State {
  view: ViewName;
  sheets: change.Sheets;
  /** Whether the page was loaded at a link that is not read yet. */
  isOpening?: boolean;
  fault?: { message: string };
}

export interface Workbench
  extends Omit<State, 'sheets'>,
    Pick<ViewProps<ViewName>, 'clear' | 'setFile' | 'open'> {
  sheet: change.Sheet;
  /** Whether a reload would bring all of it back. */
  isKept: boolean;
  edit(changes: Partial<change.Sheet['fields']>): void;
  drop(files: File[]): void;
  showExample(label: string): void;
  restore(): void;
}

/** The state of a history entry whose link has been opened. */
const OPENED = 'opened';

/** The view that the address names. A link names none. */
function addressedView(): ViewName | undefined {
  const fragment = location.hash.slice(1) || 'convert';
  return isViewName(fragment) ? fragment : undefined;
}

/** For when a link in the address no longer describes the page. */
function dropLink(view: ViewName): void {
  if (!addressedView()) history.replaceState(null, '', `#${view}`);
}

/** Once the user has worked in its view, Back and Forward to a link come to that work. */
function openLink({ sheets }: State, { view, fields }: Shared): State {
  const old = sheets[view];
  if (old && !old.isLink && history.state === OPENED) {
    if (!change.holds(old, fields)) dropLink(view);
    return { view, sheets };
  }
  history.replaceState(OPENED, '');
  if (old && change.holds(old, fields)) return { view, sheets };
  const sheet = { ...change.replace(view, fields, old), isOwn: true, isLink: true };
  return { view, sheets: { ...sheets, [view]: sheet } };
}

/** The state of the page. The address chooses the view, and is never given what the user types. */
export function useWorkbench(): Workbench {
  const [state, setState] = useState<State>(() => ({
    view: addressedView() ?? 'convert',
    sheets: loadSheets(),
    isOpening: !addressedView(),
  }));
  const unkept = useKept(state.sheets);
  useLayoutEffect(() => {
    async function follow(): Promise<void> {
      const { hash } = location;
      const view = addressedView();
      if (view) return setState(({ sheets }) => ({ view, sheets }));
      try {
        const { readLink } = await import('./link.ts').catch(() => Promise.reject(NOT_LOADED));
        const shared = readLink(hash.slice(1));
        if (location.hash === hash) setState((old) => openLink(old, shared));
      } catch (fault) {
        setState(({ view, sheets }) => ({ view, sheets, fault: fault as Error }));
      }
    }
    follow();
    addEventListener('hashchange', follow);
    return () => removeEventListener('hashchange', follow);
  }, []);

  const { view, sheets } = state;
  function update(next: (sheet: change.Sheet) => change.Sheet, to = view): void {
    if (to === view) dropLink(view);
    else history.pushState(null, '', `#${to}`);
    setState((old) => ({
      view: to,
      sheets: { ...old.sheets, [to]: next(old.sheets[to] ?? change.showExample(to)) },
    }));
  }
  const setFile = (file: File | undefined): void =>
    update((old) => change.setFile(view, old, file));
  return {
    ...state,
    sheet: sheets[view] ?? change.showExample(view),
    isKept: !unkept.includes(view),
    edit: (changes) => update((old) => change.edit(old, changes)),
    setFile,
    drop([file, ...others]) {
      setFile(file);
      const message = `A view takes one file at a time, so only ${file.name} was opened.`;
      if (others.length > 0) setState((old) => ({ ...old, fault: { message } }));
    },
    clear: () => update((old) => change.replace(view, {}, old)),
    open: (to, fields) => update((old) => change.replace(to, fields, old), to),
    showExample: (label) => update((old) => change.showExample(view, label, old)),
    restore: () => update(change.restore),
  };
}
