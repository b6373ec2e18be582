// What a search without a match tried, and what it did not.

import { describeRanOut } from '../../common/budget.ts';
import { slotsOf } from '../graph/graph.ts';
import { NEVER } from '../mistakes/step.ts';
import { SHARES } from '../search/budget.ts';
import { MAX_SMALL } from '../search/clues.ts';
import type { Inquiry } from '../search/inquiry.ts';
import { listTypos } from '../search/typos.ts';
import type { Case } from './advice.ts';

const times = (count: number, thing: string): string =>
  `${count} ${thing}${count === 1 ? '' : 's'}`;

/** It counts the steps of each kind that applied and gave new bytes, and so claims no more. */
export function listTried({ tried }: Inquiry): string[] {
  const kinds = new Map<string, number>();
  for (const { kind, cost } of tried.steps)
    if (cost < NEVER) kinds.set(kind, (kinds.get(kind) ?? 0) + 1);
  const arrangements = [...tried.arrangements];
  const joins = arrangements.filter((each) => !each.suspects && slotsOf(each).length > 1).length;
  const schemes = new Set(arrangements.flatMap(({ model }) => model?.scheme?.name ?? []));
  return [
    ...[...kinds].map(([kind, count]) => `${kind} (${times(count, 'way')})`),
    ...(joins > 0 ? [`the parts joined, nested or used as a key (${times(joins, 'way')})`] : []),
    ...tried.typos,
    ...schemes,
  ];
}

/** What could bear on this kind of case. `size` is that of the input, where it is held. */
export function listNotTried({ tried }: Inquiry, size: number | undefined, kind: Case): string[] {
  const ranOut = [...tried.ranOut]
    .filter((share) => share !== 'typos')
    .map((share) => describeRanOut(SHARES[share][1]));
  if (kind === 'file')
    return [
      ...ranOut,
      'damage inside the file, which a checksum cannot locate',
      'the content of an archive',
    ];
  const rounds = [...tried.suspects].flatMap(({ method }) =>
    method.keying === 'pbkdf2' ? [method.rounds as number] : [],
  );
  const typos = listTypos().flatMap(({ kind }) => (kind && !tried.typos.has(kind) ? kind : []));
  const list = [
    ...ranOut,
    size === undefined && 'steps and joins that need the whole of a large input at once',
    typos.length > 0 &&
      (tried.typos.size > 0
        ? `at every place: ${typos.join('; ')}`
        : `small edits, which need a long value and an input of up to ${MAX_SMALL / 1024} KiB`),
    'three mistakes at once, and two in rare combinations',
  ];
  const ofPasswords = [
    rounds.length > 0
      ? `PBKDF2 with rounds other than ${[...new Set(rounds)].sort((a, b) => a - b).join(', ')}: give the count as the field "rounds"`
      : 'PBKDF2, which needs a salt and a short input',
    'bcrypt, scrypt, Argon2, ciphers and public-key signatures',
  ];
  return [...list, ...(kind === 'signature' ? ['public-key signatures'] : ofPasswords)].filter(
    (each) => typeof each === 'string',
  );
}
