import { bracket, type Code, type LanguageSyntax, type Sizes } from './syntax.ts';

/** A language that `formatCrcCode` writes. */
export type CrcLanguage = 'c' | 'python' | 'javascript' | 'java' | 'csharp' | 'go' | 'rust';

function literal(value: bigint | number): string {
  return value < 10 || /^10+$/.test(String(value)) ? String(value) : `0x${value.toString(16)}`;
}

/** The bits of the smallest machine integer that holds so many. */
function roundUp(bits: number): number {
  return [8, 16, 32, 64].find((size) => size >= bits) ?? 128;
}

function block(head: string, body: Code[], otherwise?: Code[]): Code[] {
  return [`${head} {`, body, ...(otherwise ? ['} else {', otherwise] : []), '}'];
}

function countingLoop(type: string): LanguageSyntax['repeat'] {
  return (name, count, body) => {
    const counter = name ?? 'bit';
    return block(`for (${type} ${counter} = 0; ${counter} < ${count}; ${counter}++)`, body);
  };
}

const BRACES = {
  indent: '    ',
  comment: '//',
  number: literal,
  count: String,
  shiftRight: '>>',
  equals: '==',
  differs: '!=',
  unsigned: (expression) => expression,
  divide: (dividend, divisor) => `${dividend} / ${divisor}`,
  assign: (name, value) => `${name} = ${value};`,
  repeat: countingLoop('int'),
  when: (condition, body, otherwise) => block(`if (${condition})`, body, otherwise),
} satisfies Partial<LanguageSyntax>;

/** For the languages that put no brackets around a condition. */
const whenBare: LanguageSyntax['when'] = (condition, body, otherwise) =>
  block(`if ${condition}`, body, otherwise);

function c({ width, register }: Sizes): LanguageSyntax {
  const [type, returned] = [`uint${register}_t`, `uint${roundUp(width)}_t`];
  const cast = type === returned ? '' : `(${returned})`;
  return {
    ...BRACES,
    length: 'length',
    number: (value) => `${literal(value)}u`,
    byteAt: (index) => `(${type})data[${index}]`,
    declare: (name, value) => `${type} ${name} = ${value};`,
    repeat: (name, count, body) => countingLoop(name ? 'size_t' : 'int')(name, count, body),
    file: (comments, body, result) => [
      '#include <stddef.h>',
      '#include <stdint.h>',
      '',
      ...comments,
      ...block(`${returned} checksum(const uint8_t *data, size_t length)`, [
        ...body,
        `return ${cast}${result};`,
      ]),
    ],
  };
}

function python(): LanguageSyntax {
  return {
    ...BRACES,
    comment: '#',
    length: 'len(data)',
    byteAt: (index) => `data[${index}]`,
    divide: (dividend, divisor) => `${dividend} // ${divisor}`,
    declare: (name, value) => `${name} = ${value}`,
    assign: (name, value) => `${name} = ${value}`,
    repeat: (name, count, body) => [`for ${name ?? '_'} in range(${count}):`, body],
    when: (condition, body, otherwise) => [
      `if ${condition}:`,
      body,
      ...(otherwise ? ['else:', otherwise] : []),
    ],
    file: (comments, body, result) => [
      ...comments,
      'def checksum(data: bytes) -> int:',
      [...body, `return ${result}`],
    ],
  };
}

function javascript({ width }: Sizes): LanguageSyntax {
  const isBig = width > 32;
  return {
    ...BRACES,
    indent: '  ',
    length: 'data.length',
    number: (value) => literal(value) + (isBig ? 'n' : ''),
    count: (bits) => (isBig ? `${bits}n` : String(bits)),
    byteAt: (index) => (isBig ? `BigInt(data[${index}])` : `data[${index}]`),
    shiftRight: isBig ? '>>' : '>>>',
    equals: '===',
    differs: '!==',
    unsigned: (expression) => (width === 32 ? `${bracket(expression)} >>> 0` : expression),
    divide: (dividend, divisor) => `Math.floor(${dividend} / ${divisor})`,
    declare: (name, value, isChanged) => `${isChanged ? 'let' : 'const'} ${name} = ${value};`,
    repeat: countingLoop('let'),
    file: (comments, body, result) => [
      ...comments,
      ...block('function checksum(data)', [...body, `return ${result};`]),
    ],
  };
}

/** Java has no unsigned types, so 32 bits need a long. */
function java({ width }: Sizes): LanguageSyntax {
  const isLong = width >= 32;
  const type = isLong ? 'long' : 'int';
  return {
    ...BRACES,
    length: 'data.length',
    number: (value) => literal(value) + (isLong ? 'L' : ''),
    byteAt: (index) => `(data[${index}] & 0xff${isLong ? 'L' : ''})`,
    shiftRight: '>>>',
    declare: (name, value) => `${type} ${name} = ${value};`,
    file: (comments, body, result) =>
      block('final class Checksum', [
        ...comments,
        ...block(`public static ${type} checksum(byte[] data)`, [...body, `return ${result};`]),
      ]),
  };
}

function csharp({ width, register }: Sizes): LanguageSyntax {
  const names: Record<number, string> = { 8: 'byte', 16: 'ushort', 32: 'uint', 64: 'ulong' };
  const [type, returned] = [names[register], names[roundUp(width)]];
  const cast = type === returned ? '' : `(${returned})`;
  return {
    ...BRACES,
    length: 'data.Length',
    number: (value) => literal(value) + (register === 64 ? 'UL' : 'U'),
    byteAt: (index) => `(${type})data[${index}]`,
    declare: (name, value) => `${type} ${name} = ${value};`,
    file: (comments, body, result) =>
      block('public static class Checksum', [
        ...comments,
        ...block(`public static ${returned} checksum(byte[] data)`, [
          ...body,
          `return ${cast}${result};`,
        ]),
      ]),
  };
}

function go({ width, register }: Sizes): LanguageSyntax {
  const [type, returned] = [`uint${register}`, `uint${roundUp(width)}`];
  return {
    ...BRACES,
    indent: '\t',
    length: 'len(data)',
    byteAt: (index) => `${type}(data[${index}])`,
    declare: (name, value) => `var ${name} ${type} = ${value}`,
    assign: (name, value) => `${name} = ${value}`,
    repeat(name, count, body) {
      const counter = name ?? 'bit';
      return block(`for ${counter} := 0; ${counter} < ${count}; ${counter}++`, body);
    },
    when: whenBare,
    file: (comments, body, result) => [
      'package main',
      '',
      ...comments,
      ...block(`func checksum(data []byte) ${returned}`, [
        ...body,
        `return ${type === returned ? result : `${returned}(${result})`}`,
      ]),
    ],
  };
}

function rust({ width, register }: Sizes): LanguageSyntax {
  const [type, returned] = [`u${register}`, `u${roundUp(width)}`];
  return {
    ...BRACES,
    length: 'data.len()',
    byteAt: (index) => `${type}::from(data[${index}])`,
    declare: (name, value, isChanged) =>
      `let ${isChanged ? 'mut ' : ''}${name}: ${type} = ${value};`,
    repeat: (name, count, body) => block(`for ${name ?? '_'} in 0..${count}`, body),
    when: whenBare,
    file: (comments, body, result) => [
      ...comments,
      ...block(`pub fn checksum(data: &[u8]) -> ${returned}`, [
        ...body,
        type === returned ? result : `${result} as ${returned}`,
      ]),
    ],
  };
}

/** Each language with the widest checksum that its own integers hold. */
export const LANGUAGES: Record<
  CrcLanguage,
  [syntaxFor: (sizes: Sizes) => LanguageSyntax, maxWidth: number]
> = {
  c: [c, 64],
  python: [python, Infinity],
  javascript: [javascript, Infinity],
  java: [java, 64],
  csharp: [csharp, 64],
  go: [go, 64],
  rust: [rust, 128],
};
