import type { VNode } from 'preact';

/** The start of a text, with an ellipsis if that is not all. It never divides a surrogate pair. */
export function shorten(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length).replace(/[\ud800-\udbff]$/, '')}…` : text;
}

/** Goes under a value of which only the start is shown. `buttons` names what gives all of it. */
export function CutNote({ buttons }: { buttons: string }): VNode {
  return <p class="note cut">Only the start is shown. For all of it, use {buttons}.</p>;
}
