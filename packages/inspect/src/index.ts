export { explain, explainStream } from './explain/explain.ts';
export { reproduce, reproduceStream } from './explain/reproduce.ts';
export type {
  ExplainInput,
  ExplainOptions,
  ExplainProgress,
  ExplainReport,
  ExplainSource,
  ExplainStreamOptions,
  Explanation,
  ReproduceOptions,
} from './explain/types.ts';
export { findCrc } from './find-crc/find-crc.ts';
export type { CrcReport, CrcSample, FindCrcOptions, FoundCrc } from './find-crc/types.ts';
