import type { VNode } from 'preact';
import { EXAMPLES } from '../state/examples.ts';
import type { Workbench } from '../state/use-workbench.ts';

export function Examples({
  workbench: { view, sheet, showExample, restore },
}: {
  workbench: Workbench;
}): VNode {
  return (
    <section class="examples" aria-label="Examples">
      <span>Try</span>
      {EXAMPLES[view].map(([label]) => (
        <button
          type="button"
          class="chip"
          key={label}
          aria-pressed={label === sheet.example}
          onClick={() => showExample(label)}
        >
          {label}
        </button>
      ))}
      {sheet.displaced.length > 0 && (
        <button type="button" class="link" onClick={restore}>
          {sheet.isOwn ? 'Back to my other input' : 'Back to my input'}
        </button>
      )}
    </section>
  );
}
