// The pieces that the source of every algorithm is made of.
import type { CrcFeed } from '../types.ts';
import type { Code, LanguageSyntax } from './syntax.ts';

export function ones(width: number): bigint {
  return (1n << BigInt(width)) - 1n;
}

/** A loop that runs `body` with each byte in the variable `value`, and its index in `i`. */
export function forEachByte(
  lang: LanguageSyntax,
  feed: CrcFeed,
  body: Code[],
  changes = false,
): Code[] {
  const { length, byteAt, number, declare, assign, when, equals, shiftRight } = lang;
  const loop = (count: string, fetch: Code[]): Code[] =>
    lang.repeat('i', count, [...fetch, ...body]);
  const zeroUnless = (condition: string, index: string): Code[] => [
    declare('value', number(0), true),
    ...when(condition, [assign('value', byteAt(index))]),
  ];
  switch (feed) {
    case 'words-16le':
    case 'words-32le': {
      const last = feed === 'words-16le' ? 1 : 3;
      const padded = `((${length} + ${last}) >> ${last === 1 ? 1 : 2}) * ${last + 1}`;
      return [
        `${lang.comment} Each word is taken from its last byte to its first. Zeros fill the last word.`,
        ...loop(padded, zeroUnless(`(i ^ ${last}) < ${length}`, `i ^ ${last}`)),
      ];
    }
    case 'bytes-as-16':
      return loop(`${length} * 2`, zeroUnless(`i % 2 ${equals} 1`, 'i >> 1'));
    case 'bytes-as-32':
      return loop(`${length} * 4`, zeroUnless(`i % 4 ${equals} 3`, 'i >> 2'));
    case 'reversed':
      return loop(length, [declare('value', byteAt(`${length} - 1 - i`), changes)]);
    case 'to-hex':
      return loop(`${length} * 2`, [
        `${lang.comment} The two hex digits of each byte, as ASCII characters.`,
        declare('value', `${byteAt('i >> 1')} & ${number(15)}`, true),
        ...when(`i % 2 ${equals} 0`, [
          assign('value', `${byteAt('i >> 1')} ${shiftRight} ${lang.count(4)}`),
        ]),
        ...when(
          `value < ${number(10)}`,
          [assign('value', `value + ${number(0x30)}`)],
          [assign('value', `value + ${number(0x41 - 10)}`)],
        ),
      ]);
    default:
      return loop(length, [declare('value', byteAt('i'), changes)]);
  }
}

export function isSet(lang: LanguageSyntax, name: string, bit: number): string {
  return `(${name} & ${lang.number(1n << BigInt(bit))}) ${lang.differs} ${lang.number(0)}`;
}

/** One step of a shift register: the bit that falls out decides whether `taps` is XORed in. */
export function shiftRegister(
  lang: LanguageSyntax,
  name: string,
  { width, taps, direction }: { width: number; taps: bigint; direction: 'left' | 'right' },
): Code[] {
  const { assign, number } = lang;
  const isLeft = direction === 'left';
  const moved = `${name} ${isLeft ? '<<' : lang.shiftRight} ${lang.count(1)}`;
  const tapped = `(${moved}) ^ ${number(taps)}`;
  return lang.when(
    isSet(lang, name, isLeft ? width - 1 : 0),
    [assign(name, isLeft ? `(${tapped}) & ${number(ones(width))}` : tapped)],
    [assign(name, moved)],
  );
}

/** Reverses the low `width` bits of a variable, by way of the new variable `spare`. */
export function reverseBits(
  lang: LanguageSyntax,
  name: string,
  spare: string,
  width: number,
): Code[] {
  const { assign, number } = lang;
  const one = lang.count(1);
  return [
    lang.declare(spare, number(0), true),
    ...lang.repeat(undefined, String(width), [
      assign(spare, `(${spare} << ${one}) | (${name} & ${number(1)})`),
      assign(name, `${name} ${lang.shiftRight} ${one}`),
    ]),
    assign(name, spare),
  ];
}

/** XORs a constant into the result, and makes it unsigned where a language needs that. */
export function finish(lang: LanguageSyntax, name: string, xorout: bigint): Code[] {
  const value = lang.unsigned(xorout === 0n ? name : `${name} ^ ${lang.number(xorout)}`);
  return value === name ? [] : [lang.assign(name, value)];
}
