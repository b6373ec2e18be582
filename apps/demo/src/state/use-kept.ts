import { useEffect, useRef, useState } from 'preact/hooks';
import type { ViewName } from './fields.ts';
import type { Sheets } from './sheet.ts';
import { saveSheet } from './storage.ts';

const PAUSE_MS = 300;

/** Stores the sheets after a pause, and on leaving. Gives the views whose work could not be stored. */
export function useKept(sheets: Sheets): ViewName[] {
  const latest = useRef(sheets);
  latest.current = sheets;
  const saved = useRef(sheets);
  const failed = useRef(new Set<ViewName>());
  const [unkept, setUnkept] = useState<ViewName[]>([]);

  function save(): void {
    for (const view of Object.keys(latest.current) as ViewName[]) {
      const sheet = latest.current[view];
      if (!sheet || sheet === saved.current[view]) continue;
      failed.current[saveSheet(view, sheet) ? 'delete' : 'add'](view);
    }
    saved.current = latest.current;
    setUnkept((old) => (old.join() === [...failed.current].join() ? old : [...failed.current]));
  }

  useEffect(() => {
    const timer = setTimeout(save, PAUSE_MS);
    return () => clearTimeout(timer);
  }, [sheets]);
  useEffect(() => {
    function onLeave(event: Event): void {
      save();
      // Before an unload, this makes the browser ask.
      if (failed.current.size > 0) event.preventDefault();
    }
    const types = ['beforeunload', 'pagehide'];
    for (const type of types) addEventListener(type, onLeave);
    return () => {
      for (const type of types) removeEventListener(type, onLeave);
    };
  }, []);
  return unkept;
}
