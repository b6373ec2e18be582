// Checks and reads the arguments of the public functions.
import {
  assertInteger,
  assertString,
  checkOptions,
  type ForeignOptions,
  outOfRange,
  readChoice,
  tooLarge,
  toStringOrBytes,
  wrongKind,
} from '@x/internal';
import { encodeUtf8 } from '@x/utf8';
import { checkCallbacks } from '../common/budget.ts';
import { findCopies } from './expected/copies.ts';
import { type Expected, readExpected } from './expected/expected.ts';
import { type Given, toParts } from './graph/parts.ts';
import { MAX_SMALL } from './search/clues.ts';
import { Inquiry } from './search/inquiry.ts';
import type {
  ExplainInput,
  ExplainOptions,
  ExplainStreamOptions,
  ReproduceOptions,
} from './types.ts';

/** Far more than any request has. It keeps the building of joins short. */
const MAX_FIELDS = 256;

const OPTIONS =
  'key salt fields file keyFile mine samples seed shell onProgress onSearch language showSecrets';

const FOREIGN: ForeignOptions = {
  secret: 'use key',
  password: 'use key or salt',
  field: 'use fields, an object of names and values',
  headers: 'use fields, an object of names and values',
  sample: 'use samples, an array of { input, expected }',
};

/** Always a new view, since what is learnt about bytes is cached by their view. */
export function readInput(input: ExplainInput): Uint8Array {
  const given = toStringOrBytes(input);
  return typeof given === 'string'
    ? encodeUtf8(given)
    : new Uint8Array(given.buffer, given.byteOffset, given.length);
}

function readFields(fields: ReproduceOptions['fields']): Map<string, Uint8Array> {
  if (fields === undefined || fields === null) return new Map();
  if (typeof fields !== 'object' || Symbol.iterator in fields)
    throw wrongKind(
      'an object for fields',
      fields,
      "pass names and values, such as { time: '1700000000' }",
    );
  const entries = Object.entries(fields).filter(([, value]) => value !== undefined);
  if (entries.some(([name]) => name === ''))
    throw outOfRange({ reason: 'unnamed-field', problem: 'A field has no name' });
  return new Map(entries.map(([name, value]) => [name, readInput(value)]));
}

export function readGiven(options: ReproduceOptions | undefined): Given {
  checkOptions(options, OPTIONS.split(' '), FOREIGN);
  const { key, salt, fields, file } = options ?? {};
  if (file !== undefined) assertString(file);
  return {
    key: key === undefined ? key : readInput(key),
    salt: salt === undefined ? salt : readInput(salt),
    fields: readFields(fields),
    file,
  };
}

function readSeed(seed: ExplainOptions['seed']): bigint | undefined {
  if (seed === undefined) return undefined;
  if (typeof seed !== 'bigint') assertInteger(seed, 'seed');
  else if (seed !== BigInt.asUintN(64, seed))
    throw outOfRange({
      reason: 'number-out-of-range',
      argument: 'seed',
      value: seed,
      problem: `seed must be from 0 to 2^64 - 1, not ${seed}`,
    });
  return BigInt(seed);
}

/** Adds the fields of a pasted header, as far as there is room. The caller's own fields win. */
function withHeader(given: Given, fields: Expected['fields']): Given {
  const added = fields
    .filter(([name]) => !given.fields.has(name))
    .slice(0, MAX_FIELDS - given.fields.size);
  return {
    ...given,
    fields: new Map([
      ...added.map(([name, value]) => [name, encodeUtf8(value, { invalid: 'replace' })] as const),
      ...given.fields,
    ]),
  };
}

/** Leaves out the fields that hold one of these values. */
function withoutCopies(given: Given, values: Expected[]): [Given, Inquiry['copies']] {
  const isCopy = findCopies(values);
  const kept = new Map([...given.fields].filter(([, bytes]) => !isCopy(bytes)));
  const fields = [...given.fields.keys()].filter((name) => !kept.has(name));
  return [
    { ...given, fields: kept },
    { isCopy, fields },
  ];
}

function assertSearchable({ fields }: Given): void {
  if (fields.size > MAX_FIELDS) {
    const problem = `There are ${fields.size} fields, and the search takes up to ${MAX_FIELDS}`;
    const advice = 'give them as the input, in the form a=1&b=2';
    throw tooLarge({
      reason: 'too-many-fields',
      count: fields.size,
      limit: MAX_FIELDS,
      problem,
      advice,
    });
  }
  for (const [name, { length }] of fields) {
    if (length > MAX_SMALL)
      throw tooLarge({
        reason: 'field-too-large',
        field: name,
        limit: MAX_SMALL,
        problem: 'A field takes up to 64 KiB',
        advice: 'give the large part as the input',
      });
  }
}

/** The options that say how to report, and not what to search. */
export type Reporting = Pick<ExplainStreamOptions, 'keyFile' | 'shell' | 'onSearch' | 'onProgress'>;

export function readReporting(options: ExplainStreamOptions | undefined): Reporting {
  const { keyFile, onSearch, onProgress } = options ?? {};
  if (keyFile !== undefined) assertString(keyFile);
  checkCallbacks({ onSearch, onProgress });
  const shell = readChoice(options, 'shell', ['sh', 'cmd', 'powershell']);
  return { keyFile, shell, onSearch, onProgress };
}

/** Checks the other arguments, before any input is read. The second inquiry is for `mine`. */
export function openInquiries(value: string, options: ExplainOptions | undefined): Inquiry[] {
  const all = readGiven(options);
  const { samples: others, seed: givenSeed, mine } = options ?? {};
  if (!Array.isArray(others ?? []))
    throw wrongKind('an array for samples', others, 'pass [{ input, expected }]');
  assertSearchable(all);
  const expected = readExpected(value, (others ?? []).length > 0);
  const own = mine === undefined ? mine : readExpected(mine, false);
  const [given, copies] = withoutCopies(all, own ? [expected, own] : [expected]);
  const samples = (others ?? []).map((sample) => {
    const input = readInput(sample?.input);
    if (input.length > MAX_SMALL)
      throw tooLarge({
        reason: 'sample-too-large',
        limit: MAX_SMALL,
        problem: 'A further sample takes up to 64 KiB',
        advice: 'give the large input first, or shorter samples',
      });
    const expected = readExpected(sample.expected, true);
    return { parts: toParts(withHeader(given, expected.fields), input), expected };
  });
  const seed = readSeed(givenSeed);
  const theirs = new Inquiry(
    expected,
    withHeader(given, expected.fields),
    samples,
    seed,
    expected.fields,
    copies,
  );
  if (!own) return [theirs];
  // One's own value is seldom in a header, but was made with the fields and under the label of theirs.
  const fields = [...expected.fields, ...own.fields];
  const labelled = { ...own, label: own.label ?? expected.label };
  // Their value stays among its fields, since to sign it with the others is a usual mistake.
  const [ownGiven, ownCopies] = withoutCopies(all, [own]);
  return [theirs, new Inquiry(labelled, withHeader(ownGiven, fields), [], seed, fields, ownCopies)];
}
