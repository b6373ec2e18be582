import { decodeText, encodeText, utf8 } from '@x/charset';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { useJob } from '../../jobs/use-job.ts';
import { MAX_PLAIN } from '../../parts/editor/box.ts';
import type { Mark } from '../../parts/marked.tsx';
import { Select } from '../../parts/select.tsx';
import { Source } from '../../parts/source.tsx';
import type { ViewProps } from '../../state/fields.ts';
import { BytesPanel } from './bytes-panel.tsx';
import { readCells, type Span } from './cells.ts';
import { CHARSETS } from './charsets.ts';
import { Notations } from './notations.tsx';
import { Placement } from './placement.tsx';
import { useCharset } from './use-charset.ts';

export function ConvertView({ fields, clear, file, edit, setFile }: ViewProps<'convert'>): VNode {
  const { selection, ...asked } = fields;
  const request = { ...asked, file };
  const job = useJob('convert', request);
  const [lit, setLit] = useState<Span | undefined>(undefined);
  const { notations = [], rivals = [], rows = [], read, image, fault } = job.result ?? {};
  const bytes = image?.bytes;
  const loaded = useCharset(fields.charset);
  const charset = loaded ?? utf8;
  const isBusy = job.isBusy || !loaded;

  // Only in text does a character of the input stand for bytes of its own.
  const isLinked = bytes && read?.name === 'text' && !isBusy && bytes.length <= MAX_PLAIN;
  function onPoint(offset: number | undefined): void {
    if (!isLinked || offset === undefined) {
      setLit(undefined);
      return;
    }
    const at = encodeText(fields.input.slice(0, offset), charset, { invalid: 'replace' }).length;
    setLit(readCells(bytes, charset, at, at + 1)[0]?.character);
  }
  const marks: Mark[] = [];
  if (lit && isLinked) {
    const unitsIn = (end: number): number =>
      decodeText(bytes.subarray(0, end), charset, { invalid: 'replace' }).length;
    marks.push({ start: unitsIn(lit.start), end: unitsIn(lit.end), kind: 'lit' });
  }

  const detected =
    fields.notation === 'auto' && read ? `Detected: ${read.label}` : 'Detect automatically';
  const settings = (
    <>
      <Select
        label="Read as"
        value={fields.notation}
        options={[
          ['auto', file ? 'Raw bytes' : detected],
          ...notations.map(({ name, label }) => [name, label] as const),
        ]}
        onChange={(notation) => edit({ notation })}
      />
      <Select
        label="Charset"
        value={fields.charset}
        options={CHARSETS.map((name) => [name, name] as const)}
        onChange={(name) => edit({ charset: name })}
      />
      {rivals.length > 0 && (
        <span class="inline note">
          {file ? 'This file can be read as' : 'It could also be'}
          {rivals.map(({ name, label }) => (
            <button type="button" class="link" key={name} onClick={() => edit({ notation: name })}>
              {label}
            </button>
          ))}
        </span>
      )}
    </>
  );

  return (
    <div class="columns">
      <div class="stack">
        <Source
          label="Input"
          placeholder="Type or paste text, hex, base64, a byte array or a dump, or drop a file"
          text={fields.input}
          clear={clear}
          onChange={(input) => {
            setLit(undefined);
            edit({ input });
          }}
          fault={fault ?? job.fault}
          {...{ marks, onPoint, file, setFile, settings }}
        >
          {image && <Placement image={image} />}
        </Source>
        <BytesPanel
          {...{ bytes, charset, lit, setLit, isBusy }}
          chosen={selection}
          choose={(chosen) => edit({ selection: chosen })}
        />
      </div>
      <Notations {...{ rows, request, edit }} read={read?.name} isBusy={job.isBusy} />
    </div>
  );
}
