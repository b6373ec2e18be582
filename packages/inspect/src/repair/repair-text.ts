import { type Charset, utf8 } from '@x/charset';
import { assertList, assertString, checkOptions, type Options, unlessIndex } from '@x/internal';
import { sampleChanged } from './lines.ts';
import { countLosses } from './losses.ts';
import { leadOver, type MixUpReading, rankReadings, undoInLines } from './readings.ts';
import { repairUtf8Words } from './utf8-words.ts';

/** A text as it was before it was garbled, and what happened to it. */
export interface Repair {
  text: string;
  /** What the text was read as, in the order that it happened. Empty if nothing was changed. */
  charsets: string[];
  /** The charset that the text was written in. Absent for UTF-8. */
  writtenAs?: string;
  /** In how many places bytes were lost for good. `text` has U+FFFD or `?` there. Absent for none. */
  lost?: number;
  /** How many U+FFFD and `?` stand in those places. A program writes one for a character or a byte. */
  lostCharacters?: number;
}

/** The options of `repairText` and `listRepairs`. */
export type RepairOptions = Options<{
  /** `cjkCharsets`, from `@x/charset/cjk`. Mix-ups with GBK, Shift_JIS and their kin need them. */
  extra?: readonly Charset[];
}>;

/** To be sure, a reading needs this many bits of evidence, of lead over the next, and of fluency. */
const SURE = 16;
const LEAD = 5;
const FLUENT = 3;

/** Valid UTF-8 is strong evidence, so a reading needs this lead to overrule it. */
const LEAD_OVER_WORDS = 10;

const MOST_READINGS = 4;
const MOST_LAYERS = 3;

const NO_CHARSETS: readonly Charset[] = [];
const MARK = '\ufeff';

function readExtra(options: RepairOptions | undefined): readonly Charset[] {
  checkOptions(options, ['extra']);
  const extra = options?.extra ?? NO_CHARSETS;
  assertList(extra);
  return extra;
}

function isConvincing({ score, fluency }: MixUpReading, next: MixUpReading | undefined): boolean {
  return score >= SURE && score - (next?.score ?? 0) >= LEAD && fluency >= FLUENT;
}

function apply(repair: Repair, { mixUp }: MixUpReading): Repair {
  const text = undoInLines(repair.text, mixUp);
  const charsets = [mixUp.readAs.name, ...repair.charsets];
  return mixUp.writtenAs === utf8
    ? { text, charsets }
    : { text, charsets, writtenAs: mixUp.writtenAs.name };
}

/** The repair of UTF-8 word by word, unless the best reading of whole lines makes better sense. */
function repairWords(text: string, [best, next]: MixUpReading[]): Repair | undefined {
  const words = repairUtf8Words(text);
  if (!words || !best || best.fluency < 0) return words;
  const { mixUp } = best;
  const sample = sampleChanged(text, words.text).join('\n');
  const theirs = repairUtf8Words(sample)?.text ?? sample;
  const mayOverrule = !words.isWhole || isConvincing(best, next);
  if (mayOverrule && leadOver(sample, theirs, mixUp) > LEAD_OVER_WORDS) return undefined;
  const agrees =
    mixUp.writtenAs === utf8 && mixUp.readAs.name === words.charsets[words.charsets.length - 1];
  if (words.isWhole || !agrees) return words;
  // Whole lines go first, since they also hold the words that lost bytes or prove nothing alone.
  const lines = undoInLines(text, mixUp, true);
  return { text: repairUtf8Words(lines)?.text ?? lines, charsets: words.charsets };
}

interface Findings {
  sure: Repair;
  /** The likely readings beside that one. Each costs a pass over the text, so they wait for a call. */
  listOthers(): Repair[];
}

/** Undoes the layers that are sure, from the outside in. */
function findRepairs(text: string, extra: readonly Charset[]): Findings {
  let sure: Repair = { text, charsets: [] };
  let listOthers = (): Repair[] => [];
  // Only UTF-8 can hold any garbled text, so a legacy charset is always the innermost layer.
  while (!sure.writtenAs && sure.charsets.length < MOST_LAYERS) {
    const outer = sure;
    const readings = rankReadings(outer.text, extra).slice(0, MOST_READINGS);
    const [best, ...rest] = readings;
    const isGarbled = best !== undefined && best.score >= SURE;
    const words = repairWords(outer.text, readings);
    if (words) {
      sure = { text: words.text, charsets: [...words.charsets, ...outer.charsets] };
    } else if (isGarbled && isConvincing(best, rest[0])) {
      const repair = apply(outer, best);
      if (repair.text === outer.text) break;
      sure = repair;
      listOthers = () => rest.map((reading) => apply(outer, reading));
    } else {
      // Text that is already repaired is doubted only if it is surely garbled still.
      if (isGarbled || outer.charsets.length === 0)
        listOthers = () => readings.map((reading) => apply(outer, reading));
      break;
    }
  }
  return { sure, listOthers };
}

function finish(repair: Repair, mark: string): Repair {
  const losses = countLosses(repair.text);
  return { ...repair, text: mark + repair.text, ...(losses.lost > 0 && losses) };
}

/**
 * Undoes the damage done by reading text in the wrong charset. It changes a text only when it is
 * sure: `listRepairs` also has the readings that are merely likely.
 *
 * @example
 * repairText('GÃ©nie'); // { text: 'Génie', charsets: ['windows-1252'] }
 * repairText('Ïðèâåò, ìèð').writtenAs; // 'windows-1251'
 * @throws TypeError if `text` is not a string.
 */
export function repairText(text: string, options?: RepairOptions): Repair;
export function repairText(text: string, options?: RepairOptions, list?: unknown): Repair {
  assertString(text);
  // A mark in front belongs to the file that the garbled text was saved in.
  const mark = text.startsWith(MARK) ? MARK : '';
  const extra = readExtra(unlessIndex(options, list));
  return finish(findRepairs(text.slice(mark.length), extra).sure, mark);
}

/**
 * Up to four likely readings of a garbled text, the likeliest first. A short string often has
 * several, and only someone who knows the language can choose. Healthy text usually has none.
 *
 * @example
 * listRepairs('Ìèð')[0].text; // 'Мир'
 * @throws TypeError if `text` is not a string.
 */
export function listRepairs(text: string, options?: RepairOptions): Repair[];
export function listRepairs(text: string, options?: RepairOptions, list?: unknown): Repair[] {
  assertString(text);
  const mark = text.startsWith(MARK) ? MARK : '';
  const extra = readExtra(unlessIndex(options, list));
  const { sure, listOthers } = findRepairs(text.slice(mark.length), extra);
  return [sure, ...listOthers()]
    .filter((repair, at, all) => all.findIndex((other) => other.text === repair.text) === at)
    .filter(({ charsets }) => charsets.length > 0)
    .slice(0, MOST_READINGS)
    .map((repair) => finish(repair, mark));
}
