import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { type Fault, NOT_LOADED } from '../../jobs/protocol.ts';
import { Alert } from '../alert.tsx';
import type { Mark } from '../marked.tsx';
import { useLoaded } from '../use-loaded.ts';
import { type BoxProps, isPlain, type Selection } from './box.ts';
import { FaultNote, faultMark } from './fault-note.tsx';
import { PlainBox } from './plain-box.tsx';

export interface EditorProps extends Pick<BoxProps, 'label' | 'text' | 'placeholder' | 'onPoint'> {
  fault?: Fault;
  marks?: Mark[];
  onChange(text: string): void;
}

/** What the user last did in the box. It counts for as long as the text is still `text`. */
interface Editing {
  text?: string;
  /** The last text of the plain box, once an edit has gone beyond it. */
  before?: string;
  isExact?: boolean;
  selection?: Selection;
}

const loadExactBox = () => import('./exact-box.tsx');

/** A textarea, until the text is one that it cannot hold. Then a full editor is fetched. */
export function Editor({ fault, marks = [], onChange, ...props }: EditorProps): VNode {
  const { text } = props;
  const [last, setEditing] = useState<Editing>({});
  const editing = last.text === text ? last : {};
  // Undo may give a plain text again, and the editor then stays, for redo.
  const isExact = !!editing.isExact || !isPlain(text);
  const { value: exact, hasFailed } = useLoaded(isExact ? loadExactBox : undefined);
  const wrong = faultMark(text, fault);

  function change(next: string, caret: number): void {
    const outgrows = !isExact && !isPlain(next);
    const handover: Editing = outgrows ? { before: text, selection: [caret, caret] } : {};
    setEditing({ text: next, isExact, ...handover });
    onChange(next);
  }
  const box = { ...props, isInvalid: !!fault, marks: wrong ? [wrong] : marks, onChange: change };
  const { before, selection } = editing;

  return (
    <>
      {exact ? (
        <exact.ExactBox {...box} {...{ before, selection }} />
      ) : (
        <PlainBox
          {...box}
          text={isExact ? (before ?? '') : text}
          selection={isExact ? undefined : selection}
          isWaiting={isExact}
        />
      )}
      <Alert fault={hasFailed ? NOT_LOADED : undefined} />
      {fault && (
        <FaultNote
          fault={fault}
          text={text}
          onShow={(start, end) => setEditing({ text, isExact, selection: [start, end] })}
        />
      )}
    </>
  );
}
