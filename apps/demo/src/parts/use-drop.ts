import { useEffect, useState } from 'preact/hooks';

/**
 * Whether a file is over the page. A drop never makes the browser leave for the file. An element
 * with `data-takes-drop` handles a drop on itself.
 */
export function useDrop(onFiles: ((files: File[]) => void) | undefined): boolean {
  const [isDragging, setDragging] = useState(false);
  useEffect(() => {
    function handle(event: DragEvent): void {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      const isOurs = !(event.target as Element).closest?.('[data-takes-drop]');
      const isOver =
        event.type === 'dragover' || (event.type === 'dragleave' && !!event.relatedTarget);
      setDragging(isOurs && isOver);
      const files = [...event.dataTransfer.files];
      if (isOurs && event.type === 'drop' && files.length > 0) onFiles?.(files);
    }
    const types = ['dragover', 'dragleave', 'drop'] as const;
    // In the capture phase, so that the editor does not take the file for text.
    for (const type of types) addEventListener(type, handle, true);
    return () => {
      for (const type of types) removeEventListener(type, handle, true);
    };
  }, [onFiles]);
  return isDragging;
}
