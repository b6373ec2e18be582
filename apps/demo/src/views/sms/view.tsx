import type { SplitSms } from '@x/sms';
import type { VNode } from 'preact';
import { useJob } from '../../jobs/use-job.ts';
import { CodeSection } from '../../parts/code.tsx';
import { type Mark, Marked } from '../../parts/marked.tsx';
import { Panel } from '../../parts/panel.tsx';
import { Select } from '../../parts/select.tsx';
import { Source } from '../../parts/source.tsx';
import { codePointName, count } from '../../parts/wording.ts';
import type { ViewProps } from '../../state/fields.ts';
import { ENCODINGS, Pdus } from './pdus.tsx';

const MAX_NAMED = 12;

function marksOf({ forcedUcs2, escaped, encoding }: SplitSms): Mark[] {
  return [...forcedUcs2, ...escaped].map(({ character, index }) => ({
    start: index,
    end: index + character.length,
    kind: encoding === 'ucs2' ? 'wrong' : 'costly',
  }));
}

function Costs({ split: { encoding, forcedUcs2, escaped } }: { split: SplitSms }): VNode | null {
  const costly = [...new Set([...forcedUcs2, ...escaped].map(({ character }) => character))];
  if (costly.length === 0) return null;
  const isUcs2 = encoding === 'ucs2';
  return (
    <div class={`callout ${isUcs2 ? 'bad' : 'warn'}`}>
      <h3>
        {isUcs2 ? 'These characters are not in the GSM alphabet' : 'These characters count twice'}
      </h3>
      <p class="inline">
        {costly.slice(0, MAX_NAMED).map((character) => (
          <code key={character}>
            <bdi>{character}</bdi> {codePointName(character.codePointAt(0) as number)}
          </code>
        ))}
        {costly.length > MAX_NAMED && `and ${costly.length - MAX_NAMED} more`}
      </p>
      <p>
        {isUcs2
          ? 'Even one such character makes the whole text UCS-2. A message then holds 70 characters instead of 160, and an emoji counts as two or more.'
          : 'Each of these takes the room of two characters.'}
      </p>
    </div>
  );
}

function Parts({ split, marks }: { split: SplitSms; marks: Mark[] }): VNode {
  const facts = {
    messages: split.parts.length.toLocaleString('en'),
    encoding: ENCODINGS[split.encoding],
    'room left': split.parts.at(-1)?.free,
  };
  return (
    <>
      <dl class="facts">
        {Object.entries(facts).map(([name, value]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
      <ol class="plain stack">
        {split.parts.map(({ text, index, used, free }, number) => (
          <li key={index} class="part">
            <p class="bubble">
              <Marked text={text} from={index} marks={marks} />
            </p>
            <span class="inline note">
              <b>Part {number + 1}</b>
              <progress aria-label="Room used" value={used} max={used + free} />
              {used} of {count(used + free, 'character')} used
            </span>
          </li>
        ))}
      </ol>
    </>
  );
}

export function SmsView({ fields, clear, edit }: ViewProps<'sms'>): VNode {
  const { result, fault, isBusy } = useJob('sms', fields.input ? fields : undefined);
  const { split, decoded } = result ?? {};
  const marks = split ? marksOf(split) : [];
  const isDetected = result && fields.form === 'auto';
  const settings = (
    <Select
      label="Read as"
      value={fields.form}
      options={[
        ['auto', isDetected ? `Detected: ${decoded ? 'PDUs' : 'text'}` : 'Detect automatically'],
        ['text', 'A text to send'],
        ['pdu', "PDUs, or a modem's reply"],
      ]}
      onChange={(form) => edit({ form })}
    />
  );
  return (
    <div class="columns">
      <Source
        label="Message"
        placeholder="Type a text message, or paste PDUs in hex"
        text={fields.input}
        clear={clear}
        onChange={(input) => edit({ input })}
        {...{ fault, marks, settings }}
      >
        {split && <Costs split={split} />}
      </Source>
      <Panel title={decoded ? 'What it holds' : 'How it is sent'} isBusy={isBusy}>
        {split && <Parts split={split} marks={marks} />}
        {decoded && <Pdus {...decoded} />}
        {result ? <CodeSection code={result.code} /> : <p class="empty">The parts appear here.</p>}
      </Panel>
    </div>
  );
}
