// Reads a checksum in the forms in which people paste it.
import { sizeOf } from './formats.ts';
import type { Inference } from './infer.ts';
import { INTEGRITY, type Reading, readLabelled, toUsualBase64 } from './lines.ts';
import { type ChecksumRecord, readRecords } from './records.ts';

interface Pasted {
  /** All of it as one value, for where no record is of use. */
  whole: Reading;
  records: ChecksumRecord[];
  /** Whether one record that matches is enough. */
  areAlternatives: boolean;
}

/**
 * An `integrity` attribute may hold several values. Only those of the strongest algorithm count, and
 * a word that names none is skipped, as in a browser. One value before each file's name is a list.
 */
function readIntegrity(text: string): ChecksumRecord[] | undefined {
  const isKnown = (word: string): boolean => INTEGRITY.test(word);
  const lines = text.split(/\s*\n\s*/).map((line) => line.split(/\s+/));
  const isList = lines.every(
    ([first, ...name]) => isKnown(first) && name.length > 0 && !name.some(isKnown),
  );
  const words = lines.flat();
  const isAttribute = words.every((word) => /^\w+-/.test(word)) || lines.length === 1;
  const readings = words.filter(isKnown).flatMap((word) => readLabelled(word) ?? []);
  if (isList || !isAttribute || readings.length === 0) return undefined;
  const sizes = readings.map(({ value }) => sizeOf(value) ?? 0);
  return readings
    .filter((_, at) => sizes[at] === Math.max(...sizes))
    .map((reading) => ({ line: 1, readings: [reading] }));
}

/** Several values on one line, each with its algorithm: `md5:… sha256:…`. */
function readLabelledWords(words: string[]): ChecksumRecord[] | undefined {
  const readings = words.map((word) =>
    /[:=][\w+/]{8}/.test(word) ? readLabelled(word) : undefined,
  );
  if (words.length < 2 || !readings.every((reading) => reading !== undefined)) return undefined;
  return readings.map((reading, at) => ({ line: at + 1, readings: [reading] }));
}

/** Takes off what is often copied with a value: quotes, an attribute's name, an image's name or a URL. */
function unwrap(pasted: string): string {
  const text = pasted
    .trim()
    .replace(/^"?integrity"?\s*[=:]?\s*(.*?),?$/s, '$1')
    .replace(/^(["'])(.*)\1$/s, '$2')
    .replace(/^\S*[@#](?=(sha\d+|md5)[:=]\w+$)/, '')
    .replace(/^(sha[\d-]+|md5)\s+(?=[\da-f]{32,}$)/i, '$1:');
  // These are the lengths of 16, 20, 28, 32, 48 and 64 bytes in base64 with no padding.
  const isBareBase64 = [22, 27, 38, 43, 64, 86].includes(text.length) && /^[\w+/-]+$/.test(text);
  const isOtherForm = sizeOf(text, 'hex') !== undefined || readLabelled(text) !== undefined;
  return isBareBase64 && !isOtherForm ? toUsualBase64(text) : text;
}

/** `encode` turns a string into the Latin-1 text of a list. */
export function readPasted(
  given: string,
  inference: Inference,
  encode: (text: string) => string,
): Pasted {
  const text = unwrap(given);
  const words = text.split(/\s+/);
  const whole: Reading = { style: 'bare', value: text };
  const isUsable = (reading: Reading): boolean => 'jobs' in inference.infer(reading);

  // Digits in even groups are one value, and not a value and a name.
  if (words.every(({ length }) => length === words[0].length) && isUsable(whole))
    return { whole, records: [{ line: 1, readings: [whole] }], areAlternatives: false };
  const integrity = readIntegrity(text);
  const records = integrity ?? readLabelledWords(words) ?? readRecords(encode(text));
  // So are those in uneven groups, if they are nothing else.
  const isUnread = !records.some(({ readings }) => readings.some(isUsable));
  if (isUnread && inference.chosen.length === 0 && isUsable(whole))
    return readPasted(words.join(''), inference, encode);
  return { whole, records, areAlternatives: integrity !== undefined };
}
