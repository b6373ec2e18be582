// The source of the checksums that are shift registers: CRCs and LFSR digests.
import { reflect } from '../polynomial.ts';
import type { CrcLfsr, CrcSlice, FoundCrc } from '../types.ts';
import { finish, forEachByte, isSet, ones, reverseBits, shiftRegister } from './steps.ts';
import type { Code, LanguageSyntax } from './syntax.ts';

function writeSlice(
  lang: LanguageSyntax,
  whole: number,
  { shift, width, folded }: CrcSlice,
): Code[] {
  const pieces = Array.from({ length: folded ? whole / width : 1 }, (_, index) => {
    const bits = shift + index * width;
    return bits === 0 ? 'crc' : `(crc ${lang.shiftRight} ${lang.count(bits)})`;
  });
  const bits = folded ? `(${pieces.join(' ^ ')})` : pieces[0];
  return [lang.assign('crc', `${bits} & ${lang.number(ones(width))}`)];
}

/** Leaves the result in `crc`. */
export function writeCrc(lang: LanguageSyntax, model: FoundCrc, poly: bigint): Code[] {
  const { width, refin, refout, feed = 'bytes' } = model;
  const { assign, count } = lang;
  // A register that shifts left takes a byte at its top, so it is at least a byte wide.
  const spare = refin ? 0 : Math.max(8 - width, 0);
  const place = (value: bigint): bigint => (refin ? reflect(value, width) : value << BigInt(spare));
  const step = shiftRegister(lang, 'crc', {
    width: width + spare,
    taps: place(poly),
    direction: refin ? 'right' : 'left',
  });
  const take = (byte: string): Code[] => [
    assign('crc', `crc ^ ${refin || width <= 8 ? byte : `(${byte} << ${count(width - 8)})`}`),
    ...lang.repeat(undefined, '8', step),
  ];
  const takeUnsent = (side: 'before' | 'after'): Code[] =>
    (model.unsent?.[side].match(/../g) ?? []).flatMap((digits, index) => [
      lang.declare(`${side}${index + 1}`, lang.number(BigInt(`0x${digits}`)), false),
      ...take(`${side}${index + 1}`),
    ]);
  return [
    lang.declare('crc', lang.number(place(BigInt(model.init))), true),
    ...takeUnsent('before'),
    ...forEachByte(lang, feed, take('value')),
    ...takeUnsent('after'),
    ...(spare > 0 ? [assign('crc', `crc ${lang.shiftRight} ${count(spare)}`)] : []),
    ...(refin === refout ? [] : reverseBits(lang, 'crc', 'mirrored', width)),
    ...finish(lang, 'crc', BigInt(model.xorout)),
    ...(model.slice ? writeSlice(lang, width, model.slice) : []),
  ];
}

/** Leaves the result in `digest`. */
export function writeLfsr(
  lang: LanguageSyntax,
  { width, xorout }: FoundCrc,
  lfsr: CrcLfsr,
): Code[] {
  const { assign, number, count } = lang;
  const isHighBitFirst = lfsr.shift === 'right';
  const nextBit = `value ${isHighBitFirst ? '<<' : lang.shiftRight} ${count(1)}`;
  const eachBit = [
    ...lang.when(isSet(lang, 'value', isHighBitFirst ? 7 : 0), [assign('digest', 'digest ^ key')]),
    assign('value', nextBit),
    ...shiftRegister(lang, 'key', { width, taps: BigInt(lfsr.generator), direction: lfsr.shift }),
  ];
  const feed = lfsr.lastByteFirst ? 'reversed' : 'bytes';
  return [
    lang.declare('digest', number(0), true),
    lang.declare('key', number(BigInt(lfsr.key)), true),
    ...forEachByte(lang, feed, lang.repeat(undefined, '8', eachBit), true),
    ...finish(lang, 'digest', BigInt(xorout)),
  ];
}
