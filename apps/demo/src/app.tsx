import type { ComponentType, VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import { Examples } from './parts/examples.tsx';
import { Share } from './parts/share.tsx';
import { ThemeButton } from './parts/theme-button.tsx';
import { useDrop } from './parts/use-drop.ts';
import type { ViewName, ViewProps } from './state/fields.ts';
import { useBench } from './state/use-bench.ts';
import { ConvertView } from './views/convert/view.tsx';
import { CrcView } from './views/crc.tsx';
import { DigestView } from './views/digest/view.tsx';
import { InspectView } from './views/inspect.tsx';
import { RepairView } from './views/repair.tsx';
import { SmsView } from './views/sms.tsx';

const VIEWS: {
  [Name in ViewName]: { tab: string; title: string; View: ComponentType<ViewProps<Name>> };
} = {
  convert: { tab: 'Convert', title: 'The same bytes, in every notation', View: ConvertView },
  digest: { tab: 'Digest', title: 'Hash it, and learn why theirs differs', View: DigestView },
  crc: { tab: 'Find CRC', title: 'Recover a CRC from a few samples', View: CrcView },
  repair: { tab: 'Repair', title: 'Undo garbled text', View: RepairView },
  sms: { tab: 'SMS', title: 'See what a text message costs', View: SmsView },
  inspect: { tab: 'Inspect', title: 'Find out what a string holds', View: InspectView },
};

const TAKES_FILES: ViewName[] = ['convert', 'digest', 'inspect'];

export function App(): VNode {
  const bench = useBench();
  const { view, sheet, linkFault } = bench;
  const { tab, title } = VIEWS[view];
  const View = VIEWS[view].View as ComponentType<object>;
  const takesFiles = TAKES_FILES.includes(view);
  const isDragging = useDrop(takesFiles ? bench.setFile : undefined);
  const props = {
    fields: sheet.fields,
    file: sheet.file,
    edit: bench.edit,
    setFile: bench.setFile,
    clear: bench.clear,
  };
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
          <ThemeButton />
          <Share view={view} sheet={sheet} />
        </div>
      </header>
      <main>
        {linkFault && (
          <p class="fault" role="alert">
            {linkFault}
          </p>
        )}
        <div class="lead">
          <h1>{title}</h1>
          <Examples bench={bench} />
        </div>
        <View key={view} {...props} />
      </main>
      <footer>
        <b>Nothing leaves this browser.</b> The page has no server to talk to, and keeps none of
        your input.
      </footer>
      {isDragging && (
        <div class="drop">
          {takesFiles ? 'Drop a file. It stays here.' : 'Files go in Convert, Digest or Inspect.'}
        </div>
      )}
    </>
  );
}
