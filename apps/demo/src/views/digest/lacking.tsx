import type { VNode } from 'preact';
import { Callout } from '../../parts/callout.tsx';
import { Panel } from '../../parts/panel.tsx';

/** Asks for the secrets that a link or a reload left out. */
export function Lacking({ names, onSkip }: { names: string[]; onSkip?(): void }): VNode {
  const secrets = names.map((name) => `the ${name}`).join(' and ');
  return (
    <Panel title="Result">
      <Callout title={`Enter ${secrets}`} tone="warn">
        <p class="answer">This input goes with a secret, which is not here.</p>
        <p>The page leaves a key and a salt out of a link, and does not keep them for a reload.</p>
        {onSkip && (
          <p>
            <button type="button" onClick={onSkip}>
              Go on without {secrets}
            </button>
          </p>
        )}
      </Callout>
    </Panel>
  );
}
