import type { Options } from '@x/internal';
import { openInquiries, type Reporting, readInput, readReporting } from './arguments.ts';
import { toParts } from './graph/parts.ts';
import type { Pass } from './large/pass.ts';
import { MAX_HELD, planPasses } from './large/plan.ts';
import { assertSize, openSource } from './large/source.ts';
import { toReport } from './report/report.ts';
import { readClues } from './search/clues.ts';
import { holdInput } from './search/held.ts';
import type { Inquiry } from './search/inquiry.ts';
import { type Scope, search } from './search/search.ts';
import { listSuspects } from './search/suspects.ts';
import type {
  ExplainInput,
  ExplainOptions,
  ExplainReport,
  ExplainSource,
  ExplainStreamOptions,
} from './types.ts';

/** A recipe that luck gives more often than this leads no other search. */
const MAX_LEAD_CHANCE = 0.05;

function scopeOf(
  inquiry: Inquiry,
  size: number | undefined,
  input?: Uint8Array,
): Omit<Scope, 'open'> {
  const clues = readClues(inquiry.given, inquiry.expected, inquiry.copies.isCopy, input);
  return {
    clues,
    parts: toParts(inquiry.given, input),
    suspects: listSuspects(clues, inquiry.seed, size),
  };
}

function explainHeld(inquiries: Inquiry[], input: Uint8Array, reporting: Reporting): ExplainReport {
  const [theirs, mine] = inquiries;
  let done = 0;
  function run(inquiry: Inquiry, other?: Inquiry, isLed = false): void {
    const scope = scopeOf(inquiry, input.length, input);
    const lead = other?.ranked.find((each) => other.chance(each) < MAX_LEAD_CHANCE);
    const onProgress = (share: number): void =>
      reporting.onSearch?.({
        share: Math.min(1, (done + share) / inquiries.length),
        digests: inquiries.reduce((sum, { tried }) => sum + tried.digests, 0),
      });
    const open: Scope['open'] = (budget) => holdInput(inquiry, scope.parts, budget);
    if (lead || !isLed) search(inquiry, { ...scope, open, lead, isLed, onProgress });
    done++;
  }
  // One's own value is the likelier to be simple, so it goes first.
  if (mine) run(mine);
  run(theirs, mine);
  if (mine?.findings.length === 0) run(mine, theirs, true);
  return toReport(inquiries, input, reporting);
}

/** Each starts the next pass of every inquiry that is still open. */
function planRounds(inquiries: Inquiry[], size: number | undefined): (() => Pass[])[] {
  const plans = inquiries.map((inquiry) => planPasses(inquiry, scopeOf(inquiry, size), size));
  const start = (chosen: (plan: (() => Pass)[]) => (() => Pass)[]) => (): Pass[] =>
    plans.flatMap((plan, at) => (inquiries[at].isOver() ? [] : chosen(plan).map((each) => each())));
  // A source that is read once has all its passes at the same time.
  if (size === undefined) return [start((plan) => plan)];
  const count = Math.max(...plans.map(({ length }) => length));
  return Array.from({ length: count }, (_, round) => start((plan) => plan.slice(round, round + 1)));
}

/**
 * Says how a program could have got the expected value: what it did to the input, the key and the
 * fields, how it joined them, which algorithm it used, and how it showed the result. With `mine`,
 * it explains that value too, and says where the two part.
 *
 * @example
 * const { matches } = explain('abc', 'zhRzz4DGs/2o49/ABq3DFQ==');
 * matches[0].recipe; // => 'utf-16le md5 base64'
 * @throws A `SyntaxError` for an empty expected value, and a `RangeError` for more than 256 fields or
 * for a value, field or sample that is too long. No match is not an error.
 */
export function explain(
  input: ExplainInput,
  expected: string,
  options?: Options<ExplainOptions, 'secret'>,
): ExplainReport {
  const inquiries = openInquiries(expected, options);
  const reporting = readReporting(options);
  const bytes = readInput(input);
  if (bytes.length <= MAX_HELD) return explainHeld(inquiries, bytes, reporting);
  for (const start of planRounds(inquiries, bytes.length)) {
    for (const pass of start()) {
      pass.write(bytes);
      pass.end();
    }
  }
  return toReport(inquiries, undefined, reporting);
}

/**
 * `explain` for an input of any size, in constant memory and up to four passes.
 *
 * @example
 * const file = new Blob(['hello']);
 * const source = { size: file.size, chunks: () => file.stream() };
 * const { matches } = await explainStream(source, 'b1946ac92492d2347c6235b4d2611184');
 * matches[0].recipe; // => 'add-lf md5 hex'
 * @throws As `explain` does, and a `RangeError` if the source's length is not its `size`.
 */
export async function explainStream(
  source: ExplainSource,
  expected: string,
  options?: Options<ExplainStreamOptions, 'secret'>,
): Promise<ExplainReport> {
  const inquiries = openInquiries(expected, options);
  const reporting = readReporting(options);
  const opened = await openSource(source, MAX_HELD);
  if ('held' in opened) return explainHeld(inquiries, opened.held, reporting);

  const rounds = planRounds(inquiries, opened.size);
  for (const [index, start] of rounds.entries()) {
    const passes = start();
    if (passes.length === 0 && opened.size !== undefined) break;
    let done = 0;
    for await (const chunk of opened.chunks()) {
      for (const pass of passes) pass.write(chunk);
      done += chunk.length;
      reporting.onProgress?.({ pass: index + 1, passes: rounds.length, done });
    }
    assertSize(opened.size, done);
    for (const pass of passes) pass.end();
  }
  const report = toReport(inquiries, undefined, reporting);
  if (report.matches.length > 0 || opened.size !== undefined) return report;
  const limit = 'A pipe is read only once. More is tried if this much input is given as a file.';
  return { ...report, advice: `${report.advice} ${limit}`, next: [...report.next, limit] };
}
