import type { VNode } from 'preact';
import { CopyButton } from './copy-button.tsx';

/** Comments, strings and keywords, as the one group that `split` keeps. */
const TOKEN = /(\/\/.*|'(?:\\.|[^'\\\n])*'|\b(?:import|from|const|await|for|of)\b)/;
const CLASSES: Record<string, string> = { '/': 'comment', "'": 'string' };

export function Code({ code }: { code: string }): VNode {
  return (
    <div class="code">
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: on a phone it scrolls */}
      <pre tabIndex={0}>
        {code
          .split(TOKEN)
          .map((part, index) =>
            index % 2 ? <span class={CLASSES[part[0]] ?? 'keyword'}>{part}</span> : part,
          )}
      </pre>
      <CopyButton what="code" text={code} />
    </div>
  );
}

export function CodeSection({ code }: { code: string }): VNode {
  return (
    <details class="in-code" open>
      <summary>The same in code</summary>
      <Code code={code} />
    </details>
  );
}
