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
  /** The earlier texts of the plain box, for the other to undo to. */
  earlier?: string[];
  /** Whether the last edit was one key. */
  isTyping?: boolean;
  isExact?: boolean;
  selection?: Selection;
}

const MAX_EARLIER = 100;

const loadExactBox = () => import('./exact-box.tsx');

/** A textarea, until the text is one that it cannot hold. Then a full editor is fetched. */
export function Editor({ fault, marks = [], onChange, ...props }: EditorProps): VNode {
  const { text } = props;
  const [last, setEditing] = useState<Editing>({});
  const editing = last.text === text ? last : {};
  const { earlier = [], selection } = editing;
  // Undo may give a plain text again, and the editor then stays, for redo.
  const isExact = !!editing.isExact || !isPlain(text);
  const { value: exact, hasFailed } = useLoaded(isExact ? loadExactBox : undefined);
  const wrong = faultMark(text, fault);

  function change(next: string, caret: number): void {
    const isTyping = Math.abs(next.length - text.length) === 1;
    const isStep = !isExact && !(isTyping && editing.isTyping);
    setEditing({
      text: next,
      isExact,
      isTyping,
      earlier: isStep ? [...earlier, text].slice(-MAX_EARLIER) : earlier,
      selection: isExact || isPlain(next) ? undefined : [caret, caret],
    });
    onChange(next);
  }
  const box = { ...props, isInvalid: !!fault, marks: wrong ? [wrong] : marks, onChange: change };

  return (
    <>
      {exact ? (
        <exact.ExactBox {...box} {...{ earlier, selection }} />
      ) : (
        <PlainBox
          {...box}
          text={isExact ? (earlier.at(-1) ?? '') : text}
          selection={isExact ? undefined : selection}
          isWaiting={isExact}
        />
      )}
      <Alert fault={hasFailed ? NOT_LOADED : undefined} />
      {fault && (
        <FaultNote
          fault={fault}
          text={text}
          onShow={(start, end) => setEditing({ text, isExact, earlier, selection: [start, end] })}
        />
      )}
    </>
  );
}
