import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { runOnce } from '../../jobs/runner.ts';
import { Alert } from '../../parts/alert.tsx';
import { FileButton } from '../../parts/file-button.tsx';
import { Panel } from '../../parts/panel.tsx';
import { Field } from './field.tsx';

/** The value to verify against. A checksum list may be pasted, opened or dropped. */
export function Expected({
  text,
  onChange,
}: {
  text: string;
  onChange(text: string): void;
}): VNode {
  const [fault, setFault] = useState<Error | undefined>(undefined);
  function change(next: string): void {
    setFault(undefined);
    onChange(next);
  }
  function openList(file: File | undefined): void {
    if (file) runOnce('readList', { file }).then(change, setFault);
  }
  return (
    <Panel title="Verify" aside={<FileButton label="Open a checksum list" onFile={openList} />}>
      {/* biome-ignore lint/a11y/noStaticElementInteractions: the button does the same */}
      <div data-takes-drop onDrop={({ dataTransfer }) => openList(dataTransfer?.files[0])}>
        <Field
          label="Expected value"
          placeholder="A hash, a checksum list or a signature header"
          rows={2}
          value={text}
          onChange={change}
        />
      </div>
      <Alert fault={fault} />
    </Panel>
  );
}
