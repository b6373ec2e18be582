import type { VNode } from 'preact';

interface Props<Value> {
  value: string;
  options: readonly (readonly [value: Value, label: string])[];
  onChange(value: Value): void;
}

/** A choice among a few, all in sight. */
export function Chips<Value extends string>({ value, options, onChange }: Props<Value>): VNode {
  return (
    <span class="inline">
      {options.map(([each, label]) => (
        <button
          type="button"
          class="chip"
          key={each}
          aria-pressed={each === value}
          onClick={() => onChange(each)}
        >
          {label}
        </button>
      ))}
    </span>
  );
}
