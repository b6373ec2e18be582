import type { JOBS } from './worker.ts';

export type JobName = keyof typeof JOBS;
type Job<Name extends JobName> = Awaited<ReturnType<(typeof JOBS)[Name]>>;
export type Request<Name extends JobName> = Parameters<Job<Name>>[0];
export type Result<Name extends JobName> = Awaited<ReturnType<Job<Name>>>;

export interface Fault {
  message: string;
  /** Where in the typed input, in UTF-16 units. */
  offset?: number;
}

/** Takes the share of the work that is done, from 0 to 1. */
export type Report = (progress: number) => void;

export interface Outcome<Name extends JobName> {
  result?: Result<Name>;
  fault?: Fault;
}

export function toFault(error: unknown): Fault {
  const { message = String(error), offset } = Object(error);
  return { message, offset };
}
