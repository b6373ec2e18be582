import type { VNode } from 'preact';
import { EXAMPLES } from '../state/examples.ts';
import type { Bench } from '../state/use-bench.ts';

export function Examples({ bench: { view, sheet, load, restore } }: { bench: Bench }): VNode {
  const isShown = (fields: object): boolean =>
    !sheet.file && Object.entries(fields).every(([name, value]) => sheet.fields[name] === value);
  return (
    <section class="examples" aria-label="Examples">
      <span>Try</span>
      {EXAMPLES[view].map(([label, fields]) => (
        <button
          type="button"
          class="chip"
          key={label}
          aria-pressed={isShown(fields)}
          onClick={() => load(fields)}
        >
          {label}
        </button>
      ))}
      {sheet.displaced && (
        <button type="button" class="link" onClick={restore}>
          Back to my input
        </button>
      )}
    </section>
  );
}
