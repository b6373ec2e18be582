import type { VNode } from 'preact';
import type { Digest, Source } from '../../jobs/digest.ts';
import { findSignature } from '../../jobs/parts.ts';
import { useJob } from '../../jobs/use-job.ts';
import type { Check, Verification } from '../../jobs/verify.ts';
import { Alert } from '../../parts/alert.tsx';
import { Callout } from '../../parts/callout.tsx';
import { Panel } from '../../parts/panel.tsx';
import { Progress } from '../../parts/progress.tsx';
import { count } from '../../parts/wording.ts';
import { type Fields, SAMPLES } from '../../state/fields.ts';
import { Match, Mismatch, Unlisted } from './checked.tsx';
import { isValueOf } from './compute.tsx';
import { Findings } from './findings.tsx';
import { Programs } from './programs.tsx';

interface Props {
  fields: Fields<'digest'>;
  source: Source;
  /** The digests on show, any of which may be the value. */
  digests?: Digest[];
  isStale: boolean;
}

const UNREAD = 'This is no checksum in a usual form. Check that it was copied whole, and alone.';

/** The lines that are for the input. */
function checksOf(found: Verification | undefined): Check[] {
  if (found?.verdict === 'unlisted') return found.sameAs ? [found.sameAs] : [];
  return found && 'checks' in found ? found.checks : [];
}

/** First a plain check, as `xb hash -c` makes it. If that leaves a question, a search. */
export function Verdict({ fields, source, digests, isStale }: Props): VNode | null {
  const { file } = source;
  const signature = fields.expected.trim() ? undefined : findSignature(fields.parts);
  const given = signature?.value ?? fields.expected.trim();
  const check = useJob('verify', given ? { ...source, expected: given } : undefined);
  // Work on a file is slow, so what was found for the last one is not shown meanwhile.
  const found = file && check.isBusy ? undefined : check.result;
  const checks = checksOf(found);
  const wrong = found?.verdict === 'differs' ? checks.filter(({ isRight }) => !isRight) : [];
  const right = wrong.length > 0 ? [] : checks.filter(({ isRight }) => isRight);
  const algorithms = [
    ...right.map(({ algorithm }) => algorithm),
    ...(digests ?? []).filter((each) => isValueOf(each, given)).map(({ name }) => name),
  ];
  const hasMore = [fields.mine, ...SAMPLES.map((at) => fields[`expected${at}`])].join('').trim();
  const isMatch = algorithms.length > 0 && !hasMore;
  const isUnlisted = (found?.verdict === 'unlisted' || found?.verdict === 'ambiguous') && !right[0];

  // A line is for a file, and its name is no part of the value.
  const [line] = [...wrong, ...right];
  const expected = line?.name === undefined ? given : line.expected;
  const { extra: _extra, output: _output, ...asked } = fields;
  const search = useJob(
    'explain',
    found && !isMatch && !isUnlisted ? { ...asked, file, expected } : undefined,
  );
  if (!given) return null;

  // A quick search ends before it reports any progress, and then no bar flashes.
  const isLong = file !== undefined || search.progress > 0 || search.isCancelled;
  const report = isLong && search.isBusy ? undefined : search.result;
  const isDownload = file && !(fields.key || fields.salt || fields.parts);
  const mismatch = isDownload && wrong.length > 0 ? <Mismatch checks={wrong} /> : undefined;
  const problem =
    found?.verdict === 'unread' &&
    report?.verdict === 'unexplained' &&
    (found.problem ?? (isDownload && UNREAD));
  return (
    <Panel title="Result" isBusy={isStale || check.isBusy || search.isBusy}>
      {file && !isMatch && <Progress job={check} verb="Checking" />}
      {isLong && <Progress job={search} verb="Searching for a cause" />}
      <Alert fault={check.fault ?? search.fault ?? (problem ? { message: problem } : undefined)} />
      {isMatch && <Match algorithms={algorithms} value={given} check={right[0]} file={file} />}
      {isUnlisted && <Unlisted list={found} file={file} />}
      {!report && !isMatch && mismatch && (
        <Callout title="No match so far" tone="bad">
          {mismatch}
        </Callout>
      )}
      {report && <Findings {...{ report, mismatch }} hasMine={fields.mine.trim() !== ''} />}
      {found && 'malformed' in found && found.malformed.length > 0 && (
        <p class="note">
          Skipped: {count(found.malformed.length, 'line')} with no checksum, from line{' '}
          {found.malformed[0]}.
        </p>
      )}
      {signature && (
        <p class="note">
          The field <bdi>{signature.name}</bdi> is taken as the expected value.
        </p>
      )}
      <Programs report={report} />
    </Panel>
  );
}
