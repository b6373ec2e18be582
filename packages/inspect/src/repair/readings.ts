// Tries every mix-up on a sample of a text, and ranks them by how much likelier they make it.
import type { Charset } from '@x/charset';
import { withoutLetterLists } from './letter-lists.ts';
import { BEYOND_PLAIN, excerpt, mapLines, sampleLines } from './lines.ts';
import { listMixUps, type MixUp } from './mix-ups.ts';
import { surprise } from './surprise.ts';
import { costOf, couldShow, isUtf16, undo } from './undo.ts';
import { type Evidence, weigh } from './weigh.ts';

export interface MixUpReading extends Evidence {
  mixUp: MixUp;
}

/** A reading is kept if it has this many bits of evidence, and is not this far behind the best. */
const POSSIBLE = 6;
const FAR_BEHIND = 12;

/** A line that gets worse by this many bits was not garbled, though the lines around it were. */
const HEALTHY_LINE = 10;

/** The worse a text reads as it stands, the less fluent a reading need be: by a share of its score. */
const ALLOWANCE = 0.1;
const MOST_ALLOWED = 6;

/** A reading that is less fluent than this is not worth listing. */
const NONSENSE = -20;

/** How much of a text is judged if it has no lines. */
const START_LENGTH = 1500;

/** A sign that stands apart from words, as in "5 €". It is no evidence, however rare the sign is. */
const LONE_SIGN = /(?<![^\t-@])[\p{S}\p{P}\p{No}](?![^\t-@])/gu;

/** Rules, indents and the branches of a tree. The statistics know only prose, so these are not judged. */
const DRAWING =
  /[\u2500-\u257f]{0,2}(?:([^\p{L}\0-~\ufffd])\1{2,}[\u2500-\u257f]{0,2})+|[\u251c\u2514]\u2500\u2500 |[\u2502\u2551](?=\s)/gu;

/** No-break spaces between plain words are spaces, though they are letters in the DOS code pages. */
const SPACING = /(?<![^ -~])\u00a0+(?![^ -~])/g;

/** Words that no mix-up changes. They read well whatever the rest is, so they prove nothing. */
const PLAIN_WORD = /(?<![^\t ])[!-~]+(?:[\t\r ]|$)/g;

/** macOS stores a file name with its accents apart from their letters, even if it is garbled. */
function compose(text: string): string {
  if (!/[\u0300-\u0328]/.test(text)) return text;
  return text.replace(/[A-Za-z\u0400-\u04ff][\u0300-\u0328]/g, (letter) => letter.normalize('NFC'));
}

/** The lines without what proves nothing. That includes a word that came before, such as a unit. */
function keepEvidence(lines: string[]): string[] {
  const seen = new Set<string>();
  return lines.map((line) =>
    withoutLetterLists(compose(line).replace(DRAWING, ' ').replace(SPACING, ' '))
      .replace(/[^\t-?]+/g, (word) => {
        const isNew = !seen.has(word);
        seen.add(word);
        return isNew || !BEYOND_PLAIN.test(word) ? word : '';
      })
      .replace(PLAIN_WORD, ''),
  );
}

/** UTF-16 shows control characters in any script, unless it is only a word or two without repeats. */
function mayBeUtf16(text: string): boolean {
  // The escapes of a terminal are controls that belong there.
  if (text.includes('\x1b[0m')) return false;
  const controls = text.replace(/[\t-\r -\uffff]/g, '').length;
  return controls * 30 >= text.length || /^(?!(..)\1).{0,30}\n?$/.test(text);
}

/** In UTF-16 that was read byte by byte, a line feed is half of a character and ends no line. */
function hasLines({ writtenAs, readAs }: MixUp): boolean {
  return !isUtf16(writtenAs) || isUtf16(readAs);
}

/**
 * Undoes a mix-up in every line but those that it would make clearly worse. If `isStrict`, only in
 * those that it makes better and explains in full.
 */
export function undoInLines(text: string, mixUp: MixUp, isStrict = false): string {
  if (!hasLines(mixUp)) return undo(text, mixUp).text;
  return mapLines(text, (line) => {
    const whole = compose(line);
    const part = excerpt(whole);
    const weighed = weigh(part, surprise(part), mixUp);
    if (weighed.score <= (isStrict ? 0 : -HEALTHY_LINE)) return line;
    const { text, strays } = part === whole ? weighed.undone : undo(whole, mixUp);
    return isStrict && strays > 0 ? line : text;
  });
}

/** The mix-ups that make a text better, the best first. Of those that read alike, only one is given. */
export function rankReadings(text: string, extra: readonly Charset[]): MixUpReading[] {
  const sample = sampleLines(text);
  if (!sample.some((line) => BEYOND_PLAIN.test(line.replace(LONE_SIGN, '')))) return [];
  const judged = keepEvidence(sample);
  const start = text.slice(0, START_LENGTH);
  const [lines, whole] = [judged, mayBeUtf16(start) ? [start] : []].map((parts) =>
    parts.map((part) => ({ part, before: surprise(part) })),
  );
  const repertoires = judged.map((line) => [...new Set(line)].filter((each) => each > '~'));
  const mixUps = listMixUps(extra);
  const readers = [...new Set(mixUps.map(({ readAs }) => readAs))].filter((readAs) =>
    repertoires.some((characters) => couldShow(readAs, characters)),
  );
  const scored = mixUps
    .filter(({ readAs }) => readers.includes(readAs))
    .map((mixUp) => {
      const reading = { mixUp, score: -mixUp.rarity, fluency: -mixUp.rarity, text: '' };
      for (const { part, before } of hasLines(mixUp) ? lines : whole) {
        const weighed = weigh(part, before, mixUp);
        const isHealthy = weighed.score <= -HEALTHY_LINE;
        reading.score += isHealthy ? -HEALTHY_LINE : weighed.score;
        reading.fluency += isHealthy ? 0 : weighed.fluency;
        reading.text += isHealthy ? part : weighed.undone.text;
      }
      return {
        ...reading,
        fluency: reading.fluency + Math.min(MOST_ALLOWED, reading.score * ALLOWANCE),
      };
    })
    .filter(({ fluency }) => fluency >= NONSENSE);
  scored.sort((a, b) => b.score - a.score);
  return scored
    .filter(({ score }) => score >= Math.max(POSSIBLE, scored[0].score - FAR_BEHIND))
    .filter((reading, at, all) => all.findIndex((other) => other.text === reading.text) === at);
}

/** By how many bits a mix-up makes better sense of a short text than another repair of it does. */
export function leadOver(text: string, repaired: string, mixUp: MixUp): number {
  return surprise(repaired) - Math.min(surprise(text), costOf(undo(text, mixUp), mixUp));
}
