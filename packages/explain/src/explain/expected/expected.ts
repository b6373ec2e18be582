// The expected value, read once: the fields in it, and a test for each way to show a digest.
import { decodeHex } from '@x/hex';
import { assertString, malformed, tooLarge } from '@x/internal';
import { show } from '../graph/presentation.ts';
import type { Claim } from './claims.ts';
import { listDamagedTargets } from './damaged.ts';
import { type Header, readHeader } from './header.ts';
import { readLayers } from './layers.ts';
import { listRemainderTargets } from './remainders.ts';
import { listPlainTargets, listTargets, type Target } from './targets.ts';
import { unwrap } from './unwrap.ts';

/** Room for 64 sign-extended bytes with prefixes and separators, several times over. */
export const MAX_EXPECTED = 4096;

export interface Expected extends Header {
  /** As it was given, without white space around it. */
  text: string;
  claims: Claim[];
  /** The count of parts, if the value is the ETag of a multipart upload. */
  partCount?: number;
  /** The targets for digests of this width, cheapest first. */
  targetsFor(bits: number): Target[];
  /** The target for a presentation that must give this very text. */
  exactly(like: Pick<Target, 'presentation' | 'probability'>): Target;
  /** The targets for a message that is shown without a digest. */
  plainTargets: Target[];
}

/** `withRedundant` keeps notations that agree on this value, since other samples may tell them apart. */
export function readExpected(expected: string, withRedundant: boolean): Expected {
  assertString(expected);
  if (expected.length > MAX_EXPECTED) {
    const problem = `The expected value has ${expected.length} characters, more than any digest`;
    throw tooLarge({
      reason: 'expected-too-long',
      length: expected.length,
      limit: MAX_EXPECTED,
      problem,
      advice: 'give the input first',
    });
  }
  // Web pages put zero-width spaces and soft hyphens where a long value may wrap.
  const whole = expected.replace(/[\u00ad\u200b\u2060\ufeff]/g, '').trim();
  if (unwrap(whole) === '')
    throw malformed(
      'TRUNCATED',
      'no-expected-value',
      0,
      'give the digest that the other program printed',
      { problem: 'No expected value' },
    );

  const { values, label, fields } = readHeader(whole.replace(/^(["'])(.*[=,.].*)\1$/, '$2'));
  // A token's signature is in URL-safe base64, even if no character shows it.
  const claims = values
    .flatMap((value) => readLayers(value, withRedundant || label === 'jwt'))
    .filter(({ notation, text }) => label !== 'jwt' || notation !== 'base64' || /[+/]/.test(text));
  const asText: Claim = {
    notation: 'text',
    style: [],
    text: expected.trim(),
    cost: 0,
    isWhole: true,
  };
  const etag = claims.find(({ notation }) => notation === 'etag');
  const known = new Map<number, Target[]>();
  return {
    values,
    label,
    fields,
    text: whole,
    claims,
    partCount: etag && Number(etag.text.split('-')[1]),
    plainTargets: listPlainTargets([...claims, asText]),
    exactly: ({ presentation, probability }) => ({
      presentation,
      probability,
      cost: 0,
      fits: (hex) => show(decodeHex(hex), presentation) === whole,
    }),
    targetsFor(bits) {
      if (!known.has(bits)) {
        const targets = [
          ...listTargets(claims, bits, withRedundant),
          ...listRemainderTargets(claims, bits),
          ...listDamagedTargets([...claims, asText], bits),
        ];
        known.set(
          bits,
          targets.sort((a, b) => a.cost - b.cost),
        );
      }
      return known.get(bits) as Target[];
    },
  };
}
