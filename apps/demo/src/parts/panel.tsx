import type { ComponentChildren, VNode } from 'preact';

interface Props {
  title: string;
  /** Controls or facts beside the title. */
  aside?: ComponentChildren;
  isBusy?: boolean;
  children: ComponentChildren;
}

export function Panel({ title, aside, isBusy, children }: Props): VNode {
  return (
    <section class="panel" aria-label={title} aria-busy={isBusy}>
      <div class="head">
        <h2>{title}</h2>
        {aside}
      </div>
      <div class="body">{children}</div>
    </section>
  );
}
