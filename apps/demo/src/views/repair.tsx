import './repair.css';
import type { VNode } from 'preact';
import type { Told } from '../jobs/repair.ts';
import { useJob } from '../jobs/use-job.ts';
import { Callout } from '../parts/callout.tsx';
import { CodeSection } from '../parts/code.tsx';
import { CopyButton } from '../parts/copy-button.tsx';
import { CutNote, shorten } from '../parts/cut.tsx';
import { Notable } from '../parts/notable.tsx';
import { Panel } from '../parts/panel.tsx';
import { SaveButton } from '../parts/save-button.tsx';
import { Source } from '../parts/source.tsx';
import { count } from '../parts/wording.ts';
import type { ViewProps } from '../state/fields.ts';

const SHOWN = 4096;

/** How much of each other reading is shown. Its button copies all of it. */
const READING_SHOWN = 200;

function Verdict({ repair, hasOthers }: { repair: Told; hasOthers: boolean }): VNode {
  if (repair.story) {
    return (
      <Callout title="What happened to it" tone="good">
        <p>It was {repair.story}.</p>
      </Callout>
    );
  }
  return (
    <Callout title="Nothing was changed">
      <p>
        {hasOthers
          ? 'It may be garbled, but no reading is sure. Choose one below, or paste more of the text.'
          : 'No other charset makes better sense of this text.'}
      </p>
    </Callout>
  );
}

function Losses({ repair: { lost = 0, lostCharacters = lost } }: { repair: Told }): VNode {
  return (
    <div class="callout warn">
      <h3>Bytes were lost in {count(lost, 'place')}</h3>
      <p>
        A program wrote “�” or “?” for {lostCharacters > 1 && 'about '}
        {count(lostCharacters, 'character')}, which cannot be recovered from this text. Look for the
        original.
      </p>
    </div>
  );
}

function Readings({ title, readings }: { title: string; readings: Told[] }): VNode {
  return (
    <section class="likely">
      <h3>{title}</h3>
      <ol class="plain">
        {readings.map(({ text, story, lost }, index) => (
          <li key={text}>
            <div>
              <bdi>{shorten(text, READING_SHOWN)}</bdi>
              <p class="note">{lost ? `${story}, with bytes lost` : story}</p>
            </div>
            <CopyButton what={`reading ${index + 1}`} text={text} />
          </li>
        ))}
      </ol>
    </section>
  );
}

export function RepairView({ fields, clear, edit }: ViewProps<'repair'>): VNode {
  const { result, fault, isBusy } = useJob('repair', fields.input ? fields : undefined);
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
          This repairs text that was read in the wrong charset: UTF-8, UTF-16, or an older one for
          Cyrillic, Chinese, Japanese or another script. The more you paste, the surer the result.
        </p>
      </Source>
      <Panel
        title="Repaired"
        isBusy={isBusy}
        aside={
          result && (
            <span class="inline">
              <CopyButton what="repaired text" text={result.repair.text} />
              <SaveButton what="repaired text" bytes={result.bytes} fileName="repaired.txt" />
            </span>
          )
        }
      >
        {result ? (
          <>
            <p class="prose" dir="auto">
              {shorten(result.repair.text, SHOWN)}
            </p>
            {result.repair.text.length > SHOWN && <CutNote buttons="Copy or Save" />}
            <Verdict repair={result.repair} hasOthers={result.others.length > 0} />
            {result.repair.lost && <Losses repair={result.repair} />}
            {result.others.length > 0 && (
              <Readings
                title={result.repair.story ? 'Less likely readings' : 'Likely readings'}
                readings={result.others}
              />
            )}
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
