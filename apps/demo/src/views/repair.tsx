import type { VNode } from 'preact';
import { useJob } from '../jobs/use-job.ts';
import { CodeSection } from '../parts/code.tsx';
import { CopyButton } from '../parts/copy-button.tsx';
import { Notable } from '../parts/notable.tsx';
import { Panel } from '../parts/panel.tsx';
import { Source } from '../parts/source.tsx';
import { PART } from '../parts/text-window.ts';
import type { ViewProps } from '../state/fields.ts';

export function RepairView({ fields, clear, edit }: ViewProps<'repair'>): VNode {
  const { result, fault, isBusy } = useJob('repair', fields.input ? fields : undefined);
  const isChanged = !!result?.charsets.length;
  return (
    <div class="columns">
      <Source
        label="Garbled text"
        placeholder="Paste text that has Ã© where é should be"
        text={fields.input}
        clear={clear}
        onChange={(input) => edit({ input })}
        fault={fault}
      >
        <p class="note">
          This undoes UTF-8 that was read in a legacy charset, once or twice. A word in which a byte
          became “?” or “�” has lost it for good, and is left alone.
        </p>
      </Source>
      <Panel
        title="Repaired"
        isBusy={isBusy}
        aside={result && <CopyButton what="repaired text" text={result.text} />}
      >
        {result ? (
          <>
            <p class="prose">
              {result.text.length > PART ? `${result.text.slice(0, PART)}…` : result.text}
            </p>
            <div class={`callout ${isChanged ? 'good' : ''}`} role="status">
              <h3>{isChanged ? 'What happened to it' : 'Nothing was changed'}</h3>
              <p>
                {isChanged
                  ? `It was written as UTF-8 and read as ${result.charsets.join(', then saved as UTF-8 and read as ')}.`
                  : 'No word here looks like UTF-8 that was misread.'}
              </p>
            </div>
            <Notable report={result.left} />
            <CodeSection code={result.code} />
          </>
        ) : (
          <p class="empty">The repaired text appears here.</p>
        )}
      </Panel>
    </div>
  );
}
