import { convert, format } from './convert.ts';
import type { Fault } from './protocol.ts';

/**
 * The work that a worker can do. A job's code is fetched when it is first asked for, but for that of
 * Convert. Most jobs need its notations, and in one file they compress better.
 */
export const JOBS = {
  convert: async () => convert,
  format: async () => format,
  digest: async () => (await import('./digest.ts')).digest,
  search: async () => (await import('./digest.ts')).search,
  verify: async () => (await import('./verify.ts')).verify,
  readList: async () => (await import('./listing.ts')).readList,
  explain: async () => (await import('./explain.ts')).explainValue,
  crc: async () => (await import('./crc.ts')).solveCrc,
  repair: async () => (await import('./repair.ts')).repair,
  sms: async () => (await import('./sms.ts')).readSms,
  inspect: async () => (await import('./inspect.ts')).identify,
};

export type JobName = keyof typeof JOBS;
type Job<Name extends JobName> = Awaited<ReturnType<(typeof JOBS)[Name]>>;
export type Request<Name extends JobName> = Parameters<Job<Name>>[0];
export type Result<Name extends JobName> = Awaited<ReturnType<Job<Name>>>;

export interface Outcome<Name extends JobName> {
  result?: Result<Name>;
  fault?: Fault;
}
