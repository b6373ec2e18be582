// What a job sends to the page besides its result: its progress, or a fault.
import { adviceFor } from './advice.ts';

/** Takes the share of the work that is done, from 0 to 1. */
export type Report = (progress: number) => void;

interface FaultFields {
  /** What is wrong, without the place or the advice. */
  problem: string;
  /** What the user of the page can do about it. */
  advice?: string;
  reason?: string;
  /** Where in the typed input, in UTF-16 units. */
  offset?: number;
}

/** An error as plain data, which can pass from a worker to the page. */
export interface Fault extends FaultFields {
  /** The fields in sentences, to show where there is no input box to point into. */
  message: string;
}

export const NOT_LOADED: Fault = withMessage({
  reason: 'not-loaded',
  problem: 'Part of the page did not load',
  advice: 'check your connection, and reload the page',
});

function withMessage(fields: FaultFields): Fault {
  const place = fields.offset === undefined ? undefined : `offset ${fields.offset}`;
  return { ...fields, message: describeFault(fields, place) };
}

/** The fields of a package's error or of a `faultError`. Any other error has only its message. */
export function toFault(error: unknown): Fault {
  const { message = String(error), problem, advice, reason, offset } = Object(error);
  if (typeof problem !== 'string') return { message, problem: message, offset };
  return withMessage({ problem, advice: adviceFor(reason) ?? advice, reason, offset });
}

/** An error for a job to throw. */
export function faultError(fields: FaultFields): Error {
  return Object.assign(new Error(), withMessage(fields));
}

/** A fault in whole sentences. `place` says where it is, such as `line 2, column 3`. */
export function describeFault({ problem, advice }: FaultFields, place?: string): string {
  const sentences = [place ? `${problem} at ${place}` : problem];
  if (advice) sentences.push(advice);
  return sentences
    .map((each) => `${each.charAt(0).toUpperCase()}${each.slice(1).replace(/\.$/, '')}.`)
    .join(' ');
}
