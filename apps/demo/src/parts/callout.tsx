import type { ComponentChildren, VNode } from 'preact';

interface Props {
  title: string;
  tone?: 'good' | 'warn' | 'bad';
  children: ComponentChildren;
}

/** A verdict. A screen reader says it when it changes. */
export function Callout({ title, tone, children }: Props): VNode {
  return (
    <div class={`callout ${tone ?? ''}`} role="status">
      <h3>{title}</h3>
      {children}
    </div>
  );
}
