// The shape of a row in the table of steps, and the functions that help to write one.
import { concat, type Incremental, isXbError } from '@x/internal';
import { decodeUtf8, encodeUtf8, isUtf8 } from '@x/utf8';

/** Where a piece lies in the input. A short input is one piece, both first and last. */
export interface Place {
  first: boolean;
  last: boolean;
  /** The whole input's length, where it is known. */
  size?: number;
  /** Kept from piece to piece for a step that parses. */
  parser?: Incremental<Uint8Array, Uint8Array>;
}

/** What a step does, and the types that its code in JavaScript and Python works on. */
export interface Action {
  takes: 'text' | 'bytes';
  gives: 'text' | 'bytes';
  /** Gives `bytes` itself if there is nothing to change, and `undefined` if it cannot apply. */
  apply(bytes: Uint8Array, place: Place): Uint8Array | undefined;
}

/** The same step as an expression on the variable `it`. Bytes are a `Buffer` in JavaScript. */
export interface StepCode {
  js: string;
  py: string;
}

/** What the rows of one group share. A row may override any of it. */
export interface Group {
  /** Steps of one group are alternatives, so the search does not combine them. */
  group: string;
  /** What a report calls them all, when it lists what was tried. */
  kind: string;
  /**
   * What it needs of an input in pieces: only the `ends`, each piece alone (`pieces`), the untouched
   * pieces in order (`source`), or the `whole` at once.
   */
  reach: 'ends' | 'pieces' | 'source' | 'whole';
  /** What to change so that the two programs agree. */
  fix: string;
  /**
   * The only steps or groups that the search puts before and after this one. Without it, the step
   * is combined with every other step that has none, in the order of the table.
   */
  pairs?: { after?: string[]; before?: string[] };
  /** It may also come out of that order: after other edits of the `text`, or after `any` step. */
  late?: 'text' | 'any';
  /** There are so many of its kind that it is tried only with a common hash, or with a CRC. */
  isCrowded?: boolean;
  /** Its cost on a key or a salt. By default that is 2 more. */
  secretCost?: number;
  /** What it costs more on one field, on all fields and on the joined message, where it is tried there. */
  on?: { field?: number; fields?: number; message?: number };
  /** How many times as long as hashing a byte it takes to change one. By default 4. */
  slowness?: number;
  /** False for a text on which its code would not agree with `apply`. */
  hasCode?(text: string): boolean;
}

export interface Row extends Action, StepCode, Partial<Group> {
  /** Its word in a recipe, which never changes its meaning. */
  name: string;
  /** How unusual it is, roughly in bits. Costs add up, and the lowest total is tried first. */
  cost: number;
  /** Completes "the input ...". */
  phrase: string;
  /** Completes "One side's key ...", if the step adds or removes what a secret has by accident. */
  stray?: string;
  /** Whether it reads a notation in which keys and long values are handed out. That is no mistake. */
  decodes?: boolean;
  /** Guesses what these bytes were before it. With this, it is also tried on the printed value. */
  undo?(bytes: Uint8Array): Uint8Array | undefined;
}

/** One thing that a program may have done to a part, a message, a digest or the printed value. */
export type Step = Row & Group;

/** The cost of a step that only a scheme, a presentation or a recipe asks for. */
export const NEVER = Number.POSITIVE_INFINITY;

/** Steps that differ in what follows a prefix, such as a width. */
export interface Family {
  prefix: string;
  /** The numbers that the search tries. */
  tried?: readonly number[];
  /** Gives `undefined` if the rest of the word means nothing to it. */
  read(rest: string): Step | undefined;
}

export function stepGroup(shared: Group, rows: Row[]): Step[] {
  return rows.map((row) => ({ ...shared, ...row }));
}

/** A family whose words end in a number from `min` to `max`. */
export function numbered(
  shared: Group,
  prefix: string,
  [min, max, tried]: [min: number, max: number, tried?: number[]],
  create: (number: number, digits: string) => Omit<Row, 'name'>,
): Family {
  const read = (digits: string): Step | undefined =>
    /^(0|[1-9]\d{0,79})$/.test(digits) && Number(digits) >= min && Number(digits) <= max
      ? { name: `${prefix}-${digits}`, ...shared, ...create(Number(digits), digits) }
      : undefined;
  return { prefix, tried, read };
}

/** Gives `undefined` if one of the steps cannot apply. */
export function applySteps(
  steps: readonly Step[],
  bytes: Uint8Array | undefined,
): Uint8Array | undefined {
  return steps.reduce((done, step) => done && step.apply(done, { first: true, last: true }), bytes);
}

/** Keeps only the last answer, since many steps in turn ask about the same bytes, which must not change. */
export function remembering<Value>(
  read: (bytes: Uint8Array) => Value,
): (bytes: Uint8Array) => Value {
  const known = new WeakMap<Uint8Array, Value>();
  let last: Uint8Array | undefined;
  return (bytes) => {
    if (bytes !== last) {
      if (last) known.delete(last);
      known.set(bytes, read(bytes));
      last = bytes;
    }
    return known.get(bytes) as Value;
  };
}

/** The bytes as text, if they are UTF-8. */
export const textOf = /* @__PURE__ */ remembering((bytes) =>
  isUtf8(bytes) ? decodeUtf8(bytes) : undefined,
);

/** Runs a decoder or an encoder, and gives `undefined` if it refuses the data. */
export function unlessRefused<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (isXbError(error) && error.code !== undefined) return undefined;
    throw error;
  }
}

export function bytesToBytes(apply: Action['apply']): Action {
  return { takes: 'bytes', gives: 'bytes', apply };
}

export function bytesToText(write: (bytes: Uint8Array) => string | undefined): Action {
  return {
    takes: 'bytes',
    gives: 'text',
    apply(bytes) {
      const text = write(bytes);
      return text === undefined ? undefined : encodeUtf8(text);
    },
  };
}

/** Applies only to UTF-8. */
export function textToBytes(
  read: (text: string, bytes: Uint8Array, place: Place) => Uint8Array | undefined,
): Action {
  return {
    takes: 'text',
    gives: 'bytes',
    apply(bytes, place) {
      const text = textOf(bytes);
      return text === undefined ? undefined : read(text, bytes, place);
    },
  };
}

/** Applies only to UTF-8. */
export function textToText(
  edit: (text: string, place: Place, bytes: Uint8Array) => string | undefined,
): Action {
  const action = textToBytes((text, bytes, place) => {
    const edited = edit(text, place, bytes);
    if (edited === text) return bytes;
    return edited === undefined ? undefined : encodeUtf8(edited, { invalid: 'replace' });
  });
  return { ...action, gives: 'text' };
}

/** An `undo` from a function on the text. */
export function undoing(edit: (text: string) => string | undefined): Row['undo'] {
  return (bytes) => textToText(edit).apply(bytes, { first: true, last: true });
}

/** The action and both codes from one pattern, which must mean the same in Python. */
export function replacing(pattern: RegExp, replacement: string): Action & StepCode {
  const raw = (text: string): string => (text.includes("'") ? JSON.stringify(text) : `r'${text}'`);
  const template = replacement.replace(/\\/g, '\\\\').replace(/\$([&\d])/g, '\\g<$1>');
  const flags = `${pattern.global ? '' : ', count=1'}, flags=re.ASCII`;
  return {
    ...textToText((text) => text.replace(pattern, replacement)),
    js: `it.replace(${pattern}, ${JSON.stringify(replacement)})`,
    py: `re.sub(${raw(pattern.source)}, ${raw(template.replace('&', '0').replace('\n', '\\n'))}, it${flags})`,
  };
}

/** The action and both codes for some ASCII before and after a part. */
export function wrapping(before: string, after: string): Action & StepCode {
  const items = (spell: (text: string) => string): string[] =>
    [before && spell(JSON.stringify(before)), 'it', after && spell(JSON.stringify(after))].filter(
      Boolean,
    );
  return {
    ...bytesToBytes((bytes, { first, last }) =>
      first || last
        ? concat([encodeUtf8(first ? before : ''), bytes, encodeUtf8(last ? after : '')])
        : bytes,
    ),
    js: `Buffer.concat([${items((text) => `Buffer.from(${text})`).join(', ')}])`,
    py: items((text) => `b${text.replace('\\u00', '\\x')}`).join(' + '),
  };
}
