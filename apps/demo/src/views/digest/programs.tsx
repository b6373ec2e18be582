import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Explained } from '../../jobs/explain.ts';
import { Chips } from '../../parts/chips.tsx';
import { Code } from '../../parts/code.tsx';

/** It stays mounted while a search has no report yet, so that the user's choices last. */
export function Programs({ report }: { report?: Explained }): VNode | null {
  const { receiver, programs } = report ?? {};
  const [isOpen, setOpen] = useState(false);
  const [chosen, choose] = useState('');
  const [showsSecrets, setShowsSecrets] = useState(false);
  const shown = receiver ?? programs?.[showsSecrets ? 'whole' : 'safe'];
  if (!shown) return null;
  const languages = Object.keys(shown);
  const language = languages.includes(chosen) ? chosen : languages[0];
  return (
    <details
      class="in-code programs"
      open={isOpen}
      onToggle={(event) => setOpen(event.currentTarget.open)}
    >
      <summary>
        {receiver ? 'Code for the receiver, over the raw body' : 'Code that gives their value'}
      </summary>
      <div class="inline languages">
        <Chips value={language} options={languages.map((name) => [name, name])} onChange={choose} />
        {programs && programs.safe.Python !== programs.whole.Python && (
          <label class="check note">
            <input
              type="checkbox"
              checked={showsSecrets}
              onChange={(event) => setShowsSecrets(event.currentTarget.checked)}
            />
            Write the secrets into the code
          </label>
        )}
      </div>
      <Code code={shown[language].trimEnd()} />
    </details>
  );
}
