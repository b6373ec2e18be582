import {
  deleteCharBackwardStrict,
  history,
  historyKeymap,
  insertNewline,
  isolateHistory,
  redo,
  standardKeymap,
} from '@codemirror/commands';
import { Compartment, EditorState, type Extension } from '@codemirror/state';
import { Decoration, EditorView, highlightSpecialChars, keymap } from '@codemirror/view';
import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { codePointName } from '../wording.ts';
import { type BoxProps, HALF_CHARACTER } from './box.ts';

const isRedo = ({ key, ctrlKey, metaKey, shiftKey }: KeyboardEvent): boolean =>
  (ctrlKey || metaKey) && shiftKey && key.toLowerCase() === 'z';

/** Many fonts lack the signs for control characters. */
function label(code: number): HTMLElement {
  const textContent = code === 13 ? 'CR' : codePointName(code);
  return Object.assign(document.createElement('span'), { className: 'escape', textContent });
}

const SETTINGS: Extension = [
  // With this, a carriage return is a character like any other.
  EditorState.lineSeparator.of('\n'),
  highlightSpecialChars({ render: label }),
  EditorView.lineWrapping,
  history(),
  keymap.of([
    // As in a textarea, on every system and with Caps Lock too.
    { any: (view, event) => isRedo(event) && (redo(view) || true) },
    // The standard keys would add and remove indents.
    { key: 'Enter', run: insertNewline, shift: insertNewline },
    { key: 'Backspace', run: deleteCharBackwardStrict },
    ...standardKeymap,
    ...historyKeymap,
  ]),
  EditorView.domEventHandlers({
    // Firefox would keep a selection that ends in the undrawn part of a long line.
    beforeinput({ inputType, data }, view) {
      if (inputType !== 'insertText' || !data || view.state.selection.main.empty) return false;
      view.dispatch(view.state.replaceSelection(data), {
        userEvent: 'input.type',
        scrollIntoView: true,
      });
      return true;
    },
  }),
  EditorView.theme({
    '&': { maxHeight: '258px' },
    '&.cm-focused': { outline: 'none' },
    '.cm-scroller': { font: 'inherit' },
    '.cm-content': { minHeight: '98px', padding: '10px 0', caretColor: 'var(--ink)' },
    '.cm-line': { padding: '0 12px' },
    '.escape': {
      padding: '0 3px',
      border: '1px solid',
      borderRadius: '4px',
      color: 'var(--violet)',
      fontSize: '11px',
    },
    mark: { background: 'var(--glow)', color: 'inherit' },
    'mark.wrong': { background: 'var(--wrong)', boxShadow: '0 2px var(--bad)' },
  }),
];

const changing = new Compartment();

function describe({ label, text, isInvalid, marks }: BoxProps): Extension {
  const ranges = marks
    .filter(({ start, end }) => start < end && end <= text.length)
    .map(({ start, end, kind }) =>
      Decoration.mark({ tagName: 'mark', class: kind }).range(start, end),
    );
  return [
    EditorView.contentAttributes.of({ 'aria-label': label, 'aria-invalid': `${isInvalid}` }),
    EditorView.decorations.of(Decoration.set(ranges, true)),
  ];
}

/** CodeMirror, which keeps carriage returns and draws only what is in sight. Undo goes on into `earlier`. */
export function ExactBox(props: BoxProps & { earlier: string[] }): VNode {
  const { text, earlier, selection, onPoint } = props;
  const host = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView | undefined>(undefined);
  const held = useRef(earlier[0] ?? text);
  const latest = useRef(props);
  latest.current = props;

  function put(insert: string): void {
    if (insert === held.current) return;
    const changes = { from: 0, to: held.current.length, insert };
    held.current = insert;
    view.current?.dispatch({ changes, annotations: isolateHistory.of('full'), userEvent: 'page' });
  }

  useLayoutEffect(() => {
    // In a shadow root it needs no style element, which the page's policy forbids.
    const root = (host.current as HTMLElement).attachShadow({ mode: 'open' });
    const listener = EditorView.updateListener.of(({ state, transactions }) => {
      if (!transactions.some((each) => each.docChanged && !each.isUserEvent('page'))) return;
      held.current = state.sliceDoc();
      latest.current.onChange(held.current, state.selection.main.head);
    });
    const extensions = [SETTINGS, listener, changing.of([])];
    view.current = new EditorView({ doc: held.current, extensions, root, parent: root });
    for (const each of earlier) put(each);
    return () => view.current?.destroy();
  }, []);

  useLayoutEffect(() => put(text), [text]);

  useLayoutEffect(() => {
    view.current?.dispatch({ effects: changing.reconfigure(describe(props)) });
  }, [props.isInvalid, JSON.stringify(props.marks)]);

  useLayoutEffect(() => {
    if (!selection) return;
    const [anchor, head] = selection;
    view.current?.dispatch({ selection: { anchor, head }, scrollIntoView: true });
    view.current?.focus();
  }, [selection]);

  function onPointerMove({ clientX, clientY }: PointerEvent): void {
    const place = { x: clientX - HALF_CHARACTER, y: clientY };
    onPoint?.(view.current?.posAtCoords(place) ?? undefined);
  }
  return (
    <div
      class="editor exact"
      ref={host}
      onPointerMove={onPoint && onPointerMove}
      onPointerLeave={() => onPoint?.(undefined)}
    />
  );
}
