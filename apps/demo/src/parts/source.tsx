import type { ComponentChildren, VNode } from 'preact';
import { useRef } from 'preact/hooks';
import { Editor, type EditorProps } from './editor.tsx';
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
  const picker = useRef<HTMLInputElement>(null);
  function pick(): void {
    const input = picker.current as HTMLInputElement;
    if (input.files?.[0]) setFile?.(input.files[0]);
    input.value = '';
  }
  const aside = (
    <span class="inline">
      {setFile && (
        <button type="button" class="quiet" onClick={() => picker.current?.click()}>
          Open a file
        </button>
      )}
      <button type="button" class="quiet" onClick={() => (file ? setFile?.(undefined) : clear())}>
        {file ? 'Remove file' : 'Clear'}
      </button>
    </span>
  );
  return (
    <Panel title={editor.label} aside={aside}>
      {setFile && <input ref={picker} type="file" hidden onChange={pick} />}
      {file ? (
        <p class="file">
          <bdi>{file.name}</bdi>
          <span class="note">{count(file.size, 'byte')}</span>
        </p>
      ) : (
        <Editor {...editor} />
      )}
      {file && editor.fault && (
        <p class="fault" role="alert">
          {editor.fault.message}
        </p>
      )}
      {settings && <div class="settings">{settings}</div>}
      {children}
    </Panel>
  );
}
