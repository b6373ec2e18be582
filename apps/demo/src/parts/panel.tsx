import type { ComponentChildren, VNode } from 'preact';

interface Props {
  title: string;
  /** Controls or facts beside the title. */
  aside?: ComponentChildren;
  /** Whether what it shows is for an earlier input. It is then dimmed and labelled. */
  isBusy?: boolean;
  children: ComponentChildren;
}

export function Panel({ title, aside, isBusy, children }: Props): VNode {
  return (
    <section class="panel" aria-label={title} aria-busy={isBusy}>
      <div class="head">
        <h2>{title}</h2>
        {isBusy && <span class="stale">Updating…</span>}
        {aside}
      </div>
      <div class="body">{children}</div>
    </section>
  );
}
