import type { VNode } from 'preact';
import { useRef } from 'preact/hooks';

export function FileButton({ label, onFile }: { label: string; onFile(file: File): void }): VNode {
  const picker = useRef<HTMLInputElement>(null);
  function pick(): void {
    const input = picker.current as HTMLInputElement;
    if (input.files?.[0]) onFile(input.files[0]);
    input.value = '';
  }
  return (
    <>
      <button type="button" class="quiet" onClick={() => picker.current?.click()}>
        {label}
      </button>
      <input ref={picker} type="file" hidden onChange={pick} />
    </>
  );
}
