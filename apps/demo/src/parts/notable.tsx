import type { TextReport } from '@x/inspect';
import type { VNode } from 'preact';
import { codePointName, count } from './wording.ts';

/** The characters of a text that the eye would miss. */
export function Notable({ report }: { report: TextReport | undefined }): VNode | null {
  if (!report?.notableCount) return null;
  return (
    <div class="callout warn">
      <h3>{count(report.notableCount, 'character')} that you may not see</h3>
      <ul class="plain">
        {report.notable.map(({ start, codePoint, note }) => (
          <li key={start}>
            {codePoint !== undefined && <code>{codePointName(codePoint)}</code>} {note}, at byte{' '}
            {start}
          </li>
        ))}
      </ul>
    </div>
  );
}
