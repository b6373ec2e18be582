// Steps that read a part as a notation for bytes, write it in one, or replace it with its hash.
import { parseBase32 } from '@x/base32';
import { createBase64Parser, encodeBase64, encodeBase64Url, parseBase64 } from '@x/base64';
import { md5, sha1, sha256 } from '@x/digest';
import { createHexParser, decodeHex, encodeHex } from '@x/hex';
import { concat } from '@x/internal';
import {
  type Action,
  bytesToBytes,
  bytesToText,
  type Group,
  type Place,
  type Row,
  type Step,
  type StepCode,
  stepGroup,
  textToBytes,
  unlessRefused,
} from './step.ts';

const DECODED: Group = {
  group: 'encode',
  kind: 'text decoded from hex, base64 or the like',
  reach: 'whole',
  on: { field: 1 },
  fix: 'Use the same thing on both sides: the text, or the bytes that it spells.',
};
const ENCODED: Group = { ...DECODED, kind: 'bytes written as hex or base64 text' };
const ODD_FIX = 'Give the hex an even number of digits, and decode it on both sides.';

const fromHex: Row['undo'] = (bytes) => unlessRefused(() => decodeHex(bytes));
const fromBase64: Row['undo'] = (bytes) => unlessRefused(() => parseBase64(bytes));

function parsed(createParser: () => NonNullable<Place['parser']>): Action {
  const apply: Action['apply'] = (bytes, place) =>
    unlessRefused(() => {
      place.parser ??= createParser();
      const output = place.parser.write(bytes);
      return place.last ? concat([output, place.parser.end()]) : output;
    });
  return { takes: 'text', gives: 'bytes', apply };
}

/**
 * Hex in which an odd count of digits is made even by one replacement. An even count is read as
 * usual, since another sample may have one.
 */
function oddHex(pattern: RegExp, replacement: string): Action & StepCode {
  return {
    ...textToBytes((text) => {
      const digits = text.trim().replace(/^0x/i, '');
      if (!/^[\da-f]+$/i.test(digits)) return undefined;
      return decodeHex(digits.length % 2 === 1 ? digits.replace(pattern, replacement) : digits);
    }),
    js: `fromOddHex(it, ${pattern}, '${replacement}')`,
    py: `from_odd_hex(it, r'${pattern.source}', r'${replacement.replace('$&', '\\g<0>')}')`,
  };
}

/** Skips what is no digit, stops at the first "=", and drops a last digit that makes no byte. */
function readLooseBase64(text: string): Uint8Array | undefined {
  const digits = text
    .split('=')[0]
    .replace(/[^\w+/-]/g, '')
    .replace(/-/g, '+')
    .replace(/_/g, '/');
  const length = Math.floor((digits.length * 6) / 8);
  if (length === 0) return undefined;
  return parseBase64(digits.padEnd(Math.ceil(digits.length / 4) * 4, 'A')).subarray(0, length);
}

export function notationSteps(): Step[] {
  return [
    ...stepGroup({ ...DECODED, reach: 'source' }, [
      {
        name: 'from-hex',
        decodes: true,
        on: { field: 1, message: 1 },
        cost: 1,
        phrase: 'read as hex',
        ...parsed(createHexParser),
        hasCode: (text) => /^[\da-f\s,:;.[\]{}()-]*$/i.test(text.replace(/\b0x|\\x/gi, '')),
        js: 'fromHex(it)',
        py: 'from_hex(it)',
      },
      {
        name: 'from-base64',
        decodes: true,
        cost: 3,
        secretCost: 3,
        phrase: 'read as base64',
        ...parsed(createBase64Parser),
        hasCode: (text) =>
          /^[\w+/\s-]*[=\s]*$/.test(text.replace(/^\s*data:.*?,|-----[A-Z ]+-----/g, '')),
        js: "Buffer.from(it.replace(/^\\s*data:.*?,|-----[A-Z ]+-----/g, ''), 'base64')",
        py: "from_base64(re.sub(r'^\\s*data:.*?,|-----[A-Z ]+-----', '', it))",
      },
    ]),
    ...stepGroup({ ...DECODED, fix: ODD_FIX }, [
      {
        name: 'from-hex-pad-start',
        cost: 2,
        phrase: 'read as hex, with a zero before its odd digits',
        ...oddHex(/^/, '0'),
      },
      {
        name: 'from-hex-pad-last',
        cost: 3,
        phrase: 'read as hex, its last odd digit taken as a whole byte',
        ...oddHex(/.$/, '0$&'),
      },
      {
        name: 'from-hex-pad-end',
        cost: 3,
        phrase: 'read as hex, with a zero after its odd digits',
        ...oddHex(/$/, '0'),
      },
      {
        name: 'from-hex-drop-last',
        cost: 3,
        phrase: "read as hex, its last odd digit dropped (as by Node's Buffer)",
        ...oddHex(/.$/, ''),
      },
    ]),
    ...stepGroup(ENCODED, [
      {
        name: 'to-hex',
        undo: fromHex,
        cost: 4,
        phrase: 'written as hex text',
        ...bytesToText((bytes) => encodeHex(bytes)),
        js: "it.toString('hex')",
        py: 'it.hex()',
      },
      {
        name: 'to-upper-hex',
        undo: fromHex,
        cost: 5,
        phrase: 'written as upper-case hex text',
        ...bytesToText((bytes) => encodeHex(bytes, { upper: true })),
        js: "it.toString('hex').toUpperCase()",
        py: 'it.hex().upper()',
      },
      {
        name: 'to-base64',
        undo: fromBase64,
        on: { field: 1, message: 1 },
        cost: 5,
        secretCost: 5,
        phrase: 'written as base64 text',
        ...bytesToText((bytes) => encodeBase64(bytes)),
        js: "it.toString('base64')",
        py: 'base64.b64encode(it).decode()',
      },
    ]),
    ...stepGroup({ ...DECODED, pairs: {} }, [
      {
        name: 'to-base64url',
        kind: ENCODED.kind,
        undo: fromBase64,
        cost: 5,
        phrase: 'written as URL-safe base64 text',
        ...bytesToText((bytes) => encodeBase64Url(bytes)),
        js: "it.toString('base64url')",
        py: "base64.urlsafe_b64encode(it).decode().rstrip('=')",
      },
      {
        name: 'from-prefixed-base64',
        decodes: true,
        cost: 5,
        secretCost: 1,
        phrase: 'read as base64 after its prefix',
        fix: 'Remove the prefix, such as whsec_, and decode the rest from base64.',
        ...textToBytes((text) => {
          const digits = /^\s*(?:v\d,)?[a-z][a-z\d]*[_:]([\w+/-]+=*)\s*$/.exec(text)?.[1];
          return digits === undefined ? undefined : readLooseBase64(digits);
        }),
        js: "Buffer.from(it.replace(/^.*?[_:]/s, ''), 'base64')",
        py: "from_base64(re.split('[_:]', it, maxsplit=1)[1])",
      },
      {
        name: 'from-loose-base64',
        cost: 6,
        secretCost: 4,
        phrase: "read as base64 although it is not valid (as by Node's Buffer)",
        fix: 'Correct the base64, such as its "=" padding, and decode it on both sides.',
        ...textToBytes(readLooseBase64),
        js: "Buffer.from(it.split('=')[0].replace(/[^\\w+/-]/g, ''), 'base64')",
        py: 'from_base64(it)',
      },
      {
        name: 'from-base32',
        cost: 6,
        secretCost: 5,
        phrase: 'read as base32',
        ...textToBytes((text) => unlessRefused(() => parseBase32(text))),
        js: 'Buffer.from(parseBase32(it))',
        py: "base64.b32decode((digits := re.sub(r'[\\W_]', '', it)) + '=' * (-len(digits) % 8), casefold=True)",
      },
      {
        name: 'from-guid',
        cost: 5,
        secretCost: 4,
        phrase: "read as a UUID in the byte order of .NET's Guid",
        fix: 'Use the same byte order on both sides: Guid.ToByteArray reverses the first three groups.',
        ...textToBytes((text) => {
          if (!/^[\da-f]{8}(-[\da-f]{4}){4}[\da-f]{8}$/i.test(text)) return undefined;
          const bytes = decodeHex(text.replace(/-/g, ''));
          for (const [start, end] of [
            [0, 4],
            [4, 6],
            [6, 8],
          ])
            bytes.subarray(start, end).reverse();
          return bytes;
        }),
        js: "Buffer.concat(it.split('-').map((group, at) => at < 3 ? Buffer.from(group, 'hex').reverse() : Buffer.from(group, 'hex')))",
        py: 'uuid.UUID(it).bytes_le',
      },
      {
        name: 'to-byte-list',
        kind: ENCODED.kind,
        cost: 6,
        pairs: { after: ['from-hex', 'from-base64'] },
        phrase: "written as a list of numbers (as by a Uint8Array's toString)",
        fix: 'Pass the bytes themselves, and do not turn them into a string.',
        ...bytesToText((bytes) => bytes.join()),
        js: 'it.join()',
        py: "','.join(map(str, it))",
      },
    ]),
  ];
}

export function hashSteps(): Step[] {
  const hashes = [
    ['md5', 'MD5', md5],
    ['sha1', 'SHA-1', sha1],
    ['sha256', 'SHA-256', sha256],
  ] as const;
  return stepGroup(
    {
      group: 'hash',
      kind: 'a part replaced by its digest',
      on: { field: 1 },
      reach: 'whole',
      fix: 'Hash it first on both sides, or on neither.',
      pairs: { after: ['utf-16le', 'from-hex'], before: ['upper-case', 'to-base64'] },
    },
    hashes.flatMap(([name, title, hash]): Row[] => [
      {
        name: `to-${name}-hex`,
        cost: 6,
        secretCost: 6,
        phrase: `replaced by its ${title} in hex`,
        ...bytesToText((bytes) => hash.hex(bytes)),
        js: `createHash('${name}').update(it).digest('hex')`,
        py: `hashlib.${name}(it).hexdigest()`,
      },
      {
        name: `to-${name}`,
        cost: 6,
        secretCost: 4,
        phrase: `replaced by the bytes of its ${title}`,
        ...bytesToBytes((bytes) => hash(bytes)),
        js: `createHash('${name}').update(it).digest()`,
        py: `hashlib.${name}(it).digest()`,
      },
    ]),
  );
}
