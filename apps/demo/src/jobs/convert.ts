import { type Charset, utf8 } from '@x/charset';
import {
  decodeSaved,
  detectNotation,
  getNotation,
  listNotations,
  type Notation,
  type NotationOptions,
  rankNotations,
} from '@x/notation';
import type { Fields } from '../state/fields.ts';
import { withBytes } from './code.ts';
import { assertHoldable, MAX_HELD, readWhole } from './files.ts';
import { type Image, readImage } from './image.ts';
import { type Fault, toFault } from './protocol.ts';

export type ConvertRequest = Omit<Fields<'convert'>, 'selection'> & { file?: File };
export type Named = Pick<Notation, 'name' | 'label' | 'group'>;

export interface Row extends Named {
  /** All of the text, or its start. Empty where the start depends on all of a long input. */
  text: string;
  isWhole: boolean;
  /** Why these bytes cannot be written so. */
  refusal?: string;
  code: string;
}

export interface Conversion {
  notations: Named[];
  /** How the input was read. Absent for a file taken as it is. */
  read?: Named;
  /** Other notations that read all of the input, or that a file seems to be in. */
  rivals: Named[];
  image?: Image;
  rows: Row[];
  fault?: Fault;
}

type OptionsFor = (notation: Notation) => NotationOptions;

/** Beyond this, rows show a start, and the rest is made when it is copied. */
const PREVIEW_BYTES = 960;
const PREVIEW_CHARACTERS = 1200;
const MAX_RANKED = 4096;

const named = ({ name, label, group }: Notation): Named => ({ name, label, group });

/** Gives the options of each notation. The tables of all but UTF-8 are fetched when one is chosen. */
async function openOptions(request: ConvertRequest): Promise<OptionsFor> {
  const charset: Charset =
    request.charset === utf8.name
      ? utf8
      : (await import('@x/charset/registry')).getCharset(request.charset);
  return ({ name }) => ({
    charset: name === 'text' || charset.kind === 'single-byte' ? charset : undefined,
    upper: request.upper !== '',
    signed: request.signed !== '',
    endian: request.endian === 'little' ? 'little' : undefined,
    maxFill: MAX_HELD,
  });
}

function choose({ input, notation, file }: ConvertRequest): Notation | undefined {
  if (notation !== 'auto') return getNotation(notation);
  return file ? undefined : detectNotation(input);
}

async function read(
  { input, file }: ConvertRequest,
  notation: Notation | undefined,
  optionsFor: OptionsFor,
): Promise<Image> {
  const saved = file && (await readWhole(file));
  if (!notation) return { bytes: saved as Uint8Array };
  const text = saved ? decodeSaved(saved, notation) : input;
  if (text === '') return { bytes: new Uint8Array() };
  const image = readImage(text, notation, optionsFor(notation));
  assertHoldable(image.bytes.length);
  return image;
}

/** The notation that a file is written in, unless it is plain text or no text. */
function detectSaved(bytes: Uint8Array): Named[] {
  try {
    const notation = detectNotation(decodeSaved(bytes));
    return notation.name === 'text' ? [] : [named(notation)];
  } catch {
    return [];
  }
}

/** The notations that have addresses keep those of the input. */
function placed(options: NotationOptions, { offset, entry }: Image): NotationOptions {
  return { ...options, offset: offset || undefined, entry };
}

function describeRefusal({ problem, offset }: Fault): string {
  return offset === undefined ? problem : `${problem} at byte ${offset}`;
}

function toRow(notation: Notation, bytes: Uint8Array, options: NotationOptions): Row {
  const row = { ...named(notation), code: withBytes(notation.code(options), bytes) };
  const isShort = bytes.length <= PREVIEW_BYTES;
  if (!isShort && /^(integer|base(36|58|58check|62))$/.test(notation.name)) {
    return { ...row, text: '', isWhole: false };
  }
  try {
    // The start of the bytes would not show that a notation refuses their length, or their text.
    const needsAll = notation.name === 'text' || notation.lengths?.accepts(bytes.length) === false;
    const shown = needsAll ? bytes : bytes.subarray(0, PREVIEW_BYTES);
    const text = notation.format(shown, options);
    return { ...row, text: isShort ? text : text.slice(0, PREVIEW_CHARACTERS), isWhole: isShort };
  } catch (error) {
    return { ...row, text: '', isWhole: true, refusal: describeRefusal(toFault(error)) };
  }
}

export async function convert(request: ConvertRequest): Promise<Conversion> {
  const conversion: Conversion = {
    notations: listNotations().map(named),
    rivals: [],
    rows: [],
  };
  try {
    const notation = choose(request);
    conversion.read = notation && named(notation);
    if (!request.file && request.input !== '' && request.input.length <= MAX_RANKED) {
      const others = rankNotations(request.input).filter((match) => match.notation !== notation);
      conversion.rivals = others.slice(0, 3).map((match) => named(match.notation));
    }
    const optionsFor = await openOptions(request);
    const image = await read(request, notation, optionsFor);
    if (!notation) conversion.rivals = detectSaved(image.bytes);
    const rows = listNotations().map((to) => toRow(to, image.bytes, placed(optionsFor(to), image)));
    return { ...conversion, image, rows };
  } catch (error) {
    return { ...conversion, fault: toFault(error) };
  }
}

/** The whole input in one notation. */
export async function format(request: ConvertRequest & { to: string }): Promise<string> {
  const to = getNotation(request.to);
  const optionsFor = await openOptions(request);
  const image = await read(request, choose(request), optionsFor);
  return to.format(image.bytes, placed(optionsFor(to), image));
}
