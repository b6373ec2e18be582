import type { Charset } from '@x/charset';
import { assertEncoded, assertInteger, assertOptions, type Bytes } from '@x/internal';
import { encodeUtf8 } from '@x/utf8';
import { inspectText, type TextReport } from '../characters/inspect-text.ts';
import { type Content, describeContent } from './content.ts';
import type { Layer } from './layers.ts';
import { describeReading } from './sentence.ts';

export interface InspectOptions {
  /** The most characters to list, and the most notable ones. 256 by default. */
  limit?: number;
  /** More charsets to preview text in: `cjkCharsets`, from `@x/charset/cjk`. */
  extra?: readonly Charset[];
}

/** One way to take the whole input. */
export interface Reading extends Content {
  /** The names of the notations to parse in turn, outermost first. None for the input as it is. */
  notations: string[];
  /** The reading in a sentence. */
  description: string;
  /** False for a reading that decodes the input, but probably by chance. */
  isLikely: boolean;
  bytes: Bytes;
  length: number;
}

export interface Inspection {
  /** Likeliest first. The input as it is is always among them. */
  readings: Reading[];
  /** The input's own characters, if it is text. */
  text?: TextReport;
  /** Why something that is clearly meant as a notation cannot be read as one. */
  hint?: string;
}

async function toReading(
  layer: Layer,
  isString: boolean,
  options?: InspectOptions,
): Promise<Reading> {
  const { notations, bytes, isLikely } = layer;
  const content = await describeContent(bytes, isString && notations.length === 0, options?.extra);
  return {
    notations: notations.map(({ name }) => name),
    description: describeReading(layer, content),
    isLikely,
    length: bytes.length,
    ...content,
    bytes,
  };
}

/** Says what a string or a file holds. A string stands for its UTF-8. */
export async function inspect(
  input: string | Uint8Array,
  options?: InspectOptions,
): Promise<Inspection> {
  assertEncoded(input);
  assertOptions(options);
  const limit = options?.limit;
  if (limit !== undefined) assertInteger(limit, 'limit');
  const isString = typeof input === 'string';
  const bytes = isString ? encodeUtf8(input) : new Uint8Array(input);
  // Loaded here, so that a program that only explains digests does not load every notation.
  const { findHint, findLayers } = await import('./layers.ts');
  const readings = await Promise.all(
    findLayers(bytes).map((layer) => toReading(layer, isString, options)),
  );

  const inspection: Inspection = { readings };
  const label = readings.find(({ notations }) => notations.length === 0)?.charset;
  if (label === undefined) return inspection;
  const { findCharset } = await import('@x/charset/registry');
  const charset = findCharset(label === 'ascii' ? 'utf-8' : label);
  if (charset) inspection.text = inspectText(bytes, { charset, limit });
  const hint = readings[0].notations.length === 0 && findHint(bytes);
  if (hint) inspection.hint = hint;
  return inspection;
}
