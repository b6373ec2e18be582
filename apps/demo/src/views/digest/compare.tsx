import type { VNode } from 'preact';
import type { Source } from '../../jobs/digest.ts';
import type { Result } from '../../jobs/protocol.ts';
import { useJob } from '../../jobs/use-job.ts';
import { Code, CodeSection } from '../../parts/code.tsx';
import { Panel } from '../../parts/panel.tsx';
import { Progress } from '../../parts/progress.tsx';
import { count, odds } from '../../parts/wording.ts';
import type { ViewProps } from '../../state/fields.ts';
import { labelOf } from './label.ts';

interface Props extends Pick<ViewProps<'digest'>, 'fields' | 'edit'> {
  source: Source;
  /** The listed algorithm whose hex is the expected value. */
  match?: string;
  isReady: boolean;
  isStale: boolean;
}

function Findings({ report }: { report: Result<'explain'> }): VNode {
  const { matches, settled, advice, tried, code } = report;
  const [best, ...others] = matches;
  const title = settled ? 'How they got it' : 'A possible explanation';
  return (
    <>
      <div class={`callout ${best ? 'warn' : 'bad'}`} role="status">
        <h3>{best ? title : 'No match'}</h3>
        {best && <p class="answer">{best.sentence}</p>}
        {best && <p>{best.mend}</p>}
        {advice && <p>{advice}</p>}
        <p class="note">
          Tried {count(tried.digests, 'digest')}.
          {best && ` Odds of a fit by luck: ${odds(best.chance)}.`}
        </p>
      </div>
      {others.length > 0 && (
        <details>
          <summary>{count(others.length, 'other explanation')}</summary>
          <ul>
            {others.map(({ recipe, sentence }) => (
              <li key={recipe}>{sentence}</li>
            ))}
          </ul>
        </details>
      )}
      {best && (
        <details>
          <summary>Get their value in a shell</summary>
          <Code code={best.command} />
        </details>
      )}
      <CodeSection code={code} />
    </>
  );
}

export function Compare({ fields, edit, source, match, isReady, isStale }: Props): VNode {
  const expected = fields.expected.trim();
  const { key } = fields;
  const needsSearch = isReady && expected !== '' && !match;
  const job = useJob('explain', needsSearch ? { ...source, expected, key } : undefined);
  const field = (name: 'expected' | 'key', label: string, placeholder: string): VNode => (
    <label class="field">
      <span>{label}</span>
      <input
        value={fields[name]}
        placeholder={placeholder}
        spellcheck={false}
        autocomplete="off"
        autocapitalize="off"
        onInput={(event) => edit({ [name]: event.currentTarget.value })}
      />
    </label>
  );
  return (
    <Panel title="Compare" isBusy={isStale || job.isBusy}>
      {field('expected', 'Expected value', 'Hex, base64, a number or a byte array')}
      {field('key', 'Key or salt, if they used one', '')}
      {match && (
        <div class="callout good" role="status">
          <h3>Match</h3>
          <p class="answer">That is the {labelOf(match)} of this input.</p>
        </div>
      )}
      {source.file && <Progress job={job} verb="No match yet. Searching" />}
      {job.fault && (
        <p class="fault" role="alert">
          {job.fault.message}
        </p>
      )}
      {job.result && !(source.file && job.isBusy) && <Findings report={job.result} />}
    </Panel>
  );
}
