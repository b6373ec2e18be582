// Works out which algorithm a published value is for.
import { isXbError } from '@x/internal';
import { createJob } from './create-job.ts';
import { type Fault, UNKNOWN_FORM } from './fault.ts';
import { type FormatName, sizeOf } from './formats.ts';
import type { Job, Settings } from './job.ts';
import type { Reading } from './lines.ts';

/** How to check a value. Equal answers are the same object. */
export interface Method {
  jobs: [Job];
  /** Whether only the form of the line suggested the algorithm. */
  isGuess: boolean;
}

/** What is known besides the values. */
interface Given {
  /** The name of the list, without its folder. */
  listName?: string;
  /** The algorithms that the user named. */
  chosen?: Job[];
  settings?: Settings;
  /** Bytes of digest. */
  length?: number;
  format?: FormatName;
  /** Stands in for `createJob`. */
  makeJob?: typeof createJob;
  /** The same for the algorithm that a length suggests. If it throws, so does `infer`. */
  makeGuess?: typeof createJob;
}

export interface Inference {
  chosen: Job[];
  /** The method for a reading, or why there is none. */
  infer(reading: Reading): Method | Fault;
  /** The other common algorithms whose lines look the same. */
  rivals(guess: Job): Job[];
}

/** The usual algorithm for each size of digest. */
const USUAL: Record<number, string> = {
  16: 'md5',
  20: 'sha1',
  28: 'sha224',
  32: 'sha256',
  48: 'sha384',
  64: 'sha512',
};

/** Base64 that is no longer than this may have only hex digits in it. */
const MAX_AMBIGUOUS = 20;

/** Short forms in the names of lists, such as `B2SUMS`. */
const IN_LIST_NAMES: Record<string, string> = { b2: 'blake2b', b3: 'blake3', ck: 'posixCksum' };

/** Names of algorithms that in the name of a list say nothing certain. */
const VAGUE = ['', 'crc', 'crc32b', 'bsd', 'sysv'];

/** The algorithms that a name such as `x.sha3-256` or `B3SUMS` may stand for, the last part first. */
function namesIn(listName: string): string[] {
  return listName
    .toLowerCase()
    .split('.')
    .map((part) => part.replace(/sums?$/, ''))
    .filter((part) => !VAGUE.includes(part))
    .map((part) => (Object.hasOwn(IN_LIST_NAMES, part) ? IN_LIST_NAMES[part] : part))
    .reverse();
}

/** The algorithm comes from the line's tag, then the user, then the list's name, then the value's length. */
export function createInference(given: Given = {}): Inference {
  const { listName = '', chosen = [], settings = {}, format } = given;
  const { makeJob = createJob, makeGuess = makeJob } = given;

  /** The job, unless the name is unknown or does not go with the settings. */
  function attempt(name: string, length = given.length): Job | undefined {
    try {
      return makeJob(name, length, settings);
    } catch (error) {
      if (isXbError(error)) return undefined;
      throw error;
    }
  }

  /** The job if it gives this size. As in b2sum, BLAKE2 takes its length from the value. */
  function fitted(job: Job | undefined, size: number | undefined): Job | undefined {
    if (!job || format === 'decimal' || job.size === size) return job;
    const adapts = job.name.startsWith('blake2') && job.length === undefined;
    return adapts && size && Number.isInteger(size) ? attempt(job.name, size) : undefined;
  }

  function fromTag({ tag = '', style }: Reading, size: number | undefined): Job | Fault {
    const name = tag.replace(/^HMAC-/i, '');
    // A webhook's signature is an HMAC, but is labelled `sha256=`.
    if (name === tag && settings.key && style !== 'bare') return { reason: 'not-hmac' };
    if (name !== tag && !settings.key) return { reason: 'needs-key' };
    const [, family, bits] = /^((?:blake|shake)\w+)-(\d+)$/i.exec(name) ?? [];
    const job = attempt(name) ?? (family ? attempt(family, Number(bits) / 8) : undefined);
    if (!job) return { reason: 'unknown-algorithm', tag: tag.slice(0, 40) };
    if (chosen.length > 0 && !chosen.some((each) => each.name === job.name))
      return { reason: 'other-algorithm', tag: job.tag };
    const fits = style === 'cksum' || format === 'decimal' || job.size === size;
    return fits ? job : { reason: 'wrong-length', tag: job.tag };
  }

  function firstFit(jobs: (Job | undefined)[], size: number | undefined): Job | undefined {
    return (
      jobs.find((job) => job?.size === size) ?? jobs.map((job) => fitted(job, size)).find(Boolean)
    );
  }

  function decide(reading: Reading, size: number | undefined): Method | Fault {
    const sure = (job: Job | Fault): Method | Fault =>
      'reason' in job ? job : { jobs: [job], isGuess: false };
    if (reading.style === 'cksum') {
      const crc32b = chosen.find(({ name }) => name === 'crc32b');
      const job = crc32b ?? fromTag(reading, size);
      return 'reason' in job ? job : { jobs: [job], isGuess: chosen.length === 0 };
    }
    if (reading.tag) return sure(fromTag(reading, size));
    if (chosen.length > 0)
      return sure(firstFit(chosen, size) ?? { reason: 'wrong-length', tag: chosen[0].tag });
    const hinted = firstFit(
      namesIn(listName).map((name) => attempt(name)),
      size,
    );
    if (hinted) return sure(hinted);
    if (size && USUAL[size])
      return { jobs: [makeGuess(USUAL[size], given.length, settings)], isGuess: true };
    return { reason: 'unknown-length' };
  }

  const decided = new Map<string | number | undefined, Method | Fault>();
  function decideOnce(reading: Reading, size: number | undefined): Method | Fault {
    const key = reading.tag ? `${reading.style} ${reading.tag} ${size}` : size;
    if (!decided.has(key)) decided.set(key, decide(reading, size));
    return decided.get(key) as Method | Fault;
  }

  return {
    chosen,
    infer(reading) {
      const { value, tag, style } = reading;
      if (style === 'windows' && value.endsWith('...')) return { reason: 'cut-short' };
      const size = sizeOf(value, format);
      const isValue = format === 'decimal' ? /^\d+$/.test(value) : size !== undefined;
      if (!isValue && style !== 'cksum') return UNKNOWN_FORM;
      // BLAKE2 could have any length, so a short word such as `SHA1` must not pass for its base64.
      const isShort = !tag && !format && value.length <= 20;
      const isWord = isShort && /^[a-z\d]{4,}$/i.test(value) && /[g-z]/i.test(value);
      if (isWord && !chosen.some((job) => job.size === size)) return UNKNOWN_FORM;
      const method = decideOnce(reading, size);
      if ('jobs' in method || format || value.length > MAX_AMBIGUOUS) return method;
      const asBase64 = tag || given.length ? decideOnce(reading, sizeOf(value, 'base64')) : method;
      return 'reason' in asBase64 ? method : asBase64;
    },
    rivals({ name, size }) {
      const others =
        name === 'posixCksum'
          ? [attempt('crc32b')]
          : [attempt('blake2b', size), attempt('blake3'), attempt(`sha3-${size * 8}`)];
      return others.filter((job): job is Job => job?.size === size);
    },
  };
}
