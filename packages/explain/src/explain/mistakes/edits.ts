// Steps that change the text and leave it in UTF-8.
import { concat } from '@x/internal';
import {
  type Action,
  bytesToBytes,
  type Place,
  replacing,
  type Step,
  stepGroup,
  textToText,
  wrapping,
} from './step.ts';

const LF = 0x0a;
const CR = 0x0d;
const BOM = [0xef, 0xbb, 0xbf];
const BOM_FIX = 'Save the text without a byte-order mark on both sides.';

function stripNewline(bytes: Uint8Array, { last }: Place): Uint8Array {
  if (!last || bytes[bytes.length - 1] !== LF) return bytes;
  return bytes.subarray(0, bytes[bytes.length - 2] === CR ? -2 : -1);
}

function trim(atStart: boolean): Action {
  const action = textToText((text, { first, last }) => {
    const started = first && atStart ? text.trimStart() : text;
    const trimmed = last ? started.trimEnd() : started;
    // White space that fills a piece may go on in its neighbour.
    return trimmed === '' && !(first && last) ? undefined : trimmed;
  });
  return {
    ...action,
    apply: (bytes, place) =>
      place.last || (place.first && atStart) ? action.apply(bytes, place) : bytes,
  };
}

function toLf(bytes: Uint8Array): Uint8Array {
  if (!bytes.includes(CR)) return bytes;
  const output = new Uint8Array(bytes.length);
  let length = 0;
  for (let at = 0; at < bytes.length; at++) {
    if (bytes[at] !== CR || bytes[at + 1] !== LF) output[length++] = bytes[at];
  }
  return output.subarray(0, length);
}

function toCrlf(bytes: Uint8Array): Uint8Array {
  if (!bytes.includes(LF)) return bytes;
  const output = new Uint8Array(bytes.length * 2);
  let length = 0;
  for (let at = 0; at < bytes.length; at++) {
    if (bytes[at] === LF && bytes[at - 1] !== CR) output[length++] = CR;
    output[length++] = bytes[at];
  }
  return output.subarray(0, length);
}

function startsWithBom(bytes: Uint8Array): boolean {
  return BOM.every((byte, at) => bytes[at] === byte);
}

export function editSteps(): Step[] {
  return [
    ...stepGroup(
      {
        group: 'empty',
        kind: 'a hash of nothing',
        late: 'text',
        reach: 'ends',
        fix: 'Look for an unset variable, a stream already read, or a second call of digest().',
      },
      [
        {
          name: 'empty',
          cost: 3,
          phrase: 'replaced by nothing',
          ...bytesToBytes((bytes) => bytes.subarray(0, 0)),
          js: 'Buffer.alloc(0)',
          py: "b''",
        },
      ],
    ),
    ...stepGroup(
      { group: 'mark', kind: 'a byte-order mark', late: 'text', reach: 'pieces', fix: BOM_FIX },
      [
        {
          name: 'strip-bom',
          cost: 2,
          phrase: 'without its byte-order mark',
          ...bytesToBytes((bytes, { first }) =>
            first && startsWithBom(bytes) ? bytes.subarray(3) : bytes,
          ),
          js: "it.subarray(it.toString('hex', 0, 3) === 'efbbbf' ? 3 : 0)",
          py: 'it.removeprefix(codecs.BOM_UTF8)',
        },
      ],
    ),
    ...stepGroup(
      {
        group: 'trim',
        kind: 'white space or a prefix taken off',
        late: 'text',
        on: { field: 1 },
        reach: 'ends',
        fix: 'Trim it on both sides or on neither.',
      },
      [
        {
          name: 'strip-newline',
          late: 'any',
          cost: 2,
          phrase: 'without its final newline',
          stray: 'ends in a newline',
          ...bytesToBytes(stripNewline),
          js: "Buffer.from(it.toString('latin1').replace(/\\r?\\n$/, ''), 'latin1')",
          py: "re.sub(rb'\\r?\\n\\Z', b'', it)",
        },
        {
          name: 'trim',
          cost: 3,
          secretCost: 3,
          phrase: 'trimmed of white space',
          stray: 'has a newline or other white space at one end',
          ...trim(true),
          js: 'it.trim()',
          py: 'it.strip(BLANKS)',
        },
        {
          name: 'trim-end',
          cost: 4,
          phrase: 'trimmed of white space at its end',
          stray: 'ends in white space',
          ...trim(false),
          js: 'it.trimEnd()',
          py: 'it.rstrip(BLANKS)',
        },
        {
          name: 'strip-spaces',
          cost: 5,
          reach: 'whole',
          pairs: { before: ['case'] },
          phrase: 'without any of its white space',
          fix: 'Keep the white space, or remove it on both sides.',
          ...replacing(/[ \t\r\n]/g, ''),
        },
        {
          name: 'strip-line-ends',
          cost: 5,
          reach: 'whole',
          pairs: {},
          phrase: 'without its line endings (as when it is read line by line)',
          fix: 'Read it as bytes, not line by line.',
          ...replacing(/[\r\n]/g, ''),
        },
        {
          name: 'strip-hyphens',
          cost: 6,
          secretCost: 5,
          reach: 'whole',
          pairs: { before: ['case'] },
          phrase: 'without its hyphens',
          fix: 'Keep the hyphens, or remove them on both sides.',
          ...replacing(/-/g, ''),
        },
        {
          name: 'strip-prefix',
          cost: 7,
          secretCost: 4,
          reach: 'whole',
          pairs: { before: ['from-hex', 'from-base64'] },
          phrase: 'without its prefix',
          fix: 'Keep the prefix, or remove it on both sides.',
          ...replacing(/^(0x|([a-z][a-z\d]*[_:])+)/, ''),
        },
        {
          name: 'strip-signature',
          cost: 3,
          reach: 'whole',
          pairs: {},
          phrase: 'without the signature at the end of the token',
          fix: 'Sign only the header and the payload, with the dot between them.',
          ...textToText((text) => /^\s*(eyJ[\w-]+\.[\w-]+)\.[\w-]*\s*$/.exec(text)?.[1]),
          js: "it.trim().split('.').slice(0, 2).join('.')",
          py: "it.strip(BLANKS).rpartition('.')[0]",
        },
      ],
    ),
    ...stepGroup(
      {
        group: 'case',
        kind: 'letter case',
        late: 'text',
        on: { field: 1, fields: 1, message: 1 },
        reach: 'pieces',
        fix: 'Use the same letter case on both sides.',
      },
      [
        {
          name: 'lower-case',
          cost: 3,
          phrase: 'in lower case',
          ...textToText((text) => text.toLowerCase()),
          js: 'it.toLowerCase()',
          py: 'it.lower()',
        },
        {
          name: 'upper-case',
          cost: 3,
          phrase: 'in upper case',
          ...textToText((text) => text.toUpperCase()),
          js: 'it.toUpperCase()',
          py: 'it.upper()',
        },
      ],
    ),
    ...stepGroup(
      {
        group: 'form',
        kind: 'accents composed or decomposed',
        late: 'text',
        reach: 'pieces',
        fix: 'Normalise the text to NFC on both sides.',
      },
      [
        {
          name: 'nfc',
          cost: 3,
          phrase: 'with its accents composed (NFC)',
          ...textToText((text) => text.normalize('NFC')),
          js: "it.normalize('NFC')",
          py: "unicodedata.normalize('NFC', it)",
        },
        {
          name: 'nfd',
          cost: 3,
          phrase: 'with its accents decomposed (NFD)',
          ...textToText((text) => text.normalize('NFD')),
          js: "it.normalize('NFD')",
          py: "unicodedata.normalize('NFD', it)",
        },
      ],
    ),
    ...stepGroup(
      {
        group: 'newline',
        kind: 'a newline or a space at the end',
        late: 'text',
        reach: 'ends',
        fix: 'Leave the newline out (printf %s in place of echo), or add it on both sides.',
      },
      [
        {
          name: 'add-lf',
          late: 'any',
          on: { message: 1 },
          cost: 2,
          secretCost: 3,
          phrase: 'with a newline added (as by echo)',
          stray: 'ends in a newline',
          ...wrapping('', '\n'),
        },
        {
          name: 'add-crlf',
          late: 'any',
          cost: 3,
          phrase: 'with CRLF added (as by echo on Windows)',
          stray: 'ends in a newline',
          ...wrapping('', '\r\n'),
        },
        {
          name: 'add-cr',
          cost: 6,
          pairs: {},
          phrase: 'with a carriage return added (as left by a CRLF file)',
          stray: 'ends in a carriage return',
          fix: 'Remove the carriage return from the end of the line.',
          ...wrapping('', '\r'),
        },
        {
          name: 'add-space',
          cost: 5,
          pairs: { before: ['add-lf'] },
          phrase: 'with a space added',
          stray: 'ends in a space',
          fix: 'Remove the space from the end.',
          ...wrapping('', ' '),
        },
      ],
    ),
    ...stepGroup(
      {
        group: 'lines',
        kind: 'line endings',
        late: 'text',
        reach: 'pieces',
        fix: "Use the same line endings on both sides: check Git's autocrlf, and open files as binary.",
      },
      [
        {
          name: 'to-lf',
          cost: 2,
          phrase: 'with LF line endings',
          ...bytesToBytes(toLf),
          js: "Buffer.from(it.toString('latin1').replaceAll('\\r\\n', '\\n'), 'latin1')",
          py: "it.replace(b'\\r\\n', b'\\n')",
        },
        {
          name: 'to-crlf',
          on: { message: 1 },
          cost: 2,
          phrase: 'with CRLF line endings',
          ...bytesToBytes(toCrlf),
          js: "Buffer.from(it.toString('latin1').replace(/\\r?\\n/g, '\\r\\n'), 'latin1')",
          py: "re.sub(rb'\\r?\\n', b'\\r\\n', it)",
        },
      ],
    ),
    ...stepGroup(
      {
        group: 'nul',
        kind: 'a NUL at the end',
        late: 'text',
        reach: 'ends',
        fix: 'Leave the terminator out (strlen in place of sizeof), or add it on both sides.',
      },
      [
        {
          name: 'add-nul',
          late: 'any',
          cost: 3,
          phrase: 'with a NUL added (as at the end of a C string)',
          ...wrapping('', '\0'),
        },
        {
          name: 'strip-nul',
          cost: 3,
          phrase: 'without its final NUL',
          ...bytesToBytes((bytes, { last }) =>
            last && bytes[bytes.length - 1] === 0 ? bytes.subarray(0, -1) : bytes,
          ),
          js: 'it.at(-1) === 0 ? it.subarray(0, -1) : it',
          py: 'it.removesuffix(bytes(1))',
        },
      ],
    ),
    ...stepGroup(
      { group: 'mark', kind: 'a byte-order mark', late: 'text', reach: 'pieces', fix: BOM_FIX },
      [
        {
          name: 'add-bom',
          late: 'any',
          cost: 3,
          phrase: 'after a UTF-8 byte-order mark',
          ...bytesToBytes((bytes, { first }) =>
            first && !startsWithBom(bytes) ? concat([Uint8Array.from(BOM), bytes]) : bytes,
          ),
          js: "Buffer.from(it.toString('hex').replace(/^(efbbbf)?/, 'efbbbf'), 'hex')",
          py: 'codecs.BOM_UTF8 + it.removeprefix(codecs.BOM_UTF8)',
        },
      ],
    ),
    ...stepGroup(
      {
        group: 'mirror',
        kind: 'text or bytes in reverse',
        late: 'text',
        reach: 'whole',
        fix: 'Put the characters in the same order on both sides.',
      },
      [
        {
          name: 'reverse-text',
          cost: 5,
          phrase: 'with its characters reversed',
          ...textToText((text) => [...text].reverse().join('')),
          js: "[...it].reverse().join('')",
          py: 'it[::-1]',
        },
      ],
    ),
  ];
}
