import type { VNode } from 'preact';
import type { ConvertRequest, Row } from '../../jobs/convert.ts';
import { runOnce } from '../../jobs/runner.ts';
import { CutNote } from '../../parts/cut.tsx';
import { Panel } from '../../parts/panel.tsx';
import { ValueRow } from '../../parts/value-row.tsx';
import type { ViewProps } from '../../state/fields.ts';

interface Props extends Pick<ViewProps<'convert'>, 'edit'> {
  rows: Row[];
  request: ConvertRequest;
  /** The notation of the input. */
  read?: string;
  isBusy: boolean;
}

const GROUPS: [title: string, groups: Row['group'][]][] = [
  ['Text and digits', ['text', 'digits']],
  ['Numbers', ['numbers']],
  ['Escapes', ['escapes']],
  ['Source code and dumps', ['source', 'dump']],
];

const SWITCHES = [
  ['Upper-case hex', 'upper', 'yes', ''],
  ['Little-endian integer', 'endian', 'little', 'big'],
  ['Signed integer', 'signed', 'yes', ''],
] as const;

function Value({ row: { text, isWhole, refusal } }: { row: Row }): VNode {
  if (refusal) return <span class="note">{refusal}</span>;
  if (!isWhole && text === '')
    return <span class="note">This is slow to compute, so it is made when you copy it</span>;
  return <samp>{isWhole ? text : `${text}…`}</samp>;
}

export function Notations({ rows, request, read, isBusy, edit }: Props): VNode {
  const aside = (
    <span class="inline">
      {SWITCHES.map(([label, field, on, off]) => (
        <button
          type="button"
          class="chip"
          key={field}
          aria-pressed={request[field] === on}
          onClick={() => edit({ [field]: request[field] === on ? off : on })}
        >
          {label}
        </button>
      ))}
    </span>
  );
  const copyOf = ({ name, text, isWhole }: Row): string | (() => Promise<string>) =>
    isWhole && !isBusy ? text : () => runOnce('format', { ...request, to: name });
  return (
    <Panel title="Notations" aside={aside} isBusy={isBusy}>
      {rows.length === 0 && (
        <p class="empty">The notations appear here when the input can be read.</p>
      )}
      {rows.length > 0 &&
        GROUPS.map(([title, groups]) => (
          <div key={title}>
            <h3 class="group">{title}</h3>
            <ul class={`rows brief ${groups[0]}`}>
              {rows
                .filter(({ group }) => groups.includes(group))
                .map((row) => (
                  <ValueRow
                    key={row.name}
                    name={row.name}
                    label={row.label}
                    code={row.code}
                    copy={row.refusal ? undefined : copyOf(row)}
                    isMarked={row.name === read}
                    more={!row.isWhole && row.text !== '' && <CutNote buttons="Copy" />}
                  >
                    <Value row={row} />
                  </ValueRow>
                ))}
            </ul>
          </div>
        ))}
    </Panel>
  );
}
