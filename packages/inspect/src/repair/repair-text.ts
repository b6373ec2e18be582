import { assertString } from '@x/internal';
import { listMisreadings, type Misreading } from './misreadings.ts';
import { looksGarbled, looksRight } from './plausibility.ts';

export interface Repair {
  text: string;
  /** What the UTF-8 was read as, in the order that it happened. Empty if nothing was changed. */
  charsets: string[];
}

/** ASCII other than letters is the same in every charset here, so no sequence spans two words. */
const WORD = /[A-Za-z\u0080-\uffff]+/g;
const BEYOND_ASCII = /[\u0080-\uffff]/;

function mayBeRight(word: string, isLastLayer: boolean): boolean {
  if (looksRight(word)) return true;
  if (isLastLayer) return false;
  return listMisreadings().some(({ undo }) => {
    const deeper = undo(word);
    return deeper !== undefined && looksRight(deeper);
  });
}

/**
 * The words to replace. If the misreading explains every word, one garbled word is proof for all.
 * In `isMixed` text, where it does not, each word must be proof for itself.
 */
function findMends(
  words: Set<string>,
  { undo, isCommon }: Misreading,
  isLastLayer: boolean,
  isMixed: boolean,
): Map<string, string> | undefined {
  const mends = new Map<string, string>();
  let hasProof = false;
  for (const word of words) {
    const repaired = undo(word);
    if (repaired === undefined) {
      if (isMixed) continue;
      return undefined;
    }
    const isProof = looksGarbled(word, repaired, isCommon) && mayBeRight(repaired, isLastLayer);
    if (isProof || !isMixed) mends.set(word, repaired);
    hasProof ||= isProof;
  }
  return hasProof ? mends : undefined;
}

function undoLayer(
  text: string,
  isLastLayer: boolean,
): [text: string, charset: string] | undefined {
  if (!BEYOND_ASCII.test(text)) return undefined;
  const words = new Set<string>();
  for (const [word] of text.matchAll(WORD)) if (BEYOND_ASCII.test(word)) words.add(word);
  for (const isMixed of [false, true]) {
    for (const misreading of listMisreadings()) {
      if (isMixed && !misreading.isCommon) continue;
      const mends = findMends(words, misreading, isLastLayer, isMixed);
      if (mends) return [text.replace(WORD, (word) => mends.get(word) ?? word), misreading.name];
    }
  }
  return undefined;
}

/** Undoes UTF-8 that was read as a legacy charset, once or twice. Other text is left as it is. */
export function repairText(text: string): Repair {
  assertString(text);
  // A mark in front belongs to the file that the garbled text was saved in.
  const mark = text.startsWith('\ufeff') ? '\ufeff' : '';
  const outer = undoLayer(text.slice(mark.length), false);
  if (!outer) return { text, charsets: [] };
  const inner = undoLayer(outer[0], true);
  return inner
    ? { text: mark + inner[0], charsets: [inner[1], outer[1]] }
    : { text: mark + outer[0], charsets: [outer[1]] };
}
