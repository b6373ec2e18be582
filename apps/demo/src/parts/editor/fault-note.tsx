import type { VNode } from 'preact';
import { describeFault, type Fault } from '../../jobs/protocol.ts';
import type { Mark } from '../marked.tsx';

/** The character at fault, which is empty where the text ends too soon. */
export function faultMark(text: string, fault: Fault | undefined): Mark | undefined {
  const start = fault?.offset;
  if (start === undefined || start > text.length) return undefined;
  const width = (text.codePointAt(start) ?? 0) > 0xffff ? 2 : 1;
  return { start, end: Math.min(text.length, start + width), kind: 'wrong' };
}

interface Props {
  fault: Fault;
  text: string;
  onShow(start: number, end: number): void;
}

export function FaultNote({ fault, text, onShow }: Props): VNode {
  const mark = faultMark(text, fault);
  const lines = text.slice(0, mark?.start ?? 0).split('\n');
  const place = `line ${lines.length}, column ${(lines.at(-1)?.length ?? 0) + 1}`;
  return (
    <div class="fault inline" role="alert">
      <span class="grow">{describeFault(fault, mark && place)}</span>
      {mark && (
        <button type="button" onClick={() => onShow(mark.start, mark.end)}>
          Go there
        </button>
      )}
    </div>
  );
}
