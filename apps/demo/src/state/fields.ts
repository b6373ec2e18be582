/**
 * Each view's fields, with the value that a share link means by leaving one out. Links store these
 * names and rely on these values: add to them, and never change one.
 */
export const BLANK = {
  convert: {
    input: '',
    notation: 'auto',
    charset: 'utf-8',
    upper: '',
    endian: 'big',
    signed: '',
    selection: '',
  },
  digest: {
    input: '',
    notation: 'text',
    expected: '',
    mine: '',
    key: '',
    salt: '',
    parts: '',
    secrets: 'text',
    extra: '',
    output: 'hex',
    lacks: '',
    input2: '',
    expected2: '',
    input3: '',
    expected3: '',
    input4: '',
    expected4: '',
    input5: '',
    expected5: '',
  },
  crc: { input: '', form: 'pairs' },
  repair: { input: '' },
  sms: { input: '', form: 'auto' },
  inspect: { input: '' },
};

/** The numbers of the further samples in Digest. */
export const SAMPLES = [2, 3, 4, 5] as const;

/** The fields that the user types, and what to call each. The others are settings. */
export const TYPED: Record<string, string> = {
  input: 'the input',
  expected: 'the expected value',
  mine: 'your own value',
  key: 'the key',
  salt: 'the salt',
  parts: 'the fields',
  ...Object.fromEntries(
    SAMPLES.flatMap((at) => [`input${at}`, `expected${at}`]).map((name) => [name, 'the samples']),
  ),
};

export type ViewName = keyof typeof BLANK;
export type Fields<Name extends ViewName> = (typeof BLANK)[Name];

export interface ViewProps<Name extends ViewName> {
  fields: Fields<Name>;
  /** A file that stands in for `fields.input`, which is kept. */
  file?: File;
  edit(changes: Partial<Fields<Name>>): void;
  clear(): void;
  setFile(file: File | undefined): void;
  /** Shows something else in a view. The user's work there is set aside. */
  open<To extends ViewName>(view: To, fields: Partial<Fields<To>>): void;
}

export function isViewName(name: string): name is ViewName {
  return Object.hasOwn(BLANK, name);
}
