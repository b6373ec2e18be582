import { type Charset, createTextDecoder } from '@x/charset';
import { findInvalidUtf8 } from '@x/utf8';
import { type Repair, repairText } from '../repair/repair-text.ts';
import { guessCharset } from './guess-charset.ts';

/** What some bytes seem to be. */
export interface Content {
  fileType?: { extension: string; mime: string };
  /** The likely charset, if the bytes are text. */
  charset?: string;
  /** For 8-bit text that is not valid UTF-8: the offset of the first fault. */
  invalidUtf8At?: number;
  /** The start of the text. */
  preview?: string;
  /** For garbled text: its repair, of the first 256 KiB. */
  repair?: Repair;
  /** Unless the bytes are clearly text: the algorithms whose value has this length. */
  digests: string[];
}

const PREVIEW_CHARACTERS = 200;
const REPAIRED_BYTES = 2 ** 18;

/** The formats that are text. Any other signature at the start of a text, such as `BM`, is chance. */
const TEXT_FORMATS = /^text\/|xml|pdf|rtf|postscript|eps|pgp|regedit/;

async function findFileType(bytes: Uint8Array, isText: boolean): Promise<Content['fileType']> {
  // Each of those formats starts with punctuation or a keyword in capitals.
  if (isText && !/[<%{-]|[A-Z]{2}|Win/.test(String.fromCharCode(...bytes.subarray(0, 8)))) return;
  const { fileTypeFromBuffer } = await import('file-type/core');
  // A damaged container makes the detector throw, and then has no type.
  const type = await fileTypeFromBuffer(bytes).catch(() => undefined);
  if (!type || (isText && !TEXT_FORMATS.test(type.mime))) return undefined;
  return { extension: type.ext, mime: type.mime };
}

async function findDigests(length: number): Promise<string[]> {
  const { getAlgorithm, listAlgorithms } = await import('@x/digest/registry');
  const commonestFirst = new Set([getAlgorithm('crc32'), ...listAlgorithms()]);
  return [...commonestFirst].filter(({ bits }) => bits === length * 8).map(({ name }) => name);
}

/** `isString` says that the bytes are a string's, so that their charset needs no guess. */
export async function describeContent(
  bytes: Uint8Array,
  isString: boolean,
  extra?: readonly Charset[],
): Promise<Content> {
  const label = await guessCharset(bytes, isString);
  const isWide = /^utf-(16|32)/.test(label ?? '');
  const invalidAt = label && !isWide ? findInvalidUtf8(bytes) : -1;
  const isSurelyText = label !== undefined && invalidAt < 0;
  const content: Content = { digests: isSurelyText ? [] : await findDigests(bytes.length) };
  const fileType = await findFileType(bytes, label !== undefined);
  if (fileType) content.fileType = fileType;
  if (!label) return content;

  content.charset = label;
  if (invalidAt >= 0) content.invalidUtf8At = invalidAt;
  const charset = (await import('@x/charset/registry')).findCharset(label, { extra });
  if (!charset) return content;
  const decoder = createTextDecoder(charset, { invalid: 'replace', bom: 'strip' });
  const text = decoder.write(bytes.subarray(0, REPAIRED_BYTES));
  content.preview = text.slice(0, PREVIEW_CHARACTERS).replace(/[\ud800-\udbff]$/, '');
  const repair = repairText(text);
  if (repair.charsets.length > 0) content.repair = repair;
  return content;
}
