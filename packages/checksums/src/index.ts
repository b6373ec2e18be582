export { createJob } from './create-job.ts';
export {
  type Entry,
  isLoose,
  type List,
  looksLikePath,
  type Malformed,
  resolveEntries,
  resolveRecord,
} from './entries.ts';
export { withEscapedName } from './escapes.ts';
export type { Fault } from './fault.ts';
export { FORMATS, type FormatName, matches, sizeOf } from './formats.ts';
export { createInference, type Inference, type Method } from './infer.ts';
export type { Job, Settings } from './job.ts';
export { isRemark, type Reading, readLine, splitLines, trimName } from './lines.ts';
export { fromListText, mixesEncodings, toListText } from './list-text.ts';
export { readPasted } from './pasted.ts';
export { type ChecksumRecord, readRecords } from './records.ts';
export { splitField } from './signed-field.ts';
export { SUM_LINES } from './unix-sums.ts';
export { isExpected } from './verdict.ts';
