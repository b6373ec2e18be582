import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { Editor } from '../../parts/editor/editor.tsx';
import { Panel } from '../../parts/panel.tsx';
import { SAMPLES, type ViewProps } from '../../state/fields.ts';
import { Field } from './field.tsx';

/** What else a search can use. A rarer box is a button until it has text or is pressed. */
export function Clues({ fields, edit }: Pick<ViewProps<'digest'>, 'fields' | 'edit'>): VNode {
  const [opened, setOpened] = useState<string[]>([]);
  const [added, setAdded] = useState('');
  const frame = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    frame.current?.querySelector<HTMLElement>(`[data-box="${added}"] textarea`)?.focus();
  }, [added]);

  // A box stays while its text is deleted.
  const keep = (name: string): void => setOpened((old) => [...new Set([...old, name])]);
  const isShown = (box: string, ...texts: string[]): boolean =>
    opened.includes(box) || texts.some(Boolean);
  const hasParts = isShown('parts', fields.parts);
  const samples = SAMPLES.filter((at) =>
    isShown(`${at}`, fields[`input${at}`], fields[`expected${at}`]),
  );
  const next = SAMPLES.find((at) => !samples.includes(at));
  const adder = (box: string, label: string): VNode => (
    <button
      type="button"
      onClick={() => {
        keep(box);
        setAdded(box);
      }}
    >
      {label}
    </button>
  );

  return (
    <Panel title="Explain a difference">
      <div class="stack" ref={frame}>
        <div class="beside">
          <Field
            label="Your own value"
            placeholder="If yours is another"
            value={fields.mine}
            onChange={(mine) => edit({ mine })}
          />
          <Field
            label="Salt"
            placeholder="If they used one"
            value={fields.salt}
            onChange={(salt) => edit({ salt })}
          />
        </div>
        {hasParts && (
          <div data-box="parts" onInput={() => keep('parts')}>
            <Field
              label="Fields, one name=value on each line"
              placeholder="timestamp=1700000000"
              rows={3}
              value={fields.parts}
              onChange={(parts) => edit({ parts })}
            />
          </div>
        )}
        {samples.map((at) => (
          <div class="beside sample" key={at} data-box={at} onInput={() => keep(`${at}`)}>
            <div class="field">
              <span>Sample {at}: input</span>
              <Editor
                label={`Sample ${at}: input`}
                placeholder="A short one is best"
                text={fields[`input${at}`]}
                onChange={(text) => edit({ [`input${at}`]: text })}
              />
            </div>
            <Field
              label={`Sample ${at}: value`}
              placeholder="From the same program"
              value={fields[`expected${at}`]}
              onChange={(text) => edit({ [`expected${at}`]: text })}
            />
          </div>
        ))}
        <div class="inline">
          {!hasParts && adder('parts', 'Add a field')}
          {next && adder(`${next}`, 'Add a sample')}
          <span class="note">
            {hasParts
              ? 'A sample is another input with its value.'
              : 'A field is a timestamp, an id or anything else that they sign.'}
          </span>
        </div>
      </div>
    </Panel>
  );
}
