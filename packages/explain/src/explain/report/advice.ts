// What would help a search that settled nothing. It depends on what kind of case this is.

import { parseBase64 } from '@x/base64';
import { decodeHex } from '@x/hex';
import { isValue } from '../expected/copies.ts';
import { show } from '../graph/presentation.ts';
import { isTooDeep, MAX_JSON_DEPTH } from '../mistakes/json-text.ts';
import { textOf, unlessRefused } from '../mistakes/step.ts';
import { readClues } from '../search/clues.ts';
import type { Inquiry } from '../search/inquiry.ts';
import { fillRoles } from '../search/roles.ts';
import { listSchemes, type Receiver } from '../search/schemes.ts';
import { describe } from './describe.ts';

/** `file` is a file against its checksum, and `password` a stored one that holds its own salt. */
export type Case = 'file' | 'signature' | 'password' | 'other';

type Advice = (string | false | undefined)[];

/** The labels, and the names of headers, that only a value made with a key has. */
const KEYED_LABEL = /^(v\d+[a-z]?|[sh]\d?|sig\d?|sign|mac|jwt|response)$|signature|hmac/i;
const KEYED_HEADER = /^["']?[\w-]*(signature|hmac)[\w-]*[: ]/i;

/** Webhooks put this before the HMAC of a body, and download pages before a file's checksum. */
const HASH_LABEL = /^sha\d+$/;

const JSON_START = /^\s*[[{]/;
const HTML_START = /^\s*(<!--[^>]*>\s*)?<(!doctype html|html|head|body)\b/i;
const HTML_NAME = /\.([sx]?html?|php|aspx?|jsp|vue|svelte)$/i;

const MAY_BE_LUCK =
  'A value this short can match by chance. Give another input, with the value that the same program gives for it.';

const GIVE_KEY = 'The value is a signature, which cannot be checked without its key. Give the key.';

/** `input` is given where it is held. */
export function caseOf({ expected, given }: Inquiry, input: Uint8Array | undefined): Case {
  const { label = '', text, fields } = expected;
  if (fields.some(([name]) => name === 'salt')) return 'password';
  const isBody = input !== undefined && input.length > 0 && isPlainText(input, given.file);
  if (KEYED_LABEL.test(label) || KEYED_HEADER.test(text) || (HASH_LABEL.test(label) && isBody))
    return 'signature';
  const isFile = given.file !== undefined || input === undefined;
  return isFile && !given.key && !given.salt && given.fields.size === 0 ? 'file' : 'other';
}

function isPlainText(input: Uint8Array, file: string | undefined): boolean {
  const text = textOf(input);
  return text !== undefined && !text.includes('\0') && !isErrorPage(text, file);
}

function isErrorPage(text: string, file: string | undefined): boolean {
  return file !== undefined && HTML_START.test(text) && !HTML_NAME.test(file);
}

/** Advice for a value that no search could explain. */
function hopeless({ expected, tried }: Inquiry): string | undefined {
  const header =
    expected.label === 'jwt' && unlessRefused(() => parseBase64(expected.fields[0][1]));
  const algorithm = header && /"alg"\s*:\s*"((?:RS|PS|ES|Ed)\w+)"/.exec(textOf(header) ?? '')?.[1];
  if (algorithm)
    return `This token is signed with ${algorithm}, a public-key signature, which no shared secret can give. Verify it with a JWT library and the issuer's public key.`;
  if (/^\$(2[abxy]|argon2\w*|s?crypt|[156y])\$/.test(expected.text))
    return 'This is a password hash with its own salt, which is not searched. Check it with the verify function of the library that made it.';
  if (expected.partCount !== undefined)
    return `The value is the ETag of an upload in ${expected.partCount} parts. Check that this is the same file, that its parts had one size, and that it is not encrypted with KMS or your own key.`;
  if (tried.digests > 0) return undefined;
  return 'The expected value is not a digest in any known notation and length. Check that it was copied whole, and alone.';
}

function mayBeCrc({ tried }: Inquiry): boolean {
  return [...tried.suspects].some(
    ({ method, targets }) => method.algorithm.model && targets[0].keptBits === undefined,
  );
}

function adviseOnFile(inquiry: Inquiry, text: string, size: number | undefined): Advice {
  const hasSize = size === undefined ? '' : `, ${size} byte${size === 1 ? '' : 's'},`;
  return [
    size === 0 && 'The file is empty: the download or the copy failed.',
    isErrorPage(text, inquiry.given.file) &&
      'The file starts as HTML, although its name says otherwise. An error page or a login page was probably saved in its place.',
    'Download or copy the file again.',
    size !== 0 && `Compare its size${hasSize} with the published one. A shorter file was cut off.`,
    'Check that the checksum is for the same version and platform.',
    'Check whether the checksum is for the archive or for its content. A browser may unpack a download.',
    JSON_START.test(text) &&
      'If this is a saved request and the value is its signature, give the key.',
    mayBeCrc(inquiry) &&
      'If a device made the value, it may be a CRC in no catalogue, which find-crc can solve for.',
    'If the file still differs, do not use it, and tell its publisher.',
  ];
}

function adviseOnInput({ given }: Inquiry, text: string, isFile: boolean, kind: Case): string {
  if (JSON_START.test(text)) return 'Give the raw body, saved before any JSON parser read it.';
  if (text === '' && !isFile && given.fields.size > 0)
    return 'Check that the other program had exactly these values in the fields.';
  const what = kind === 'signature' ? 'the sender signed' : 'the other program had';
  return `Check that ${what} exactly this input.${isFile ? '' : ' Give it as a file, since copying can change it.'}`;
}

/** Asks for what a webhook signs besides the body, if the value's label or header names one. */
function askForFields({ given, expected, copies }: Inquiry, text: string): string | undefined {
  const value = expected.text.toLowerCase();
  const isNamed = ({ header, prefix }: Receiver): boolean =>
    header.some((name) => value.includes(name)) ||
    (prefix !== undefined && prefix.slice(0, -1) === expected.label && value.includes(prefix));
  const scheme = listSchemes().find(({ receivers }) => receivers?.some(isNamed));
  if (!scheme?.receivers) return undefined;
  const [{ id, time, signsUrl }] = scheme.receivers;
  const clues = { ...readClues(given, expected, copies.isCopy), text };
  const source = (place: string | string[]): string =>
    typeof place === 'string' ? `"${place}" in the same header` : `the header ${place[0]}`;
  const missing = [
    ['<id>', id && `the field "id", from ${source(id)}`],
    ['<time>', time && `the field "timestamp", from ${source(time)}`],
    ['<url>', signsUrl && 'the field "url", the whole URL that the sender called'],
  ] as const;
  const asked = missing.flatMap(([role, ask]) => (ask && !fillRoles(role, clues)[0] ? ask : []));
  return asked.length > 0
    ? `The value looks like ${scheme.name}, which covers more than the body. Give ${asked.join(', and ')}.`
    : undefined;
}

function adviseOnMessage(inquiry: Inquiry, text: string, isFile: boolean, kind: Case): Advice {
  const { given, samples } = inquiry;
  const isSigned = kind === 'signature';
  const ofFields = askForFields(inquiry, text);
  if (isSigned && !given.key && !given.salt)
    return [ofFields ? `${GIVE_KEY} ${ofFields}` : GIVE_KEY];
  return [
    ofFields,
    isTooDeep(text) &&
      `The JSON is nested more than ${MAX_JSON_DEPTH} levels deep, which is too deep to write again. Give the raw body.`,
    given.key &&
      'Check that the secret is the one that the other program had: test and live keys differ, and so do the keys of two endpoints.',
    given.salt && 'Check that the salt is the one that the other program had for this value.',
    !given.key && !given.salt && 'If the other program uses a key or a salt, give that too.',
    !ofFields &&
      (given.fields.size > 0
        ? 'If it signs more values than these, give each as a field, in the order that you expect.'
        : `If it also signs a timestamp, an id or a URL, give each as a field${isSigned ? '. They are often in other headers' : ', or paste the whole signature header'}.`),
    adviseOnInput(inquiry, text, isFile, kind),
    // The receiver of a signature cannot choose what is signed.
    !isSigned &&
      samples.length === 0 &&
      'Get a second sample with a short input, such as "a". That rules out most changes to the input.',
    !isSigned &&
      !given.key &&
      mayBeCrc(inquiry) &&
      'If this may be a CRC in no catalogue, find-crc can solve for it from a few samples.',
  ];
}

/** `input` is given where it is held. */
export function listNext(inquiry: Inquiry, input: Uint8Array | undefined): string[] {
  const { nearMiss, given, expected } = inquiry;
  const text = (input && textOf(input)) ?? '';
  if (isValue(text, expected))
    return ['The input is the expected value itself. Give the data that it was made from.'];
  if (inquiry.findings.length > 0) return [MAY_BE_LUCK];
  if (nearMiss) {
    const { sentence } = describe(nearMiss, given);
    return [
      `The expected value looks miscopied. It is nearly ${show(decodeHex(nearMiss.hex), nearMiss.recipe.presentation)}: ${sentence}`,
    ];
  }
  const only = hopeless(inquiry);
  if (only) return [only];

  const kind = caseOf(inquiry, input);
  if (kind === 'password')
    return [
      'This is a stored password with its own salt, and the input does not give it. Check the password, and whether the program adds a secret of its own.',
    ];
  const next =
    kind === 'file'
      ? adviseOnFile(inquiry, text, input?.length)
      : adviseOnMessage(inquiry, text, given.file !== undefined || !input, kind);
  return next.filter((each) => typeof each === 'string');
}
