import type { VNode } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';

const THEMES = ['auto', 'light', 'dark'];
const KEY = 'xb-theme';

/** Storage may be forbidden, and the choice then lasts for this visit. */
function withStorage<Value>(use: (storage: Storage) => Value): Value | undefined {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}

export function ThemeButton(): VNode {
  const [theme, setTheme] = useState(() => {
    const stored = withStorage((storage) => storage.getItem(KEY));
    return THEMES.find((name) => name === stored) ?? 'auto';
  });
  useLayoutEffect(() => {
    document.documentElement.dataset.theme = theme;
  }, [theme]);
  function cycle(): void {
    const next = THEMES[(THEMES.indexOf(theme) + 1) % THEMES.length];
    setTheme(next);
    withStorage((storage) => storage.setItem(KEY, next));
  }
  return (
    <button type="button" class="quiet" onClick={cycle}>
      Theme: {theme}
    </button>
  );
}
