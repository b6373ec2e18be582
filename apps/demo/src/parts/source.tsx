import type { ComponentChildren, VNode } from 'preact';
import { isLost } from '../state/lost-file.ts';
import { Alert } from './alert.tsx';
import { Editor, type EditorProps } from './editor/editor.tsx';
import { FileButton } from './file-button.tsx';
import { Panel } from './panel.tsx';
import { count } from './wording.ts';

interface Props extends EditorProps {
  clear(): void;
  file?: File;
  /** Absent in a view that takes no file. */
  setFile?(file: File | undefined): void;
  /** Controls that say how the input is read. */
  settings?: ComponentChildren;
  children?: ComponentChildren;
}

/** A view's input: typed text, or a file in its place. */
export function Source({ file, setFile, clear, settings, children, ...editor }: Props): VNode {
  const aside = (
    <span class="inline">
      {setFile && <FileButton label="Open a file" onFile={setFile} />}
      <button type="button" class="quiet" onClick={() => (file ? setFile?.(undefined) : clear())}>
        {file ? 'Remove file' : 'Clear'}
      </button>
    </span>
  );
  return (
    <Panel title={editor.label} aside={aside}>
      {file ? (
        <>
          <p class="file">
            <bdi>{file.name}</bdi>
            <span class="note">{isLost(file) ? 'Not open' : count(file.size, 'byte')}</span>
          </p>
          <Alert fault={editor.fault} />
        </>
      ) : (
        <Editor {...editor} />
      )}
      {settings && <div class="settings">{settings}</div>}
      {children}
    </Panel>
  );
}
