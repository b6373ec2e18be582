// A recipe in plain words.
import { reflect } from '../../find-crc/polynomial.ts';
import { NONE, S3_ETAG } from '../graph/algorithms.ts';
import {
  FIELDS,
  MESSAGE,
  needsInput,
  type Recipe,
  type Stage,
  slotsOf,
  stepsOn,
} from '../graph/graph.ts';
import { type Method, REPEATS } from '../graph/method.ts';
import {
  FILE_NAME,
  FILE_PATH,
  fieldName,
  type Given,
  INPUT,
  isSecret,
  isSlot,
  type Join,
  literalBytes,
  memberName,
  secretIn,
  toParts,
} from '../graph/parts.ts';
import { type Cut, notationOf, ORDERS, type Presentation, STYLES } from '../graph/presentation.ts';
import { formatRecipe, saltingOf } from '../graph/words.ts';
import { RAW_FORM_FIX } from '../mistakes/forms.ts';
import { type Step, textOf } from '../mistakes/step.ts';
import type { Finding } from '../search/inquiry.ts';
import type { Scheme } from '../search/schemes.ts';
import type { Explanation } from '../types.ts';
import { spellBytes } from './difference.ts';
import { secretsWithin } from './embedded.ts';

type Found = Pick<Finding, 'recipe' | 'model'>;

/** Programs known by the way that they print a digest, by the end of the recipe. */
const HABITS: Record<string, string> = {
  'murmur3_x64_128 reversed decimal': "Python's mmh3.hash128",
  'murmur3_x64_128 first-8-bytes reversed signed-decimal': "Guava's asLong",
  'murmur3_32 reversed hex': 'Guava',
  'sha256 twice reversed hex': 'Bitcoin',
};

function title(name: string): string {
  if (name.startsWith('murmur'))
    return name
      .replace('m', 'M')
      .replace('3_32', '3_x86_32')
      .replace('_', ' ')
      .replace('64a', '64A');
  if (name === 'posixCksum') return 'POSIX cksum';
  if (name === 'siphash24') return 'SipHash-2-4';
  if (name === S3_ETAG.name) return 'S3 ETag';
  if (name === 'CRC-32/ISO-HDLC') return 'CRC-32';
  if (name === 'CRC-32/ISCSI') return 'CRC-32C';
  return name
    .toUpperCase()
    .replace('512_', '512/')
    .replace('_', '-')
    .replace(/^(SHA(?!3-)|RIPEMD|KECCAK|ADLER)(\d)/, '$1-$2')
    .replace(/^FNV1A/, 'FNV-1a-')
    .replace(/^BLAKE2./, (whole) => `BLAKE2${whole[6].toLowerCase()}`);
}

const PART_NAMES: Record<string, string> = {
  [INPUT]: 'input',
  [FIELDS]: 'fields',
  [MESSAGE]: 'whole message',
  [FILE_NAME]: "file's name",
  [FILE_PATH]: "file's path",
};

/** Completes "the ...". */
export function nameOf(part: string, given: Given): string {
  if (isSecret(part)) return secretIn(part, given);
  const name = fieldName(part) ?? memberName(part);
  return PART_NAMES[part] ?? (name === undefined ? `result ${part}` : `field ${name}`);
}

export function phraseOf(steps: readonly Step[]): string {
  return steps.map(({ phrase }) => phrase).join(', then ');
}

function describeReading(steps: readonly Step[], input: Uint8Array | undefined): string {
  const text = input && textOf(input);
  // The two charsets differ only in 0x80 to 0x9f.
  const isLatin = text !== undefined && !/[\x80-\x9f\u0100-\uffff]/.test(text);
  const phrases = steps.map(({ name, phrase }) =>
    name === 'windows-1252' && isLatin ? `${phrase} or Latin-1` : phrase,
  );
  return phrases.join(', then ') || 'as given';
}

/** A join as people read it, such as `{time}<LF>{input}`. */
export function spellJoin(join: Join, given: Given): string {
  if (join.length === 1 && isSlot(join[0])) return `the ${nameOf(join[0], given)}`;
  const spell = (item: string): string => {
    if (isSecret(item)) return `{${secretIn(item, given)}}`;
    return isSlot(item) ? item : spellBytes(literalBytes(item));
  };
  return join.map(spell).join('');
}

export function describePresentation(presentation: Presentation): string {
  const { keepBytes, order, through, notation, style, keepCharacters, after } = presentation;
  const cut = (kept: Cut | undefined, unit: string): string | undefined =>
    kept && `cut to its ${kept.side} ${kept.count} ${unit}`;
  const written = notationOf(presentation).phrase;
  return [
    cut(keepBytes, 'bytes'),
    order && ORDERS[order].phrase,
    phraseOf(through ?? []),
    style.includes('upper') && !notation.startsWith('base64')
      ? written.replace('hex', 'upper-case hex')
      : written,
    hasLostCase(presentation) && `changed to ${style.includes('upper') ? 'upper' : 'lower'} case`,
    ...style.map((name) => STYLES[name].phrase),
    hasStrayPadding(presentation) && 'with the wrong count of "=" after it',
    cut(keepCharacters, 'characters'),
    after?.length && `and that text ${phraseOf(after)}`,
  ]
    .filter(Boolean)
    .join(', ');
}

function hasLostCase({ notation, style }: Presentation): boolean {
  return notation.startsWith('base64') && (style.includes('upper') || style.includes('lower'));
}

function hasStrayPadding({ layout }: Presentation): boolean {
  return layout?.endsWith('=') === true;
}

export function presentationFixes(presentation: Presentation): (string | false | undefined)[] {
  const { keepBytes, keepCharacters, order, through = [], style, after = [] } = presentation;
  return [
    (keepBytes ?? keepCharacters) && 'Compare the same part of the digest on both sides.',
    order && ORDERS[order].fix,
    ...through.map(({ fix }) => fix),
    after.some(({ group }) => group !== 'padding') &&
      'Compare the digest itself, and not a text that was made from it.',
    notationOf(presentation).fix,
    hasLostCase(presentation) && 'Do not change the case of base64: it is part of the value.',
    hasStrayPadding(presentation) &&
      'Pad base64 to a multiple of 4 characters, or compare without the "=".',
    ...style.map((name) => STYLES[name].fix),
  ];
}

function formatSize(bytes: number): string {
  return bytes % 2 ** 20 === 0 ? `${bytes / 2 ** 20} MiB` : `${bytes} bytes`;
}

/** A CRC's seed is its value so far. Libraries that take a register or an `init` call it another number. */
function describeSeed(seed: bigint, { model }: Method['algorithm']): string {
  const show = (value: bigint): string => (value > 999999 ? `0x${value.toString(16)}` : `${value}`);
  const register = seed ^ (model?.xorout ?? 0n);
  const init = model?.refout ? reflect(register, model.width) : register;
  const isSame = register === seed && init === seed;
  return `with seed ${show(seed)}${isSame ? '' : ` (register ${show(register)}, init ${show(init)})`}`;
}

/** The algorithm's name, and the phrases for how it was used. */
export function describeMethod(method: Method): [name: string, ...phrases: string[]] {
  const { algorithm, seed, length, partSize, keying = '', repeat, rounds } = method;
  const prefix = keying === 'pbkdf2' ? 'PBKDF2-HMAC-' : keying.startsWith('hmac') ? 'HMAC-' : '';
  const phrases = [
    seed !== undefined && describeSeed(seed, algorithm),
    length !== undefined && `at a length of ${length} bytes`,
    partSize !== undefined && `in parts of ${formatSize(partSize)}`,
    keying === 'hmac-swapped' && 'with key and message swapped',
    keying === 'keyed' && "in the algorithm's own keyed mode",
    repeat && `hashed again ${REPEATS[repeat].phrase}`,
    rounds !== undefined && `in ${rounds} round${rounds > 1 ? 's' : ''}`,
  ];
  const name = algorithm === NONE ? 'no digest' : prefix + title(algorithm.name);
  return [name, ...phrases.filter((each) => typeof each === 'string')];
}

function describeStage(stage: Stage, given: Given, input: Uint8Array | undefined): string {
  const { changes, join, key, method } = stage;
  const salting = saltingOf(join);
  const isAroundInput = salting !== undefined || join.join('') === INPUT;
  const message = isAroundInput
    ? `the input ${describeReading(stepsOn(stage, INPUT), input)}`
    : spellJoin(join, given);
  const [name, ...usage] = describeMethod(method);
  const phrases = [
    method.algorithm === NONE ? `${name}, but ${message}` : `the ${name} of ${message}`,
    salting && `with the ${given.salt ? 'salt' : 'key'} ${salting.slice('salt-'.length)} it`,
    key && `${method.keying === 'pbkdf2' ? 'salted with' : 'under'} ${spellJoin(key, given)}`,
    ...changes
      .filter(({ part, steps }) => steps.length > 0 && (part !== INPUT || !isAroundInput))
      .map(({ part, steps }) => `the ${nameOf(part, given)} ${phraseOf(steps)}`),
    ...usage,
  ];
  return phrases.filter(Boolean).join(', ');
}

/** Completes "This is ...". */
function describeRecipe(recipe: Recipe, given: Given, input: Uint8Array | undefined): string {
  const words = formatRecipe(recipe);
  const habit = Object.keys(HABITS).find((ending) => words.endsWith(ending));
  const shown = `shown ${describePresentation(recipe.presentation)}${habit ? ` (as by ${HABITS[habit]})` : ''}`;
  const inner = recipe.inner.map(
    (stage) => ` ${stage.slot} is ${describeStage(stage, given, input)}.`,
  );
  return `${describeStage(recipe, given, input)}, ${shown}.${inner.join('')}`;
}

/** What to do about a step on this part. */
export function fixOf(step: Step, part: string, given: Given, scheme?: Scheme): string {
  const signsRawBody = scheme?.receivers?.some(({ signsUrl }) => !signsUrl);
  if (signsRawBody && part === INPUT && ['query', 'percent'].includes(step.group))
    return RAW_FORM_FIX;
  if (!isSecret(part)) return step.fix;
  const name = nameOf(part, given);
  if (step.stray) return `One side's ${name} ${step.stray}. Remove it.`;
  return step.decodes || step.name === 'utf-16le'
    ? `Turn the ${name} into bytes in the same way on both sides.`
    : step.fix;
}

export function secretsUsed(recipe: Recipe, given: Given): ('key' | 'salt')[] {
  const slots = slotsOf(recipe).filter(isSecret).sort();
  return [...new Set(slots.map((slot) => secretIn(slot, given)))];
}

/** What to change for each way in which the recipe departs from its scheme, or from a plain hash. */
function listFixes({ recipe, model }: Found, given: Given, input: Uint8Array | undefined) {
  const { join, method, inner, presentation } = recipe;
  const changes = [...inner, recipe].flatMap((stage) => stage.changes);
  const parts = toParts(given, input);
  const used = [
    ...secretsUsed(recipe, given),
    ...slotsOf(recipe).flatMap((slot) => secretsWithin(parts(slot), given)),
  ];
  const ofSteps = changes.flatMap(({ part, steps }) =>
    steps
      .filter((step) => !model?.required.includes(step))
      .map((step) => fixOf(step, part, given, model?.scheme)),
  );
  const isFalseMac =
    !method.keying && given.key && !given.salt && join.some(isSecret) && method.algorithm !== NONE;
  const ofGraph = [
    !needsInput(recipe) &&
      input?.length !== 0 &&
      (join.some((item) => item.startsWith('{file-'))
        ? 'Read the file, and hash its content.'
        : 'The input plays no part in this value: check what is passed to the hash.'),
    join.length > 1 &&
      'Join the same parts in this order, with the same separators, on both sides.',
    isFalseMac && 'A hash of the key and the message is not an HMAC: use the same on both sides.',
    method.algorithm === NONE &&
      changes.length === 0 &&
      'The value only spells the message: decode it, and do not hash.',
    method.keying === 'hmac-swapped' && 'Check the order of the arguments to HMAC.',
    method.keying === 'keyed' && 'Use the keyed mode on both sides, and no HMAC.',
    method.seed !== undefined && 'Use the same seed on both sides.',
    (method.repeat || inner.length > 0) &&
      'Hash the same things the same number of times on both sides.',
    ...presentationFixes(presentation),
  ];
  const unused = (['key', 'salt'] as const).filter((name) => given[name] && !used.includes(name));
  return [
    ...ofSteps,
    ...(model?.scheme ? [model.scheme.rule] : ofGraph),
    ...unused.map(
      (name) => `The ${name} plays no part in this value: use it on both sides or on neither.`,
    ),
  ];
}

/** Whether the value is a digest of the input as given, or just what a scheme makes of it. */
export function isAsGiven({ recipe, model }: Found): boolean {
  const { inner, changes, join, key = [], method } = recipe;
  const isPlain =
    inner.length === 0 && join.join('') === INPUT && key.every(isSecret) && key.length < 2;
  const isUnchanged =
    changes.every(({ steps }) => steps.length === 0) &&
    !method.repeat &&
    method.keying !== 'hmac-swapped';
  return model?.isExact || (isPlain && isUnchanged);
}

export function joinFixes(fixes: (string | false | undefined)[]): string {
  return [...new Set(fixes)].filter(Boolean).join(' ');
}

/**
 * `input` is given where it is held. `isDisputed` marks the caller's own value where it is not the
 * expected one, so that it is never called a genuine signature.
 */
export function describe(
  finding: Found,
  given: Given,
  input?: Uint8Array,
  isDisputed = false,
): Pick<Explanation, 'cause' | 'mend' | 'scheme' | 'reading' | 'presentation' | 'sentence'> {
  const { recipe, model } = finding;
  const phrase = describeRecipe(recipe, given, input);
  const name = model?.scheme?.name;
  const asExact = isDisputed
    ? ` Your code uses the method of ${name}, but does not get their value.`
    : ` It is ${name}.`;
  const asScheme =
    name && (model.isExact && !model.scheme?.isCommon ? asExact : ` It has the form of ${name}.`);
  return {
    // A scheme's name says more than its many stages do.
    cause:
      model?.isExact && recipe.inner.length > 0 && !isDisputed
        ? `This is ${name}.`
        : `This is ${phrase}${asScheme ?? ''}`,
    mend:
      joinFixes(listFixes(finding, given, input)) ||
      'Use this algorithm and notation on both sides.',
    scheme: name ?? null,
    reading: describeReading(
      [...recipe.inner, recipe].flatMap((stage) => stepsOn(stage, INPUT)),
      input,
    ),
    presentation: describePresentation(recipe.presentation),
    sentence: phrase.replace(/^the /, '').replace(/^no/, 'No'),
  };
}
