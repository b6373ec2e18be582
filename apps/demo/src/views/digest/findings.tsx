import type { Difference, Parting, ExplainReport as Report, Stretch } from '@x/explain';
import type { VNode } from 'preact';
import { Callout } from '../../parts/callout.tsx';
import { List } from '../../parts/list.tsx';
import { count, odds } from '../../parts/wording.ts';

function Bytes({ stretches, side }: { stretches: Stretch[]; side: string }): VNode {
  if (stretches.length === 0) return <dd class="note">No bytes</dd>;
  return (
    <dd class={`side ${side}`}>
      {stretches.map(({ text, kind }) => {
        if (kind === 'same') return text;
        return kind === 'skipped' ? <span class="note">…</span> : <mark class={kind}>{text}</mark>;
      })}
    </dd>
  );
}

function BothSides({
  difference,
  labels,
}: {
  difference: Difference | null;
  labels: string[];
}): VNode | null {
  if (!difference) return null;
  return (
    <dl class="difference">
      <dt>{labels[0]}</dt>
      <Bytes stretches={difference.yours} side="yours" />
      <dt>{labels[1]}</dt>
      <Bytes stretches={difference.theirs} side="theirs" />
    </dl>
  );
}

function Answer({
  sentence,
  mend,
  difference,
  labels,
}: Omit<Parting, 'stage'> & { labels: string[] }): VNode {
  return (
    <>
      <p class="answer">{sentence}</p>
      <p>
        <strong>Fix:</strong> {mend}
      </p>
      <BothSides difference={difference} labels={labels} />
    </>
  );
}

const LOG_BYTES =
  'Their value is right for this input, so log the exact bytes that your code hashes. Compare them with the input, or give them as the input.';

function Mine({ mine, verdict }: Pick<Report, 'mine' | 'verdict'>): VNode {
  const next = verdict === 'matches' ? LOG_BYTES : 'Check that it was made from this input.';
  const words = mine
    ? mine.cause || `Perhaps, though luck could do this: ${mine.sentence}`
    : `Nothing that was tried gives it. ${next}`;
  return (
    <p>
      <strong>Your value:</strong> {words}
    </p>
  );
}

/** What is known of the expected value alone. */
function Theirs({ report, hasMine }: { report: Report; hasMine: boolean }): VNode {
  const { verdict, matches, parting, next, ruledOut, notTried, tried } = report;
  const [best] = matches;
  if (verdict === 'unexplained') {
    return (
      <>
        <List title="What to try next" items={next} />
        {ruledOut.length > 0 && (
          <details>
            <summary>What was tried, in {count(tried.digests, 'digest')}, and what was not</summary>
            <List title="Tried, though not all with every algorithm" items={ruledOut} />
            <List title="Not tried" items={notTried} />
          </details>
        )}
      </>
    );
  }
  if (verdict === 'unsettled') {
    const fits = matches.map(({ sentence }) => sentence);
    return (
      <>
        <p class="answer">{next.join(' ')}</p>
        <List title={`What fits, with odds of ${odds(best.chance)} that it is luck`} items={fits} />
      </>
    );
  }
  return (
    <>
      {parting && (
        <p>
          <strong>Their value:</strong> {best.cause}
        </p>
      )}
      {!parting && verdict === 'matches' && <p class="answer">{best.cause}</p>}
      {!parting && verdict === 'explained' && (
        <Answer {...best} sentence={best.cause} labels={['Given', 'Hashed']} />
      )}
      {verdict === 'matches' && !hasMine && (
        <p>
          If your own program gives another value, enter it as your own value to see how that
          differs.
        </p>
      )}
      <p class="note">Odds of a fit by luck: {odds(best.chance)}.</p>
    </>
  );
}

const VERDICTS: Record<Report['verdict'], [title: string, tone: 'good' | 'warn' | 'bad']> = {
  matches: ['Match', 'good'],
  explained: ['Why it differs', 'warn'],
  unsettled: ['Nothing is known yet', 'warn'],
  unexplained: ['No match', 'bad'],
};

interface Props {
  report: Report;
  hasMine: boolean;
  /** What a plain check of a file found. It stands unless the search settles something. */
  mismatch?: VNode;
}

export function Findings({ report, hasMine, mismatch }: Props): VNode {
  const { verdict, parting, mine, settled } = report;
  const [title, tone] = parting
    ? (['Where the two values part', 'warn'] as const)
    : VERDICTS[mismatch && !settled ? 'unexplained' : verdict];
  return (
    <Callout title={title} tone={tone}>
      {!settled && mismatch}
      {parting && <Answer {...parting} labels={['Mine', 'Theirs']} />}
      {hasMine && <Mine mine={mine} verdict={verdict} />}
      <Theirs report={report} hasMine={hasMine} />
    </Callout>
  );
}
