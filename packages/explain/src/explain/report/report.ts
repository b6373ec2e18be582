import { BEYOND_CHANCE, toVerdict } from '../../common/verdict.ts';
import { slotsOf, stepsOn } from '../graph/graph.ts';
import { fieldSlot, INPUT } from '../graph/parts.ts';
import { formatRecipe } from '../graph/words.ts';
import { textOf } from '../mistakes/step.ts';
import { listMembers } from '../search/clues.ts';
import type { Finding, Inquiry } from '../search/inquiry.ts';
import type { ExplainOptions, ExplainReport, Explanation } from '../types.ts';
import { caseOf, listNext } from './advice.ts';
import { formatCommand } from './command.ts';
import { describe, isAsGiven } from './describe.ts';
import { findDifference, traceMessage } from './difference.ts';
import { listNotTried, listTried } from './no-match.ts';
import { findParting, findSameDigest } from './parting.ts';

type ReportOptions = Pick<ExplainOptions, 'keyFile' | 'shell'>;

/** A sentence for each field or member that the search left out, since it holds a value to explain. */
function listLeftOut({ copies }: Inquiry, input: Uint8Array | undefined): string[] {
  const members = listMembers(input, copies.isCopy).filter(({ isCopy }) => isCopy);
  return [...new Set([...copies.fields, ...members.map(({ name }) => name)])].map(
    (name) => `The field ${name} holds the value itself, and was left out.`,
  );
}

function toExplanation(
  inquiry: Inquiry,
  finding: Finding,
  input: Uint8Array | undefined,
  options: ReportOptions,
  isDisputed = false,
): Explanation {
  const { given, headerFields } = inquiry;
  const { recipe } = finding;
  const chance = inquiry.chance(finding);
  const fromHeader = headerFields.filter(([name, value]) => {
    const used = given.fields.get(name);
    return used && textOf(used) === value && slotsOf(recipe).includes(fieldSlot(name));
  });
  const asGiven = input && [{ item: INPUT, bytes: input }];
  const described = describe(finding, given, input, isDisputed);
  // A recipe that takes the input whole leaves none of its members out.
  const isWhole =
    slotsOf(recipe).includes(INPUT) &&
    !stepsOn(recipe, INPUT).some(({ group }) => group === 'query');
  return {
    ...described,
    cause: [described.cause, ...listLeftOut(inquiry, isWhole ? undefined : input)].join(' '),
    // What luck could have done has no cause, and needs no fix.
    ...(chance < BEYOND_CHANCE ? {} : { cause: '', mend: '' }),
    ...(finding.model?.scheme?.isCommon ? { isCommonForm: true } : {}),
    difference: findDifference(asGiven, input && traceMessage(recipe, given, input), given),
    algorithm: recipe.method.algorithm.name,
    chance,
    recipe: formatRecipe(recipe),
    headerFields: Object.fromEntries(fromHeader),
    command: formatCommand(recipe, { ...options, given, input }, true),
    safeCommand: formatCommand(recipe, { ...options, given, input }, false),
  };
}

/** `input` is given where it is held. */
export function toReport(
  [theirs, mine]: Inquiry[],
  input: Uint8Array | undefined,
  options: ReportOptions,
): ExplainReport {
  const { ranked, settled, tried } = theirs;
  const isOpen = ranked.length === 0;
  const next = settled ? [] : [...listNext(theirs, input), ...listLeftOut(theirs, input)];
  const suspects = [...tried.suspects];
  const own = mine?.ranked[0];
  const parting =
    settled && mine?.settled
      ? findParting(mine.settled, settled, mine.given, input)
      : mine && findSameDigest(mine.expected, theirs.expected);
  return {
    verdict: settled && isAsGiven(settled) ? 'matches' : toVerdict(settled !== undefined, ranked),
    matches: ranked.map((finding) => toExplanation(theirs, finding, input, options)),
    mine: own ? toExplanation(mine, own, input, options, own.hex !== settled?.hex) : null,
    parting: parting ?? null,
    settled: settled !== undefined,
    advice: settled ? null : next.join(' '),
    ruledOut: isOpen && tried.digests > 0 ? listTried(theirs) : [],
    notTried:
      isOpen && tried.digests > 0 ? listNotTried(theirs, input?.length, caseOf(theirs, input)) : [],
    next,
    tried: {
      digests: tried.digests,
      algorithms: [...new Set(suspects.map(({ method }) => method.algorithm.name))],
      readings: [...new Set([...tried.steps].map(({ name }) => name))],
      presentations: [
        ...new Set(
          suspects.flatMap(({ targets }) =>
            targets.map(({ presentation }) => presentation.notation),
          ),
        ),
      ],
      joins: tried.arrangements.size,
      complete: tried.ranOut.size === 0,
    },
  };
}
