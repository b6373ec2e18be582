// The notations in which a program prints a digest.
import { encodeBase32 } from '@x/base32';
import { encodeBase64, encodeBase64Url } from '@x/base64';
import { bytesToBigInt, toSignedBytes } from '@x/bits';
import { encodeHex } from '@x/hex';
import { lazy } from '@x/internal';
import { escapeBytes } from '@x/literal';
import { listNotations } from '@x/notation';
import { decodeUtf8, encodeUtf8 } from '@x/utf8';
import type { StepCode } from '../mistakes/step.ts';

/** A row of a presentation: its words for people, and its code as an expression on `it`. */
export interface Described extends StepCode {
  phrase: string;
  /** Missing where nothing is wrong. */
  fix?: string;
}

export interface DigestNotation extends Described {
  /** The units that a layout places: characters, or the numbers of a list. */
  write(bytes: Uint8Array): string | number[];
  isList?: boolean;
  /** For a row of `@x/notation`, which can also be read. */
  parse?(text: string): Uint8Array;
}

const PAD_FIX = 'Print each byte as two digits: "%02x" of (byte & 0xff).';
const HEX_TEXT_FIX = "Encode the digest's bytes, not its hex text.";

const extend = (byte: number): string => (((byte << 24) >> 24) >>> 0).toString(16);

/** How a byte is written in the notations whose length depends on the digest. */
export const BYTE_SPELLINGS: Record<string, (byte: number) => string> = {
  'hex-unpadded': (byte) => byte.toString(16),
  'hex-sign-extended': (byte) => extend(byte).padStart(2, '0'),
  'hex-sign-extended-unpadded': extend,
  'joined-bytes': String,
  'joined-signed-bytes': (byte) => `${(byte << 24) >> 24}`,
};

function spelt(name: string, phrase: string, js: string, py: string): DigestNotation {
  return {
    phrase,
    fix: PAD_FIX,
    write: (bytes) => Array.from(bytes, BYTE_SPELLINGS[name]).join(''),
    js: `Array.from(it, (byte) => ${js}).join('')`,
    py: `''.join(${py} for byte in it)`,
  };
}

function asNumber(radix: 10 | 16, signed: boolean): Omit<DigestNotation, 'phrase'> {
  const unsigned = "BigInt('0x' + it.toString('hex'))";
  return {
    write: (bytes) => bytesToBigInt(bytes, { signed }).toString(radix),
    js: `${signed ? `BigInt.asIntN(it.length * 8, ${unsigned})` : unsigned}.toString(${radix})`,
    py: `format(int.from_bytes(it, 'big'${signed ? ', signed=True' : ''}), '${radix === 16 ? 'x' : 'd'}')`,
  };
}

function ofHex(upper: boolean): DigestNotation {
  return {
    phrase: `with its ${upper ? 'upper-case ' : ''}hex text put in base64`,
    fix: HEX_TEXT_FIX,
    write: (bytes) => encodeBase64(encodeUtf8(encodeHex(bytes, { upper }))),
    js: `btoa(it.toString('hex')${upper ? '.toUpperCase()' : ''})`,
    py: `base64.b64encode(it.hex()${upper ? '.upper()' : ''}.encode()).decode()`,
  };
}

/** Python's `repr`, which changes to double quotes where that saves escaping a single one. */
function asPython(bytes: Uint8Array): string {
  const quote = bytes.includes(0x27) && !bytes.includes(0x22) ? '"' : "'";
  const spell = (byte: number): string => {
    const character = String.fromCharCode(byte);
    if (!`"'`.includes(character)) return escapeBytes(Uint8Array.of(byte), { style: 'python' });
    return character === quote ? `\\${quote}` : character;
  };
  return `b${quote}${Array.from(bytes, spell).join('')}${quote}`;
}

/** The first 16 bytes with the version and variant bits of RFC 9562. A layout adds the hyphens. */
function asUuid(version: number): DigestNotation {
  return {
    phrase: `as a UUID of version ${version}`,
    write(bytes) {
      const uuid = new Uint8Array(16);
      uuid.set(bytes.subarray(0, 16));
      uuid[6] = (uuid[6] & 0x0f) | (version << 4);
      uuid[8] = (uuid[8] & 0x3f) | 0x80;
      return encodeHex(uuid);
    },
    js: `Buffer.from([...it.subarray(0, 6), (it[6] & 0x0f) | 0x${version}0, it[7], (it[8] & 0x3f) | 0x80, ...it.subarray(9, 16)]).toString('hex')`,
    py: `uuid.UUID(bytes=it[:16], version=${version}).hex`,
  };
}

export const ownNotations = /* @__PURE__ */ lazy(
  () =>
    new Map<string, DigestNotation>(
      Object.entries({
        hex: {
          phrase: 'in hex',
          write: (bytes) => encodeHex(bytes),
          js: "it.toString('hex')",
          py: 'it.hex()',
        },
        'hex-number': {
          phrase: 'in hex without its leading zeros',
          fix: 'Pad the hex with zeros to its full length.',
          ...asNumber(16, false),
        },
        'signed-hex': { phrase: 'as a signed number in hex', fix: PAD_FIX, ...asNumber(16, true) },
        'hex-unpadded': spelt(
          'hex-unpadded',
          "in hex without each byte's leading zero",
          'byte.toString(16)',
          "format(byte, 'x')",
        ),
        'hex-sign-extended': spelt(
          'hex-sign-extended',
          'in hex with each byte sign-extended',
          "(byte > 127 ? 'ffffff' : '') + byte.toString(16).padStart(2, '0')",
          "('ffffff' if byte > 127 else '') + format(byte, '02x')",
        ),
        'hex-sign-extended-unpadded': spelt(
          'hex-sign-extended-unpadded',
          'in hex with each byte sign-extended and unpadded (as by Integer.toHexString)',
          "(byte > 127 ? 'ffffff' : '') + byte.toString(16)",
          "('ffffff' if byte > 127 else '') + format(byte, 'x')",
        ),
        'joined-bytes': spelt(
          'joined-bytes',
          'with its bytes in decimal, run together',
          'byte',
          'str(byte)',
        ),
        'joined-signed-bytes': spelt(
          'joined-signed-bytes',
          'with its signed bytes in decimal, run together',
          '(byte << 24) >> 24',
          'str((byte ^ 128) - 128)',
        ),
        base64: {
          phrase: 'in base64',
          write: (bytes) => encodeBase64(bytes),
          js: "it.toString('base64')",
          py: 'base64.b64encode(it).decode()',
        },
        base64url: {
          phrase: 'in URL-safe base64',
          write: (bytes) => encodeBase64Url(bytes, { padding: true }),
          js: "it.toString('base64').replaceAll('+', '-').replaceAll('/', '_')",
          py: 'base64.urlsafe_b64encode(it).decode()',
        },
        base32: {
          phrase: 'in base32',
          write: (bytes) => encodeBase32(bytes),
          js: 'encodeBase32(it)',
          py: 'base64.b32encode(it).decode()',
        },
        'base64-of-hex': ofHex(false),
        'base64-of-upper-hex': ofHex(true),
        'base64-twice': {
          phrase: 'in base64, and that text in base64 again',
          fix: 'Encode the digest in base64 only once.',
          write: (bytes) => encodeBase64(encodeUtf8(encodeBase64(bytes))),
          js: "btoa(it.toString('base64'))",
          py: 'base64.b64encode(base64.b64encode(it)).decode()',
        },
        'hex-twice': {
          phrase: 'in hex, and that text in hex again',
          fix: HEX_TEXT_FIX,
          write: (bytes) => encodeHex(encodeUtf8(encodeHex(bytes))),
          js: "Buffer.from(it.toString('hex')).toString('hex')",
          py: 'it.hex().encode().hex()',
        },
        'python-repr': {
          phrase: "as Python's bytes",
          fix: 'Call hexdigest() in place of digest().',
          write: asPython,
          js: 'pythonBytes(it)',
          py: 'repr(it)',
        },
        decimal: { phrase: 'as an unsigned integer', ...asNumber(10, false) },
        'signed-decimal': {
          phrase: 'as a signed integer',
          fix: 'The bits agree: read them as unsigned on both sides, or as signed.',
          ...asNumber(10, true),
        },
        bytes: {
          phrase: 'as a list of bytes',
          isList: true,
          write: (bytes) => [...bytes],
          js: '[...it]',
          py: 'list(it)',
        },
        'signed-bytes': {
          phrase: 'as a list of signed bytes (as in Java)',
          fix: 'The bytes agree: add 256 to each negative one.',
          isList: true,
          write: (bytes) => [...toSignedBytes(bytes)],
          js: '[...new Int8Array(it)]',
          py: '[byte - 256 if byte > 127 else byte for byte in it]',
        },
        text: {
          phrase: 'as text',
          write: (bytes) => decodeUtf8(bytes, { invalid: 'replace' }),
          js: 'it.toString()',
          py: "it.decode('utf-8', 'replace')",
        },
        'uuid-3': asUuid(3),
        'uuid-4': asUuid(4),
        'uuid-5': asUuid(5),
        etag: {
          phrase: 'in hex, with the count of parts after it',
          write: (bytes) =>
            `${encodeHex(bytes.subarray(0, 16))}-${bytesToBigInt(bytes.subarray(16))}`,
          js: "it.toString('hex', 0, 16) + '-' + it.readUInt32BE(16)",
          py: "it[:16].hex() + '-' + str(int.from_bytes(it[16:], 'big'))",
        },
      } satisfies Record<string, DigestNotation>),
    ),
);

/** The rows of `@x/notation` that Python's standard library can write. */
const IN_PYTHON: Record<string, string> = {
  percent: "urllib.parse.quote(it, safe='')",
  ascii85: 'base64.a85encode(it).decode()',
};

/** The other notations of digits and escapes in `@x/notation`, such as base58. */
export const tableNotations = /* @__PURE__ */ lazy(() => {
  const rows = listNotations().filter(
    ({ name, group }) =>
      ['digits', 'escapes'].includes(group) &&
      !ownNotations().has(name) &&
      !/^(hex|uuid|guid)/.test(name),
  );
  return new Map(
    rows.map((row): [string, DigestNotation] => [
      row.name,
      {
        phrase: `in the notation ${row.name}`,
        write: (bytes) => row.format(bytes),
        parse: (text) => row.parse(text),
        js: `getNotation('${row.name}').format(it)`,
        py:
          IN_PYTHON[row.name] ??
          `xb(it.hex().encode(), 'convert', '--from', 'hex', '--to', '${row.name}')`,
      },
    ]),
  );
});
