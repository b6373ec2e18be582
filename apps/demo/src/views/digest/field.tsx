import type { VNode } from 'preact';

interface Props {
  label: string;
  value: string;
  placeholder: string;
  /** Makes it a box for several lines. */
  rows?: number;
  onChange(value: string): void;
}

/** With `autocomplete` off, a browser keeps no copy of a key in its history. */
const PLAIN = { spellcheck: false, autocomplete: 'off', autocapitalize: 'off' } as const;

export function Field({ label, rows, onChange, ...shown }: Props): VNode {
  const props = {
    ...shown,
    ...PLAIN,
    'aria-label': label,
    onInput: ({ currentTarget }: { currentTarget: { value: string } }) =>
      onChange(currentTarget.value),
  };
  return (
    // biome-ignore lint/a11y/noLabelWithoutControl: it has one of two
    <label class="field">
      <span>{label}</span>
      {rows ? <textarea rows={rows} {...props} /> : <input {...props} />}
    </label>
  );
}
