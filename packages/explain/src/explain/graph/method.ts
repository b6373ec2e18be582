// A method is an algorithm together with the way that it was used.
import { type CryptographicAlgorithm, digestEach, hmac } from '@x/digest';
import { decodeHex, encodeHex } from '@x/hex';
import { encodeUtf8 } from '@x/utf8';
import { type StepCode, unlessRefused } from '../mistakes/step.ts';
import {
  type Algorithm,
  type AlgorithmOptions,
  NONE,
  type Running,
  S3_ETAG,
} from './algorithms.ts';
import { derive } from './pbkdf2.ts';

/** `keyed` gives the key to an algorithm that takes one itself. For `pbkdf2`, the key is the salt. */
export type Keying = 'hmac' | 'hmac-swapped' | 'keyed' | 'pbkdf2';

export interface Method extends AlgorithmOptions {
  algorithm: Algorithm;
  keying?: Keying;
  /** A name in `REPEATS`: the form in which a digest is hashed again. */
  repeat?: string;
  /** Of PBKDF2, or of a repeat if that has more than two. */
  rounds?: number;
}

/** The most rounds that a recipe may ask for. */
export const MAX_ROUNDS = 10_000_000;

interface Repeat extends StepCode {
  /** Completes "hashed again ...". */
  phrase: string;
  convert(hex: string): Uint8Array;
}

export const REPEATS: Record<string, Repeat> = {
  twice: { phrase: 'as bytes', convert: (hex) => decodeHex(hex), js: 'it', py: 'it' },
  'twice-hex': {
    phrase: 'as hex text',
    convert: (hex) => encodeUtf8(hex),
    js: "Buffer.from(it.toString('hex'))",
    py: 'it.hex().encode()',
  },
  'twice-upper-hex': {
    phrase: 'as upper-case hex text',
    convert: (hex) => encodeUtf8(hex.toUpperCase()),
    js: "Buffer.from(it.toString('hex').toUpperCase())",
    py: 'it.hex().upper().encode()',
  },
};

export function bitsOf({ algorithm, length }: Method): number {
  return length === undefined ? algorithm.bits : length * 8;
}

type Hash = Pick<Algorithm, 'hex' | 'create'>;

/** A search uses one key many times in a row. */
const macs = /* @__PURE__ */ new WeakMap<Uint8Array, Map<Algorithm, Hash>>();

function hashOf({ algorithm, keying }: Method, key: Uint8Array | undefined): Hash {
  if (!key || !keying?.startsWith('hmac')) return algorithm;
  let known = macs.get(key);
  if (!known?.has(algorithm)) {
    const mac = hmac(algorithm as unknown as CryptographicAlgorithm, key) as unknown as Hash;
    known = (known ?? new Map()).set(algorithm, mac);
    macs.set(key, known);
  }
  return known.get(algorithm) as Hash;
}

function optionsOf(
  { seed, length, partSize, keying }: Method,
  key: Uint8Array | undefined,
): (AlgorithmOptions & { key?: Uint8Array }) | undefined {
  if (keying === 'keyed') return { length, key };
  // An option that an algorithm does not know is slow to check, so each is given only where it applies.
  if (partSize !== undefined) return { partSize };
  if (seed !== undefined) return length === undefined ? { seed } : { seed, length };
  return length === undefined ? undefined : { length };
}

/** Takes the hex of the first round to the digest, in whole bytes. */
export function finishDigest(method: Method, first: string, key: Uint8Array | undefined): string {
  const { repeat, rounds = 2 } = method;
  let hex = first;
  for (let round = 1; repeat && round < rounds; round++)
    hex = hashOf(method, key).hex(REPEATS[repeat].convert(hex), optionsOf(method, key));
  return hex.padStart(Math.ceil(bitsOf(method) / 8) * 2, '0');
}

/** The digest in hex, or `undefined` if the algorithm refuses the key's length. */
export function hashMessage(
  method: Method,
  message: Uint8Array,
  key: Uint8Array | undefined,
): string | undefined {
  const { algorithm, keying, rounds = 1 } = method;
  if (key && keying === 'pbkdf2')
    return encodeHex(derive(algorithm.name, message, key, rounds, bitsOf(method) / 8));
  const [data, secret] = key && keying === 'hmac-swapped' ? [key, message] : [message, key];
  const hash = (): string =>
    finishDigest(method, hashOf(method, secret).hex(data, optionsOf(method, secret)), key);
  return keying === 'keyed' ? unlessRefused(hash) : hash();
}

/** The digests of many messages, end to end in hex. It is empty if the algorithm refuses the key. */
export function hashBatch(
  method: Method,
  messages: Uint8Array[],
  key: Uint8Array | undefined,
): string {
  const { algorithm, keying = 'hmac', repeat } = method;
  if (keying !== 'hmac' || repeat || [NONE, S3_ETAG].includes(algorithm))
    return messages.map((message) => hashMessage(method, message, key)).join('');
  return encodeHex(
    digestEach(hashOf(method, key) as never, messages, optionsOf(method, key) as never),
  );
}

/** Starts the first round on a stream. Gives `undefined` if the method needs the whole message. */
export function startDigest(method: Method, key: Uint8Array | undefined): Running | undefined {
  const { algorithm, keying } = method;
  if (!algorithm.streams || keying === 'hmac-swapped' || keying === 'pbkdf2') return undefined;
  return unlessRefused(() => hashOf(method, key).create?.(optionsOf(method, key)));
}
