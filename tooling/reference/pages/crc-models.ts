import { listAlgorithms } from '@x/digest/registry';
import { findCrc, formatCrcCode, listCrcLanguages } from '@x/explain';
import { decodeHex } from '@x/hex';
import { toHex } from '../../../packages/explain/src/find-crc/model.ts';
import type { SumRule } from '../../../packages/explain/src/find-crc/sums/compute.ts';
import { listSums, SUM_WIDTHS } from '../../../packages/explain/src/find-crc/sums/rules.ts';
import { describeSum, nameSum } from '../../../packages/explain/src/find-crc/sums/words.ts';
import { codeList, page, table } from '../markdown.ts';

const SUFFIXES = [
  ['`/NEGATED`', 'The sum is subtracted from zero, as in Intel HEX and Modbus ASCII.'],
  ['`/INVERTED`', 'The bits of the result are inverted.'],
  ['`/CARRY`', 'A carry out of the top bit is added back in (end-around carry).'],
  ['`/MOD-N`', 'The sum is taken modulo N. xb also works out moduli that are not listed above.'],
  ['`/BCD`', 'The result is written as decimal digits, one in each nibble.'],
  ['`/REFLECTED`', 'The bits of each byte are reversed, as infrared remotes send them.'],
];

function crcRows(): string[][] {
  return listAlgorithms().flatMap(({ name, model, hex }) => {
    if (!model) return [];
    const { width, poly, init, refin, refout, xorout } = model;
    const parameters = [width, toHex(poly, width), toHex(init, width), refin, refout];
    const check = toHex(BigInt(`0x${hex('123456789')}`), width);
    return [[`\`${name}\``, ...parameters.map(String), toHex(xorout, width), check]];
  });
}

/** The report leaves the unit of a Fletcher sum to its name. */
function describe(rule: SumRule): string {
  const words = describeSum(rule, []);
  if (rule.operation !== 'fletcher') return words;
  const plain: SumRule = { ...rule, operation: 'add', modulus: 2 ** rule.width, init: 0 };
  return `${words}: ${describeSum(plain, [])}, and the sum of that sum`;
}

function sumRows(): string[][] {
  return SUM_WIDTHS.flatMap(listSums).map(({ rules }) => {
    const [name, ...variants] = rules.map(({ rule }) => nameSum(rule));
    const suffixes = variants.map((variant) => variant.replace(name, ''));
    return [`\`${name}\``, describe(rules[0].rule), codeList(suffixes)];
  });
}

function languageRows(): string[][] {
  const [modbus] = findCrc(['01030000000ac5cd', '010300000001840a'].map(decodeHex)).models;
  return listCrcLanguages().map((language) => {
    const [signature] =
      formatCrcCode(modbus, language).match(/\w.* checksum\(.*(?=:$| \{$)/m) ?? [];
    if (!signature) throw new Error(`The code in ${language} defines no checksum`);
    return [`\`${language}\``, `\`${signature}\``];
  });
}

export default function write(): string {
  const crcs = crcRows();
  return page(
    'Known CRCs and sums',
    '[find-crc](../find-crc.md) recognises these checksums by name. It [solves for others](crc-search.md#algorithms).',
    '## CRCs',
    `These are the ${crcs.length} models of the CRC RevEng catalogue. \`poly\` is the polynomial, not reflected and without its top bit. \`init\` is the initial value, \`refin\` and \`refout\` say whether the input and the output are reflected, and \`xorout\` is the final XOR. The check value is the CRC of the text \`123456789\`.`,
    table(['Name', 'Width', '`poly`', '`init`', '`refin`', '`refout`', '`xorout`', 'Check'], crcs),
    '## Sums',
    'The number in a name is the width of the result in bits. A sum may start from any constant (`init`), or be XORed with one (`xorout`). For Fletcher and Adler, the low half of `init` starts the first running sum, and the high half starts the second.',
    table(['Name', 'Value', 'Variants'], sumRows()),
    '`INTERNET` is the checksum of IP, TCP and UDP. The other variants add these suffixes to the name:',
    table(['Suffix', 'Meaning'], SUFFIXES),
    '## Languages of generated code',
    'The function takes the bytes that the checksum covers, adds any unsent bytes itself, and returns a number. These are its signatures for a checksum of 16 bits:',
    table(['Language', 'Function'], languageRows()),
    'The C is also valid C++. In Java and C# the function is in the class `Checksum`, and in Go it is in the package `main`. In JavaScript it returns a bigint above 32 bits.',
  );
}
