// The source of a sum. It leaves the result in `total`.
import type { CrcSum, FoundCrc } from '../types.ts';
import { finish, forEachByte, ones, reverseBits } from './steps.ts';
import { bracket, type Code, type LanguageSyntax } from './syntax.ts';

/** How far byte `i` is shifted to reach its place in a word. */
const PLACES: Partial<Record<CrcSum['unit'], string>> = {
  'words-16be': '8 * (1 - i % 2)',
  'words-16le': '8 * (i % 2)',
  'words-32be': '8 * (3 - i % 4)',
  'words-32le': '8 * (i % 4)',
};

/** The steps that pass each unit of the byte `value` to `take`. */
function takeUnits(lang: LanguageSyntax, { unit }: CrcSum, take: (term: string) => Code[]): Code[] {
  const { number, count, shiftRight } = lang;
  const high = `value ${shiftRight} ${count(4)}`;
  const low = `value & ${number(15)}`;
  const place = PLACES[unit];
  if (place) return take(lang.unsigned(`value << (${place})`));
  if (unit === 'nibbles') return [...take(high), ...take(low)];
  if (unit === 'bcd') return take(`((${high}) * ${number(10)}) + (${low})`);
  if (unit !== 'bits') return take('value');
  return lang.repeat(undefined, '8', [
    ...take(`value & ${number(1)}`),
    lang.assign('value', `value ${shiftRight} ${count(1)}`),
  ]);
}

function accumulate(lang: LanguageSyntax, sum: CrcSum, width: number, term: string): Code[] {
  const { assign, number } = lang;
  const operand = bracket(term);
  if (sum.operation === 'xor') return [assign('total', `total ^ ${operand}`)];
  if (!sum.endAroundCarry)
    return [assign('total', `(total + ${operand}) % ${number(sum.modulus)}`)];
  const all = number(ones(width));
  // A byte can carry out of a nibble more than once.
  const carried = width < 8 ? `((total - ${number(1)}) % ${all}) + ${number(1)}` : `total - ${all}`;
  return [
    assign('total', `total + ${operand}`),
    ...lang.when(`total > ${all}`, [assign('total', carried)]),
  ];
}

function toBcd(lang: LanguageSyntax, width: number): Code[] {
  const { number } = lang;
  const digits = Array.from({ length: width / 4 }, (_, place) => {
    if (place === 0) return `(total % ${number(10)})`;
    const digit = `(${lang.divide('total', number(10 ** place))}) % ${number(10)}`;
    return `((${digit}) << ${lang.count(4 * place)})`;
  });
  return [lang.assign('total', digits.reverse().join(' | '))];
}

function writeFletcher(lang: LanguageSyntax, model: FoundCrc, sum: CrcSum): Code[] {
  const { declare, assign, number, equals } = lang;
  const modulus = number(sum.modulus);
  const addToHigh = assign('high', `(high + total) % ${modulus}`);
  const inWords = sum.unit !== 'bytes';
  return [
    declare('total', number(BigInt(model.init) & ones(model.width / 2)), true),
    declare('high', number(BigInt(model.init) >> BigInt(model.width / 2)), true),
    ...forEachByte(lang, model.feed ?? 'bytes', [
      ...takeUnits(lang, sum, (term) => accumulate(lang, sum, model.width, term)),
      ...(inWords ? lang.when(`i % 2 ${equals} 1`, [addToHigh]) : [addToHigh]),
    ]),
    // The last word may have only one byte. Hex digits always come in twos.
    ...(inWords && model.feed !== 'to-hex'
      ? lang.when(`${lang.length} % 2 ${equals} 1`, [addToHigh])
      : []),
    assign('total', lang.unsigned(`(high << ${lang.count(model.width / 2)}) | total`)),
  ];
}

export function writeSum(lang: LanguageSyntax, model: FoundCrc, sum: CrcSum): Code[] {
  if (sum.operation === 'fletcher') return writeFletcher(lang, model, sum);
  const { width, refin, refout, feed = 'bytes' } = model;
  const { assign, number } = lang;
  const init = BigInt(model.init);
  const isSubtracted = sum.operation === 'subtract';
  const eachByte = [
    ...(refin ? reverseBits(lang, 'value', 'mirrored', 8) : []),
    ...takeUnits(lang, sum, (term) => accumulate(lang, sum, width, term)),
  ];
  const code = [
    lang.declare('total', number(isSubtracted ? 0 : init), true),
    ...forEachByte(lang, feed, eachByte, refin || sum.unit === 'bits'),
  ];
  if (isSubtracted) {
    const modulus = BigInt(sum.modulus);
    code.push(assign('total', `(${number(modulus + init)} - total) % ${number(modulus)}`));
  }
  if (sum.offset !== 0) {
    code.push(assign('total', `(total + ${number(sum.offset)}) & ${number(ones(width))}`));
  }
  if (sum.bcd) code.push(...toBcd(lang, width));
  if (refout) code.push(...reverseBits(lang, 'total', 'result', width));
  const xorout = BigInt(model.xorout) ^ (sum.inverted ? ones(width) : 0n);
  return [...code, ...finish(lang, 'total', xorout)];
}
