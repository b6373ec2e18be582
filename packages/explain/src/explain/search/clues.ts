// What the search knows before it hashes anything, in the forms that its builders of graphs need.
import { decodeUtf8, encodeUtf8 } from '@x/utf8';
import { type IsCopy, isValue, quotes } from '../expected/copies.ts';
import type { Expected } from '../expected/expected.ts';
import { fieldSlot, type Given, memberSlot, readMembers } from '../graph/parts.ts';
import { SIGNATURE_NAME } from '../mistakes/query.ts';
import type { Named } from './joins.ts';

/** Bytes in the longest field, further sample or input whose members and small edits are tried. */
export const MAX_SMALL = 64 * 1024;

/** An input with more members is a document, and not a list of parameters. */
const MAX_MEMBERS = 64;

export interface Clues {
  given: Given;
  expected: Expected;
  /** The start of the input, where it is held. */
  text: string;
  /** False if it is empty, and there are fields in its place. */
  hasInput: boolean;
  fields: (Named & { text: string })[];
  members: Named[];
  /** The value is written in the input, its name or a field, so to spell those out explains nothing. */
  isQuoted: boolean;
  /** A count of rounds among the fields. */
  rounds?: number;
}

const read = (bytes: Uint8Array): string =>
  decodeUtf8(bytes.subarray(0, MAX_SMALL), { invalid: 'replace' });

/** The members of an input that is a list of parameters, each with whether it holds a value to explain. */
export function listMembers(input: Uint8Array | undefined, isCopy: IsCopy) {
  const all = [...readMembers(input && input.length <= MAX_SMALL ? input : undefined)];
  return (all.length > MAX_MEMBERS ? [] : all).map(([name, text]) => {
    return { name, text, isCopy: isCopy(encodeUtf8(text, { invalid: 'replace' })) };
  });
}

export function readClues(
  given: Given,
  expected: Expected,
  isCopy: IsCopy,
  input?: Uint8Array,
): Clues {
  const fields = [...given.fields].map(([name, bytes]) => {
    return { slot: fieldSlot(name), name, isEmpty: bytes.length === 0, text: read(bytes) };
  });
  const all = listMembers(input, isCopy);
  const members = all
    .filter(({ name, isCopy }) => !isCopy && !SIGNATURE_NAME.test(name))
    .map(({ name, text }) => ({ slot: memberSlot(name), name, isEmpty: /^(null)?$/.test(text) }));
  const rounds = fields.find(
    ({ name, text }) =>
      /^(c|i|n)$|iter|round|count|cost/i.test(name) && /^[1-9]\d{0,6}$/.test(text),
  );
  const hasInput = input?.length !== 0 || fields.length === 0;
  const text = input ? read(input) : '';
  return {
    given,
    expected,
    text,
    hasInput,
    fields,
    members,
    isQuoted:
      isValue(text, expected) ||
      all.some(({ isCopy }) => isCopy) ||
      [text, given.file ?? '', ...fields.map((each) => each.text)].some((each) =>
        quotes(each, expected),
      ),
    rounds: rounds && Number(rounds.text),
  };
}
