import type { CrcFramePart, CrcLanguage, FoundCrc } from '@x/explain';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { CrcResult } from '../jobs/crc.ts';
import { useJob } from '../jobs/use-job.ts';
import { Callout } from '../parts/callout.tsx';
import { CodeSection } from '../parts/code.tsx';
import { CopyButton } from '../parts/copy-button.tsx';
import { List } from '../parts/list.tsx';
import { Panel } from '../parts/panel.tsx';
import { Progress } from '../parts/progress.tsx';
import { Select } from '../parts/select.tsx';
import { Source } from '../parts/source.tsx';
import { count, odds } from '../parts/wording.ts';
import type { ViewProps } from '../state/fields.ts';
import '../styles/crc.css';

const FORMS = [
  ['pairs', 'Detected'],
  ['text', 'Text message : checksum'],
  ['frames', 'A whole frame, in hex'],
] as const;

const PARAMETERS = ['width', 'poly', 'init', 'refin', 'refout', 'xorout'] as const;

const LANGUAGES: [CrcLanguage, string][] = [
  ['c', 'C'],
  ['python', 'Python'],
  ['javascript', 'JavaScript'],
  ['java', 'Java'],
  ['csharp', 'C#'],
  ['go', 'Go'],
  ['rust', 'Rust'],
];

function Frame({ parts }: { parts: CrcFramePart[] }): VNode {
  return (
    <ol class="crc-frame plain" aria-label="The parts of one sample">
      {parts.map(({ role, start, text }) => (
        <li key={start} data-role={role}>
          <samp>{text}</samp> <span>{role}</span>
        </li>
      ))}
    </ol>
  );
}

function Model({
  model,
  heading,
  tone,
}: {
  model: FoundCrc;
  heading: string;
  tone: 'good' | 'warn';
}): VNode {
  return (
    <>
      <Callout title={heading} tone={tone}>
        <p class="answer">{model.sentence}</p>
        <p class="note">Odds of a fit by luck: {odds(model.chance)}.</p>
      </Callout>
      {model.parts && <Frame parts={model.parts} />}
      {model.poly !== null && (
        <dl class="facts">
          {PARAMETERS.map((name) => (
            <div key={name}>
              <dt>{name}</dt>
              <dd>{String(model[name])}</dd>
            </div>
          ))}
        </dl>
      )}
    </>
  );
}

function OtherModels({ models }: { models: FoundCrc[] }): VNode {
  return (
    <details>
      <summary>{count(models.length, 'other model')}</summary>
      <ol start={2}>
        {models.map(({ sentence, poly, init, xorout }) => (
          <li key={[sentence, poly, init].join()}>
            {sentence} {poly && <code>{`poly=${poly} init=${init} xorout=${xorout}`}</code>}
          </li>
        ))}
      </ol>
    </details>
  );
}

/** The language of the code. The view holds it, since a search takes the answer away. */
interface Choice {
  chosen: string;
  choose(language: string): void;
}

function Sources({ sources, chosen, choose }: Pick<CrcResult, 'sources'> & Choice): VNode {
  const options = LANGUAGES.filter(([name]) => name in sources);
  const [language] = options.find(([name]) => name === chosen) ?? options[0];
  const source = sources[language] ?? '';
  return (
    <section class="crc-source">
      <header>
        <h3>A function for your program</h3>
        <Select label="Language" value={language} options={options} onChange={choose} />
      </header>
      <div class="code">
        {/* biome-ignore lint/a11y/noNoninteractiveTabindex: on a phone it scrolls */}
        <pre tabIndex={0}>{source}</pre>
        <CopyButton what="function" text={source} />
      </div>
    </section>
  );
}

function Answer({ result, ...choice }: { result: CrcResult } & Choice): VNode {
  const { settled, advice, corrupt, undecided, notTried, notes, sources, code } = result;
  const [best, ...others] = result.models;
  return (
    <>
      {best && (
        <Model
          model={best}
          heading={settled ? 'Fits every sample' : 'Fits, but is not certain'}
          tone={settled ? 'good' : 'warn'}
        />
      )}
      {advice && (
        <div class={best ? 'note' : 'callout bad'}>
          {!best && <h3>{corrupt ? 'Not every sample fits' : 'Nothing fits'}</h3>}
          <p>{advice}</p>
        </div>
      )}
      {corrupt && <Model model={corrupt.model} heading="Fits the other samples" tone="warn" />}
      <List title="Undecided" items={undecided} />
      <List title="Not tried" items={notTried} />
      {notes.length > 0 && <p class="note">{notes.join(' ')}</p>}
      {others.length > 0 && <OtherModels models={others} />}
      {best && <Sources sources={sources} {...choice} />}
      <CodeSection code={code} />
    </>
  );
}

export function CrcView({ fields, clear, edit }: ViewProps<'crc'>): VNode {
  const job = useJob('crc', fields.input.trim() ? fields : undefined);
  const { fault, isBusy } = job;
  const [chosen, choose] = useState('c');
  // A search that reports progress is long, and the last model could be taken for its answer.
  const result = isBusy && job.progress > 0 ? undefined : job.result;
  return (
    <div class="columns">
      <Source
        label="Samples"
        placeholder="01020304:0d23"
        text={fields.input}
        clear={clear}
        onChange={(input) => edit({ input })}
        fault={fault}
        settings={
          <Select
            label="Each line is"
            value={fields.form}
            options={FORMS}
            onChange={(form) => edit({ form })}
          />
        }
      >
        <p class="note">
          Paste one sample on each line: a frame in hex, a line of a log, Intel HEX, NMEA, or
          MESSAGE:CRC. The search finds where the checksum is. For an unknown CRC, give several
          frames of one length and a few of other lengths.
        </p>
      </Source>
      <Panel title="Checksum" isBusy={isBusy}>
        {(job.progress > 0 || job.isCancelled) && <Progress job={job} verb="Searching" />}
        {!result && <p class="empty">{isBusy ? 'Searching…' : 'Give one sample on each line.'}</p>}
        {result && <Answer {...{ result, chosen, choose }} />}
      </Panel>
    </div>
  );
}
