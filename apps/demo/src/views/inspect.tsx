import { formatHex } from '@x/hex';
import type { Reading } from '@x/inspect';
import type { VNode } from 'preact';
import { useJob } from '../jobs/use-job.ts';
import { CodeSection } from '../parts/code.tsx';
import { Notable } from '../parts/notable.tsx';
import { Panel } from '../parts/panel.tsx';
import { Source } from '../parts/source.tsx';
import type { ViewProps } from '../state/fields.ts';

const PREVIEW_BYTES = 48;

function ReadingCard({ reading, isFirst }: { reading: Reading; isFirst: boolean }): VNode {
  const { description, notations, preview, bytes, isLikely, repair } = reading;
  const hex =
    formatHex(bytes.subarray(0, PREVIEW_BYTES)) + (bytes.length > PREVIEW_BYTES ? ' …' : '');
  return (
    <li class={`callout ${isFirst ? 'good' : ''}`}>
      <h3>
        {notations.join(' → ') || 'Not decoded'}
        {!isLikely && ', probably by chance'}
      </h3>
      <p class={isFirst ? 'answer' : ''}>{description}</p>
      <samp>{preview ?? hex}</samp>
      {repair && <p>Repaired: {repair.text.slice(0, 200)}</p>}
    </li>
  );
}

export function InspectView({ fields, clear, file, edit, setFile }: ViewProps<'inspect'>): VNode {
  const request = file || fields.input ? { ...fields, file } : undefined;
  const { result, fault, isBusy } = useJob('inspect', request);
  return (
    <div class="columns">
      <Source
        label="Input"
        placeholder="Paste anything, or drop a file"
        text={fields.input}
        clear={clear}
        onChange={(input) => edit({ input })}
        {...{ fault, file, setFile }}
      >
        <p class="note">
          Layers of encoding are taken off one by one, and what is left is matched against file
          types, charsets and the sizes of digests.
        </p>
        <Notable report={result?.text} />
      </Source>
      <Panel title="Readings, likeliest first" isBusy={isBusy}>
        {result ? (
          <>
            {result.hint && <p class="callout warn">{result.hint}</p>}
            <ol class="plain stack">
              {result.readings.map((reading, index) => (
                <ReadingCard
                  key={reading.notations.join()}
                  reading={reading}
                  isFirst={index === 0}
                />
              ))}
            </ol>
            <CodeSection code={result.code} />
          </>
        ) : (
          <p class="empty">What it may be appears here.</p>
        )}
      </Panel>
    </div>
  );
}
