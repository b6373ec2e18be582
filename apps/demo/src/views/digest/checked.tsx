// The results of a plain check, which needs no search.
import { Fragment, type VNode } from 'preact';
import type { Check, Verification } from '../../jobs/verify.ts';
import { Callout } from '../../parts/callout.tsx';
import { PlainText } from '../../parts/plain-text.tsx';
import { count } from '../../parts/wording.ts';
import { labelOf } from './label.ts';

type Checked<Verdict> = Extract<Verification, { verdict: Verdict }>;

function Origin({ check: { line, name } }: { check: Check }): VNode | null {
  if (name === undefined) return null;
  return (
    <p class="note">
      {line ? `Line ${line} of the list` : 'The line'} is for <PlainText text={name} />.
    </p>
  );
}

export function Match(props: {
  algorithms: string[];
  value: string;
  check?: Check;
  file?: File;
}): VNode {
  const { algorithms, value, check, file } = props;
  const isBase64 = /[g-z=+/]/i.test(check?.actual ?? value);
  const names = [...new Set(algorithms.map(labelOf))].join(' and the ');
  return (
    <Callout title="Match" tone="good">
      <p class="answer">
        That is the {names} of this {file ? 'file' : 'input'}
        {isBase64 && ', in base64'}.
      </p>
      {check && <Origin check={check} />}
    </Callout>
  );
}

/** A file's own value beside each published one that it does not have. */
export function Mismatch({ checks }: { checks: Check[] }): VNode {
  return (
    <>
      {checks.map((check) => (
        <Fragment key={check.algorithm + check.expected}>
          <p class="answer">That is not the {labelOf(check.algorithm)} of this file.</p>
          <dl class="difference">
            <dt>Expected</dt>
            <dd class="side">{check.expected}</dd>
            <dt>This file</dt>
            <dd class="side">{check.actual}</dd>
          </dl>
          {check.isGuess && <p class="note">Only the value's length tells the algorithm.</p>}
          <Origin check={check} />
        </Fragment>
      ))}
    </>
  );
}

/** A list in which the input has no line of its own. */
export function Unlisted(props: { list: Checked<'unlisted' | 'ambiguous'>; file?: File }): VNode {
  const { list, file } = props;
  const total = list.verdict === 'unlisted' ? list.count : list.names.length;
  const names = list.names.join(', ') + (total > list.names.length ? ', …' : '');
  return (
    <Callout title={list.verdict === 'unlisted' ? 'Not in the list' : 'No match'} tone="bad">
      <p class="answer">
        {list.verdict === 'unlisted'
          ? `No line has this ${file ? "file's name or its" : "input's"} checksum.`
          : 'Several lines have this name, and none has its checksum.'}
      </p>
      <p>
        {list.verdict === 'unlisted' ? 'The list is' : 'They are'} for {count(total, 'file')}:{' '}
        <PlainText text={names} />
      </p>
      <p>If it is meant to be one of them, it differs. Keep only that line to look for a cause.</p>
    </Callout>
  );
}
