import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { useJob } from '../../jobs/use-job.ts';
import { labelOf } from './label.ts';

interface Props {
  common: string[];
  extra: string[];
  onChange(extra: string[]): void;
}

/** Finds algorithms by name or alias, each as a switch that adds it to the list. */
export function Search({ common, extra, onChange }: Props): VNode {
  const [query, setQuery] = useState('');
  const { result: found, isBusy } = useJob('search', query.trim() ? { query } : undefined);
  const names = [...new Set([...(found ?? []), ...extra])];
  const toggle = (name: string): void =>
    onChange(extra.includes(name) ? extra.filter((each) => each !== name) : [name, ...extra]);
  return (
    <>
      <input
        type="search"
        aria-label="Add an algorithm"
        placeholder="Add another: sha3, modbus, murmur, crc16…"
        spellcheck={false}
        value={query}
        onInput={(event) => setQuery(event.currentTarget.value)}
      />
      {found?.length === 0 && !isBusy && <p class="note">No algorithm has a name like that.</p>}
      {names.length > 0 && (
        <div class="inline found">
          {names.map((name) => (
            <button
              type="button"
              class="chip"
              key={name}
              disabled={common.includes(name)}
              aria-pressed={extra.includes(name) || common.includes(name)}
              onClick={() => toggle(name)}
            >
              {labelOf(name)}
            </button>
          ))}
        </div>
      )}
    </>
  );
}
