// Two messages side by side, with what differs marked. A secret is only named, and never spelt.
import { equalBytes } from '@x/bits';
import { concat, sequenceLength } from '@x/internal';
import { isUtf8 } from '@x/utf8';
import { evaluator, type Graph, walk } from '../graph/graph.ts';
import { type Given, INPUT, isResult, isSecret, secretIn, toParts } from '../graph/parts.ts';
import { applySteps, textOf } from '../mistakes/step.ts';
import type { Difference, Stretch } from '../types.ts';
import { hideSecrets, secretsWithin } from './embedded.ts';

/** How many bytes of each side are compared closely, from the first that differs. */
const WINDOW = 400;

/** How many bytes stay at each end of a long stretch, and about how many characters a side shows. */
const CONTEXT = 20;
const MAX_SHOWN = 200;

const NAMES: Record<number, string> = { 9: '<TAB>', 10: '<LF>', 13: '<CR>' };
const SKIPPED: Stretch = { text: '...', kind: 'skipped' };

type ByteRun = { bytes: Uint8Array; kind: 'same' | 'changed'; asBytes: boolean } | Stretch;

/** What one item of a join has become. */
export interface Piece {
  item: string;
  bytes: Uint8Array;
}

/** Each character, and each byte that is in none. */
function toUnits(bytes: Uint8Array): Uint8Array[] {
  const units: Uint8Array[] = [];
  for (let at = 0; at < bytes.length; at += units[units.length - 1].length)
    units.push(bytes.subarray(at, at + Math.max(1, sequenceLength(bytes, at))));
  return units;
}

/** A character that could not be seen or told from a space is spelt as its bytes too. */
export function spellBytes(bytes: Uint8Array, asBytes = false): string {
  const spell = (unit: Uint8Array): string => {
    const text = unit.length > 1 && asBytes ? undefined : textOf(unit);
    if (text && !/(?! )[\p{C}\p{Z}\p{M}\p{DI}\ufffd]/u.test(text)) return text;
    return Array.from(
      unit,
      (byte) => NAMES[byte] ?? `<${byte.toString(16).padStart(2, '0')}>`,
    ).join('');
  };
  return toUnits(bytes).map(spell).join('');
}

/** Flags the units of each side that are in a longest common subsequence. */
function findCommon(left: string[], right: string[]): boolean[][] {
  const width = right.length + 1;
  // Each cell has the length of the longest subsequence that the two rests share.
  const lengths = new Uint16Array((left.length + 1) * width);
  for (let row = left.length - 1; row >= 0; row--) {
    for (let column = right.length - 1; column >= 0; column--) {
      const cell = row * width + column;
      lengths[cell] =
        left[row] === right[column]
          ? lengths[cell + width + 1] + 1
          : Math.max(lengths[cell + width], lengths[cell + 1]);
    }
  }
  const flags = [left, right].map((units) => units.map(() => false));
  for (let row = 0, column = 0; row < left.length && column < right.length; ) {
    const cell = row * width + column;
    if (left[row] === right[column]) flags[0][row++] = flags[1][column++] = true;
    else if (lengths[cell + width] >= lengths[cell + 1]) row++;
    else column++;
  }
  return flags;
}

const isInside = (bytes: Uint8Array, at: number): boolean => bytes[at] >> 6 === 2;

function compare(left: Uint8Array, right: Uint8Array): ByteRun[][] {
  const shorter = Math.min(left.length, right.length);
  let [start, end] = [0, 0];
  while (start < shorter && left[start] === right[start]) start++;
  while (start > 0 && (isInside(left, start) || isInside(right, start))) start--;
  while (end < shorter - start && left[left.length - 1 - end] === right[right.length - 1 - end])
    end++;
  while (end > 0 && isInside(left, left.length - end)) end--;
  const middles = [left, right].map((bytes) =>
    toUnits(bytes.subarray(start, Math.min(bytes.length - end, start + WINDOW))),
  );
  const flags = findCommon(middles[0].map(String), middles[1].map(String));
  // Near the end of a window, units look changed only because their partners lie outside it.
  const isCut = Math.max(left.length, right.length) - start - end > WINDOW;
  // The bytes are the point where one side is no UTF-8, or where both read as the same text.
  const [first, second] = [left, right].map((bytes) => textOf(bytes)?.normalize());
  const areThePoint = first === undefined || second === undefined || first === second;
  return [left, right].map((bytes, side): ByteRun[] => {
    const runs: ByteRun[] = [];
    const add = (added: Uint8Array, isSame: boolean): void => {
      const [last, kind] = [runs[runs.length - 1], isSame ? 'same' : 'changed'] as const;
      if (last?.kind === kind && 'bytes' in last) last.bytes = concat([last.bytes, added]);
      else
        runs.push({
          bytes: added,
          kind,
          asBytes: isSame ? !isUtf8(left) && !isUtf8(right) : areThePoint,
        });
    };
    add(bytes.subarray(0, start), true);
    const shown = isCut ? middles[side].slice(0, WINDOW / 4) : middles[side];
    for (const [at, unit] of shown.entries()) add(unit, flags[side][at]);
    if (shown.length < middles[side].length) runs.push(SKIPPED);
    add(bytes.subarray(bytes.length - end), true);
    return runs;
  });
}

/** Spells the runs, without the middle of a long one, and without the middle of a long list. */
function shorten(runs: ByteRun[]): Stretch[] {
  const stretches = runs.flatMap((run): Stretch[] => {
    if (!('bytes' in run)) return [{ ...run }];
    const { bytes, kind, asBytes } = run;
    const spelt = (from: number, to: number): Stretch => ({
      text: spellBytes(bytes.subarray(from, to), asBytes),
      kind,
    });
    if (bytes.length <= CONTEXT * 3) return bytes.length > 0 ? [spelt(0, bytes.length)] : [];
    const [head, tail] = [CONTEXT, bytes.length - CONTEXT].map(
      (at) => [at, at + 1, at + 2].find((each) => !isInside(bytes, each)) ?? at + 3,
    );
    return [spelt(0, head), { ...SKIPPED }, spelt(tail, bytes.length)];
  });
  let length = 0;
  const count = stretches.findIndex(({ text }) => {
    length += text.length;
    return length > MAX_SHOWN;
  });
  if (count < 0 || count >= stretches.length - 3) return stretches;
  return [...stretches.slice(0, count + 1), { ...SKIPPED }, ...stretches.slice(-1)];
}

/** The first message that holds the input, or else the last. It is missing if a secret in it could not be hidden. */
export function traceMessage(graph: Graph, given: Given, input: Uint8Array): Piece[] | undefined {
  const plain = evaluator(toParts(given, input));
  const bytesOf = (pieces: Piece[]): Uint8Array => concat(pieces.map(({ bytes }) => bytes));
  const secretsIn = ({ bytes }: Piece): number => secretsWithin(bytes, given).length;
  let first: Piece[] | undefined;
  const fed = walk<Piece[]>(graph, {
    part: (item) => [{ item, bytes: plain.part(item) as Uint8Array }],
    join: (values) => values.flat(),
    step(step, pieces) {
      const whole = applySteps([step], bytesOf(pieces));
      // Most steps give the same when taken on each piece, so the pieces can still be told apart.
      const each = pieces.map(({ item, bytes }) => ({
        item,
        bytes: applySteps([step], bytes) ?? bytes,
      }));
      const isHidden = ({ item }: Piece): boolean => isSecret(item) || isResult(item);
      if (
        !whole ||
        each.some((piece, at) => !isHidden(piece) && secretsIn(piece) < secretsIn(pieces[at]))
      )
        return undefined;
      if (equalBytes(bytesOf(each), whole)) return each;
      return pieces.some((piece) => isHidden(piece) || secretsIn(piece) > 0)
        ? undefined
        : [{ item: INPUT, bytes: whole }];
    },
    digest(stage, { message, key }) {
      if (message.some(({ item }) => item === INPUT)) first ??= message;
      return [
        {
          item: stage.slot,
          bytes: plain.digest(stage, {
            message: bytesOf(message),
            key: key && bytesOf(key),
          }) as Uint8Array,
        },
      ];
    },
  });
  return first ?? fed?.message;
}

/** Each piece is compared with the one from the same item on the other side. */
export function findDifference(
  yours: Piece[] | undefined,
  theirs: Piece[] | undefined,
  given: Given,
): Difference | null {
  if (!yours || !theirs) return null;
  const [left, right] = [yours, theirs].map((pieces) => concat(pieces.map(({ bytes }) => bytes)));
  if (equalBytes(left, right)) return null;
  const runsOf = (pieces: Piece[], others: Piece[], side: number): ByteRun[] =>
    pieces.flatMap(({ item, bytes }): ByteRun[] => {
      if (isSecret(item) || isResult(item))
        return [{ text: isResult(item) ? item : `{${secretIn(item, given)}}`, kind: 'secret' }];
      const [own, other] = [bytes, others.find((each) => each.item === item)?.bytes].map(
        (each) => each && hideSecrets(each, given),
      );
      if (!own || !other)
        return [{ bytes: own as Uint8Array, kind: 'changed', asBytes: !isUtf8(bytes) }];
      return (side === 0 ? compare(own, other) : compare(other, own))[side];
    });
  return { yours: shorten(runsOf(yours, theirs, 0)), theirs: shorten(runsOf(theirs, yours, 1)) };
}
