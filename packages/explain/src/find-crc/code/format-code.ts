import { assertInteger, checkNoOptions, readChoice, tooLarge, wrongKind } from '@x/internal';
import { countBytes } from '../describe.ts';
import type { FoundCrc } from '../types.ts';
import { type CrcLanguage, LANGUAGES } from './languages.ts';
import { writeCrc, writeLfsr } from './registers.ts';
import { writeSum } from './sums.ts';
import { type Code, type LanguageSyntax, render } from './syntax.ts';

const COMMENT_WIDTH = 69;

const HEX_PART = /^[\da-f]{2}(?: [\da-f]{2}| \.{3})*$/;

/**
 * The languages that `formatCrcCode` writes.
 *
 * @example
 * listCrcLanguages(); // ['c', 'python', 'javascript', 'java', 'csharp', 'go', 'rust']
 */
export function listCrcLanguages(): CrcLanguage[] {
  return Object.keys(LANGUAGES) as CrcLanguage[];
}

/** Lines of a comment. Only plain characters are kept, so that none can end it. */
function wrap(text: string): string[] {
  const lines: string[] = [];
  for (const word of text.split(/[^ -~]|[ \\?]/).filter(Boolean)) {
    const last = lines.length - 1;
    if (last >= 0 && lines[last].length + word.length < COMMENT_WIDTH) lines[last] += ` ${word}`;
    else lines.push(word);
  }
  return lines;
}

function describeEnd({ end, field }: FoundCrc): string {
  if (end === undefined) return 'the end';
  if (end === field?.offset) return 'just before the checksum';
  if (end > 0) return `offset ${end - 1}`;
  return `just before the last ${end === -1 ? 'byte' : countBytes(-end)}`;
}

/** What to do about a checksum that lies among the covered bytes. */
function describeHole({ skip, end, field }: FoundCrc): string {
  if (!field) return ', without the checksum';
  const { offset, encoding, zeroed } = field;
  const isBeforeEnd = end === undefined || offset < end || (offset >= 0 && end < 0);
  if (!isBeforeEnd || (offset >= 0 && offset < skip)) return '';
  if (encoding.endsWith('nibble')) return ", with zero in place of the checksum's nibble";
  return zeroed ? ', with zeros in place of the checksum' : ', without the checksum';
}

function describeArgument(model: FoundCrc): string {
  const { skip, feed, padding, parts, unsent } = model;
  const hole = describeHole(model);
  const sample = parts?.find(({ role }) => role === 'message')?.text ?? '';
  const sentences = [
    padding && 'Shift the frame first. ',
    `Pass the bytes of the frame from offset ${skip} to ${describeEnd(model)}${hole}.`,
    // Only hex is quoted, since `wrap` would change some text.
    !hole && HEX_PART.test(sample) && ` In the sample, that is: ${sample}.`,
    unsent && ' The function adds the unsent bytes.',
    feed === 'from-hex' && ' Turn the hex digits into bytes first.',
  ];
  return sentences.filter(Boolean).join('');
}

function writeComments(model: FoundCrc): string[] {
  const { sentence, width, poly, init, refin, refout, xorout, anyLength } = model;
  const paragraphs = [
    sentence,
    poly !== null &&
      `width=${width} poly=${poly} init=${init} refin=${refin} refout=${refout} xorout=${xorout}`,
    describeArgument(model),
    !anyLength && 'It may be right only for messages as long as the samples.',
  ];
  return paragraphs.flatMap((paragraph) => (paragraph ? wrap(paragraph) : []));
}

function writeBody(lang: LanguageSyntax, model: FoundCrc): [body: Code[], result: string] {
  if (model.poly !== null) return [writeCrc(lang, model, BigInt(model.poly)), 'crc'];
  if (model.lfsr) return [writeLfsr(lang, model, model.lfsr), 'digest'];
  if (model.sum) return [writeSum(lang, model, model.sum), 'total'];
  throw wrongKind('a model from findCrc', model);
}

/** A sum of 32 bits needs room for its carry. */
function registerBits({ width, sum }: FoundCrc): number {
  if (width > 64) return 128;
  return width > 32 || (width === 32 && sum) ? 64 : 32;
}

/**
 * Source code with no dependency that defines `checksum` for a model from `findCrc`. That function
 * takes the covered bytes (in C, a pointer and a length), and returns the checksum as a number.
 *
 * @example
 * formatCrcCode(findCrc(samples).models[0], 'python'); // '# CRC-16/MODBUS, …\ndef checksum(…'
 *
 * @throws {TypeError} For an unknown language, or for anything that is no model.
 * @throws {RangeError} `TOO_LARGE` for CRC-82/DARC in C, Java, C# or Go, which lack such integers.
 */
export function formatCrcCode(model: FoundCrc, language: CrcLanguage): string;
export function formatCrcCode(model: FoundCrc, language: CrcLanguage, extra?: unknown): string {
  checkNoOptions(extra);
  if (typeof language !== 'string') throw wrongKind('the name of a language', language);
  const [syntaxFor, limit] = LANGUAGES[readChoice({ language }, 'language', listCrcLanguages())];
  if (typeof model?.sentence !== 'string') throw wrongKind('a model from findCrc', model);
  const { width } = model;
  assertInteger(width, 'width', 3, 82);
  if (width > limit) {
    const problem = `A checksum of ${width} bits does not fit the integers of ${language}`;
    const advice = 'choose python, javascript or rust';
    throw tooLarge({ reason: 'checksum-too-wide', width, limit, problem, advice });
  }
  const lang = syntaxFor({ width, register: registerBits(model) });
  const comments = writeComments(model).map((line) => `${lang.comment} ${line}`);
  return render(lang.file(comments, ...writeBody(lang, model)), lang.indent);
}
