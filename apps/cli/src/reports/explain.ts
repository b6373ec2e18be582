import type { Difference, ExplainReport, Explanation, Parting, Stretch } from '@x/explain';
import { visibleLines } from '../io/terminal.ts';
import { formatChance } from './chance.ts';
import { MARGIN, renderList, WIDTH, wrap } from './wrap.ts';

/** More matches than this are all luck, and are left to `--json`. */
const SHOWN = 3;

/** How many algorithms a report without a match names. */
const NAMED = 12;

/** The columns that a terminal gives a character. Marks and controls never come here. */
function widthOf(character: string): number {
  return /[\p{sc=Han}\p{sc=Hangul}\u3000-\u30ff\uff01-\uff60\p{EPres}]/u.test(character) ? 2 : 1;
}

/** The bytes, with a line of carets under those that differ. */
function renderBytes(label: string, stretches: Stretch[]): string[] {
  const rows = [{ text: '', marks: '' }];
  for (const { text, kind } of stretches) {
    for (const character of text) {
      const marks = (kind === 'changed' || kind === 'secret' ? '^' : ' ').repeat(
        widthOf(character),
      );
      if (MARGIN.length + rows[rows.length - 1].marks.length + marks.length > WIDTH)
        rows.push({ text: '', marks: '' });
      rows[rows.length - 1].text += character;
      rows[rows.length - 1].marks += marks;
    }
  }
  return rows.flatMap(({ text, marks }, at) => [
    (at === 0 ? label : '').padEnd(MARGIN.length) + (text || '(no bytes)'),
    ...(marks.includes('^') ? [MARGIN + marks.trimEnd()] : []),
  ]);
}

function renderDifference(difference: Difference | null, [first, second]: string[]): string[] {
  if (!difference) return [];
  return [
    [...renderBytes(first, difference.yours), ...renderBytes(second, difference.theirs)].join('\n'),
  ];
}

function renderProof(match: Explanation, showsKey: boolean): string {
  return `By chance: ${formatChance(match.chance)}\nReproduce: ${showsKey ? match.command : match.safeCommand}`;
}

function renderParting({ sentence, mend, difference }: Parting): string[] {
  return [
    `${wrap('Cause:', sentence)}\n${wrap('Fix:', mend)}`,
    ...renderDifference(difference, ['Mine:', 'Theirs:']),
  ];
}

const predicate = ({ cause }: Explanation): string => cause.replace(/^This is /, '');

const LOG_BYTES =
  'Theirs is right for this input, so log the exact bytes that your code hashes. Compare them with the input, or give them as the input.';

function renderMine({ mine, verdict }: ExplainReport): string {
  const next = verdict === 'matches' ? LOG_BYTES : 'Check that it was made from this input.';
  if (!mine) return wrap('Mine is:', `not found. ${next}`);
  return wrap(
    'Mine is:',
    predicate(mine) || `perhaps, though luck could do this, the ${mine.sentence}`,
  );
}

function renderNoMatch({ tried, ruledOut, notTried, next }: ExplainReport): string[] {
  if (tried.digests === 0) return ['No match.', wrap('', next.join(' '), '')];
  const { digests, algorithms } = tried;
  const more = algorithms.length - NAMED;
  const names = algorithms.slice(0, NAMED).join(', ') + (more > 0 ? ` and ${more} more` : '');
  return [
    'No match.',
    renderList('What to try next:', next),
    wrap('', `The search computed ${digests} digests, with ${names}.`, ''),
    ...(ruledOut.length > 0
      ? [wrap('', `Tried, though not all with every algorithm: ${ruledOut.join('; ')}.`, '')]
      : []),
    renderList('Not tried:', notTried),
  ];
}

function renderUnsettled({ matches, next }: ExplainReport, showsKey: boolean): string[] {
  return [
    wrap('', `Nothing is known yet. ${next.join(' ')}`, ''),
    ...matches
      .slice(0, SHOWN)
      .map((match) => `${wrap('Fits:', match.sentence)}\n${renderProof(match, showsKey)}`),
    ...(matches.length > SHOWN ? ['Less likely fits are listed by --json.'] : []),
  ];
}

function renderSettled(report: ExplainReport, hasMine: boolean, showsKey: boolean): string[] {
  const {
    verdict,
    matches: [match],
    mine,
    parting,
  } = report;
  const proof = renderProof(match, showsKey);
  if (parting && verdict === 'matches')
    return [
      `${wrap('Match:', `Theirs is ${predicate(match)}`)}\n${renderMine(report)}`,
      ...renderParting(parting),
      proof,
    ];
  if (parting)
    return [
      ...renderParting(parting),
      `${renderMine(report)}\n${wrap('Theirs is:', predicate(match))}\n${proof}`,
    ];
  const ofMine = mine?.cause ? wrap('Mine is:', 'the same.') : renderMine(report);
  if (verdict === 'matches') {
    const ask =
      'If your own program gives another value, that program is what differs. Give its value with --mine to see how.';
    return [`${wrap('Match:', match.cause)}\n${hasMine ? ofMine : wrap('Next:', ask)}\n${proof}`];
  }
  return [
    `${wrap('Cause:', match.cause)}\n${wrap('Fix:', match.mend)}${hasMine ? `\n${ofMine}` : ''}`,
    ...renderDifference(match.difference, ['Given:', 'Hashed:']),
    proof,
  ];
}

export function renderExplanations(
  report: ExplainReport,
  hasMine: boolean,
  showsKey: boolean,
): string {
  const { settled, verdict, parting, mine } = report;
  const blocks = settled
    ? renderSettled(report, hasMine, showsKey)
    : [
        ...(parting ? renderParting(parting) : []),
        ...(hasMine
          ? [
              renderMine(report) +
                (mine?.cause && verdict === 'unexplained'
                  ? `\n${wrap('Theirs is:', 'not found. It may be of another input, or under another key.')}`
                  : ''),
            ]
          : []),
        ...(verdict === 'unsettled' ? renderUnsettled(report, showsKey) : renderNoMatch(report)),
      ];
  return `${visibleLines(blocks.join('\n\n'))}\n`;
}
