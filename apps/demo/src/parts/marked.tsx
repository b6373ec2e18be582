import type { VNode } from 'preact';

/** A stretch of a text, in UTF-16 units. */
export interface Mark {
  start: number;
  end: number;
  kind: 'wrong' | 'costly' | 'lit';
}

/** `text` is the part of a longer text that begins at `from`. The marks are in order. */
export function Marked(props: { text: string; marks: Mark[]; from?: number }): VNode {
  const { text, marks, from = 0 } = props;
  const parts: (string | VNode)[] = [];
  let at = 0;
  for (const mark of marks) {
    const [start, end] = [mark.start - from, mark.end - from];
    if (start < at || start > text.length || (start === text.length && end > start)) continue;
    parts.push(text.slice(at, start), <mark class={mark.kind}>{text.slice(start, end)}</mark>);
    at = end;
  }
  return (
    <>
      {parts}
      {text.slice(at)}
    </>
  );
}
