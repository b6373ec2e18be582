// The first stage at which the recipes of two values part.
import { encodeHex } from '@x/hex';
import type { Expected } from '../expected/expected.ts';
import { bytesOf } from '../expected/targets.ts';
import { MESSAGE, type Recipe, stepsOn } from '../graph/graph.ts';
import { type Given, INPUT, isSecret } from '../graph/parts.ts';
import type { Step } from '../mistakes/step.ts';
import type { Finding } from '../search/inquiry.ts';
import type { Scheme } from '../search/schemes.ts';
import type { Parting } from '../types.ts';
import {
  describeMethod,
  describePresentation,
  fixOf,
  joinFixes,
  nameOf,
  phraseOf,
  presentationFixes,
  spellJoin,
} from './describe.ts';
import { findDifference, traceMessage } from './difference.ts';

/** A stage, its name in a sentence, what a recipe does there in words, and what would mend that. */
type Aspect = [
  Parting['stage'],
  name: string,
  words: (recipe: Recipe) => string,
  fixes: (string | false | undefined)[],
];

function listAspects(both: Recipe[], given: Given, scheme?: Scheme): Aspect[] {
  const stagesOf = (recipe: Recipe) => [...recipe.inner, recipe];
  const stepsFor = (recipe: Recipe, part: string): Step[] =>
    stagesOf(recipe).flatMap((stage) => stepsOn(stage, part));
  function ofPart(part: string): Aspect {
    const [mine, theirs] = both.map((recipe) => stepsFor(recipe, part));
    const alone = (own: Step[], other: Step[]) =>
      own.filter(({ name }) => !other.some((each) => each.name === name));
    const stage =
      part === INPUT ? 'input' : part === MESSAGE ? 'message' : isSecret(part) ? 'key' : 'field';
    const fixes = [...alone(mine, theirs), ...alone(theirs, mine)].map((step) =>
      fixOf(step, part, given, scheme),
    );
    return [
      stage,
      nameOf(part, given),
      (recipe) => `it ${phraseOf(stepsFor(recipe, part)) || 'as given'}`,
      fixes,
    ];
  }
  const parts = new Set([
    INPUT,
    ...both.flatMap(stagesOf).flatMap(({ changes }) => changes.map(({ part }) => part)),
  ]);
  const joins = (recipe: Recipe): string =>
    stagesOf(recipe)
      .map(
        ({ join, key }) => spellJoin(join, given) + (key ? ` under ${spellJoin(key, given)}` : ''),
      )
      .join(', then ');
  const methods = (recipe: Recipe): string =>
    stagesOf(recipe)
      .map(({ method }) => describeMethod(method).join(', '))
      .join(', then ');
  return [
    ...[...parts].filter((part) => part !== MESSAGE).map(ofPart),
    [
      'message',
      'message',
      joins,
      ['Hash the same parts in the same order, under the same key, on both sides.'],
    ],
    ofPart(MESSAGE),
    ['algorithm', 'algorithm', methods, ['Use the same algorithm in the same way on both sides.']],
    [
      'presentation',
      'printing of the digest',
      ({ presentation }) => `it ${describePresentation(presentation)}`,
      [
        'The digests are the same: print them in the same way, or compare their bytes.',
        ...both.flatMap(({ presentation }) => presentationFixes(presentation)),
      ],
    ],
  ];
}

/** For two settled findings. Only a scheme can say which of them is right. */
export function findParting(
  mine: Finding,
  theirs: Finding,
  given: Given,
  input: Uint8Array | undefined,
): Parting | null {
  const both = [mine.recipe, theirs.recipe];
  const [first, ...later] = listAspects(both, given, theirs.model?.scheme).filter(
    ([, , words]) => words(both[0]) !== words(both[1]),
  );
  if (!first) return null;
  const [stage, name, words, fixes] = first;
  const also =
    later.length > 0
      ? ` They also differ in the ${[...new Set(later.map((each) => each[1]))].join(' and the ')}.`
      : '';
  const scheme = stage === 'presentation' ? undefined : theirs.model?.scheme;
  const [isMineValid, isTheirsValid] = [mine, theirs].map(({ model }) => model?.isExact);
  const verdict = isTheirsValid
    ? !isMineValid && `Theirs is ${scheme?.name}, so it is mine that has to change.`
    : isMineValid &&
      stage === 'input' &&
      'Mine was made from the input as given, but the sender had other bytes.';
  const [yours, others] = both.map((recipe) => input && traceMessage(recipe, given, input));
  return {
    stage,
    sentence: `They part at the ${name}. Mine has ${words(both[0])}, and theirs has ${words(both[1])}.${also}`,
    mend: joinFixes([scheme && !scheme.isCommon && verdict, scheme?.rule, ...fixes]),
    difference: findDifference(yours, others, given),
  };
}

/** Two values can be the same digest in two notations, even if the input gives neither. */
export function findSameDigest(mine: Expected, theirs: Expected): Parting | null {
  const [found] = [
    [mine, theirs],
    [theirs, mine],
  ].flatMap(([whole, other], at) =>
    whole.claims.flatMap((claim) => {
      const bytes = bytesOf(claim) ?? [];
      const fit = other
        .targetsFor(bytes.length * 8)
        .find(
          ({ probability, fits }) => probability < 1e-6 && fits(encodeHex(bytes as Uint8Array)),
        );
      const words = fit ? [claim, fit.presentation].map(describePresentation) : [];
      return fit ? [at === 0 ? words : words.reverse()] : [];
    }),
  );
  if (!found) return null;
  return {
    stage: 'presentation',
    sentence:
      found[0] === found[1]
        ? 'The two values are the same digest.'
        : `The two values are the same digest. Mine has it ${found[0]}, and theirs has it ${found[1]}.`,
    mend: 'Print them in the same way, or compare their bytes.',
    difference: null,
  };
}
