import type { ComponentType, VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import { NOT_LOADED } from './jobs/protocol.ts';
import { Alert } from './parts/alert.tsx';
import { Examples } from './parts/examples.tsx';
import { Share } from './parts/share.tsx';
import { ThemeButton } from './parts/theme-button.tsx';
import { useDrop } from './parts/use-drop.ts';
import { useLoaded } from './parts/use-loaded.ts';
import { useWorkbench } from './state/use-workbench.ts';
import { VIEWS } from './views/table.ts';

const NOT_KEPT = {
  message:
    'A reload would lose some of your input: it is too large for the browser to keep, or storage is turned off.',
};

export function App(): VNode {
  const workbench = useWorkbench();
  const { view, sheet, isOpening, edit, setFile, clear, open } = workbench;
  const { tab, title, takesFiles, load } = VIEWS[view];
  const { value: View, hasFailed } = useLoaded(
    isOpening ? undefined : (load as () => Promise<ComponentType<object>>),
  );
  const isDragging = useDrop(takesFiles ? workbench.drop : undefined);
  const props = { fields: sheet.fields, file: sheet.file, edit, setFile, clear, open };
  useEffect(() => {
    document.title = `${tab} · xb, a byte workbench`;
  }, [tab]);

  return (
    <>
      <header class="top">
        <div class="brand">
          <img src="./icon.svg" alt="" width="30" height="30" />
          <b>xb</b>
        </div>
        <nav aria-label="Views">
          {Object.entries(VIEWS).map(([name, { tab }]) => (
            <a key={name} href={`#${name}`} aria-current={name === view ? 'page' : undefined}>
              {tab}
            </a>
          ))}
        </nav>
        <div class="tools">
          {/* A new tab keeps the key and the file here, and gets no copy of this tab's storage. */}
          <a
            class="reference"
            href="./api/"
            target="_blank"
            rel="noopener"
            title="API reference, in a new tab"
          >
            API
          </a>
          <ThemeButton />
          <Share view={view} sheet={sheet} />
        </div>
      </header>
      <main>
        <Alert fault={workbench.fault} />
        <Alert fault={workbench.isKept ? undefined : NOT_KEPT} />
        <div class="lead">
          <h1>{title}</h1>
          <Examples workbench={workbench} />
        </div>
        {View && <View key={view} {...props} />}
        {!View && !hasFailed && <div class="loading" aria-busy="true" />}
        <Alert fault={hasFailed ? NOT_LOADED : undefined} />
      </main>
      <footer>
        <b>Nothing leaves this browser.</b> Your input is kept for this tab alone, so that a reload
        does not lose it. The Key and Salt boxes and files are not kept.
      </footer>
      {isDragging && (
        <div class="drop">
          {takesFiles
            ? 'Drop the file here. It is not uploaded.'
            : 'To use a file, open Convert, Digest or Inspect.'}
        </div>
      )}
    </>
  );
}
