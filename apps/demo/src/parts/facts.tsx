import { Fragment, type VNode } from 'preact';
import { PlainText } from './plain-text.tsx';

/** Names beside values that come from outside. */
export function Facts({ facts }: { facts: { name: string; value: string }[] }): VNode | null {
  if (facts.length === 0) return null;
  return (
    <dl class="pairs">
      {facts.map(({ name, value }) => (
        <Fragment key={name + value}>
          <dt>{name}</dt>
          <dd>
            <PlainText text={value} />
          </dd>
        </Fragment>
      ))}
    </dl>
  );
}
