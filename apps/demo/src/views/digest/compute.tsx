import type { VNode } from 'preact';
import type { Digest, Output, Source } from '../../jobs/digest.ts';
import { type JobState, useJob } from '../../jobs/use-job.ts';
import { Alert } from '../../parts/alert.tsx';
import { Chips } from '../../parts/chips.tsx';
import { Panel } from '../../parts/panel.tsx';
import { Progress } from '../../parts/progress.tsx';
import { SaveButton } from '../../parts/save-button.tsx';
import { ValueRow } from '../../parts/value-row.tsx';
import type { ViewProps } from '../../state/fields.ts';
import { labelOf } from './label.ts';
import { Search } from './search.tsx';

const COMMON_HMACS = ['sha256', 'sha1', 'md5', 'sha512'];
export const COMMON = [...COMMON_HMACS, 'blake3', 'xxh64', 'CRC-32/ISO-HDLC'];

const OUTPUTS: [Output, string][] = [
  ['hex', 'Hex'],
  ['base64', 'Base64'],
  ['base64url', 'Base64url'],
];

export const namesOf = (extra: string, common: string[]): string =>
  [extra, ...common].filter(Boolean).join();

export function isValueOf({ forms }: Digest, value: string): boolean {
  return forms.hex.text === value.toLowerCase() || forms.base64.text === value;
}

/** A file takes long enough for the digests of the last input to be taken for its own. */
export function digestsOf(
  job: JobState<'digest'>,
  source: Source | undefined,
): Digest[] | undefined {
  return source?.file && job.isBusy ? undefined : job.result;
}

interface Props extends Pick<ViewProps<'digest'>, 'fields' | 'edit'> {
  source?: Source;
  plain: JobState<'digest'>;
}

export function Compute({ fields, edit, source, plain }: Props): VNode {
  const { key, secrets, extra, expected } = fields;
  const keyed = useJob(
    'digest',
    source && key ? { ...source, key, secrets, names: namesOf(extra, COMMON_HMACS) } : undefined,
  );
  const [output] = OUTPUTS.find(([name]) => name === fields.output) ?? OUTPUTS[0];
  const [digests, hmacs] = [plain, keyed].map((job) => digestsOf(job, source));
  const rows = (list: Digest[], prefix: string): VNode => (
    <ul class="rows digests">
      {list.map((digest) => {
        const { text, code } = digest.forms[output];
        const [name, label] = [prefix.toLowerCase() + digest.name, prefix + labelOf(digest.name)];
        return (
          <ValueRow
            key={name}
            {...{ name, label, code }}
            copy={text}
            isMarked={isValueOf(digest, expected.trim())}
            more={<SaveButton what="as raw bytes" isNamed bytes={digest.bytes} />}
          >
            <samp>{text}</samp>
          </ValueRow>
        );
      })}
    </ul>
  );
  return (
    <Panel
      title="Compute"
      isBusy={plain.isBusy || keyed.isBusy}
      aside={<Chips value={output} options={OUTPUTS} onChange={(to) => edit({ output: to })} />}
    >
      <Search
        common={COMMON}
        extra={extra.split(',').filter(Boolean)}
        onChange={(names) => edit({ extra: names.join() })}
      />
      {source?.file && <Progress job={keyed} verb="Hashing with the key" />}
      <Alert fault={plain.fault ? undefined : keyed.fault} />
      {hmacs && rows(hmacs, 'HMAC-')}
      {hmacs && digests && <h3 class="group">Without the key</h3>}
      {digests && rows(digests, '')}
      {!digests && <p class="empty">The digests appear once all of the input has been read.</p>}
    </Panel>
  );
}
