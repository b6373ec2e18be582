import type { VNode } from 'preact';

interface Props {
  what: string;
  isNamed?: boolean;
  bytes: Uint8Array;
  fileName?: string;
}

/** A browser may ask where to save before it reads the bytes. */
const KEPT_MS = 60_000;

export function SaveButton({ what, isNamed, bytes, fileName = 'bytes.bin' }: Props): VNode {
  function save(): void {
    // This type keeps a browser from showing the bytes as a page of this origin.
    const blob = new Blob([bytes as Uint8Array<ArrayBuffer>], { type: 'application/octet-stream' });
    const href = URL.createObjectURL(blob);
    Object.assign(document.createElement('a'), { href, download: fileName }).click();
    setTimeout(() => URL.revokeObjectURL(href), KEPT_MS);
  }
  return (
    <button type="button" class="quiet" title="Save as a file" onClick={save}>
      Save<span class={isNamed ? undefined : 'unseen'}> {what}</span>
    </button>
  );
}
