import { useRef } from 'preact/hooks';

/**
 * A key for a text box, which changes when its text is set from outside. The browser's undo would
 * apply the old steps to the new text, so that needs a new box. Tell `note` what the user typed.
 */
export function useBoxKey(text: string): [key: number, note: (typed: string) => void] {
  const { current: box } = useRef({ text, key: 0 });
  if (text !== box.text) Object.assign(box, { text, key: box.key + 1 });
  return [box.key, (typed) => Object.assign(box, { text: typed })];
}
