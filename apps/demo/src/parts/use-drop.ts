import { useEffect, useState } from 'preact/hooks';

/** Whether a file is over the page. A drop never makes the browser leave for the file. */
export function useDrop(onFile: ((file: File) => void) | undefined): boolean {
  const [isDragging, setDragging] = useState(false);
  useEffect(() => {
    function handle(event: DragEvent): void {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      setDragging(
        event.type === 'dragover' || (event.type === 'dragleave' && !!event.relatedTarget),
      );
      const [file] = event.dataTransfer.files;
      if (event.type === 'drop' && file) onFile?.(file);
    }
    const types = ['dragover', 'dragleave', 'drop'] as const;
    for (const type of types) addEventListener(type, handle);
    return () => {
      for (const type of types) removeEventListener(type, handle);
    };
  }, [onFile]);
  return isDragging;
}
