import './inspect.css';
import type { Reading } from '@x/inspect';
import type { VNode } from 'preact';
import { useJob } from '../../jobs/use-job.ts';
import { CodeSection } from '../../parts/code.tsx';
import { Notable } from '../../parts/notable.tsx';
import { Panel } from '../../parts/panel.tsx';
import { Source } from '../../parts/source.tsx';
import { count } from '../../parts/wording.ts';
import type { ViewProps } from '../../state/fields.ts';
import { Opener } from './layer.tsx';
import { ReadingCard } from './reading.tsx';

function Readings({ readings, isTyped }: { readings: Reading[]; isTyped: boolean }): VNode {
  return (
    <ol class="plain stack">
      {readings.map((reading, index) => (
        <ReadingCard
          key={reading.notations.join()}
          {...{ reading, isTyped }}
          isFirst={index === 0 && reading.isLikely}
        />
      ))}
    </ol>
  );
}

export function InspectView({
  fields,
  clear,
  file,
  edit,
  setFile,
  open,
}: ViewProps<'inspect'>): VNode {
  const request = file || fields.input ? { ...fields, file } : undefined;
  const { result, fault, isBusy } = useJob('inspect', request);
  const unlikely = result?.readings.filter(({ isLikely }) => !isLikely) ?? [];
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
          This decodes base64, hex, gzip, JWTs, mail headers and more, one layer after another. It
          also names file types, UUIDs and password hashes.
        </p>
        <Notable report={result?.text} />
      </Source>
      <Panel title="What it may be, likeliest first" isBusy={isBusy}>
        {result ? (
          <Opener.Provider value={open}>
            {result.hint && <p class="callout warn">{result.hint}</p>}
            <Readings
              isTyped={!file}
              readings={result.readings.filter(({ isLikely }) => isLikely)}
            />
            {unlikely.length > 0 && (
              <details>
                <summary>{count(unlikely.length, 'less likely reading')}</summary>
                <Readings isTyped={!file} readings={unlikely} />
              </details>
            )}
            <CodeSection code={result.code} />
          </Opener.Provider>
        ) : (
          <p class="empty">The result appears here.</p>
        )}
      </Panel>
    </div>
  );
}
